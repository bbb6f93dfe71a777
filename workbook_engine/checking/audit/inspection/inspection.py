"""Every command that opens a workbook of ours starts here, with all that can be told without recalculating it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import filterfalse
from pathlib import Path

from workbook_engine.book import Cell, Role
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.added_iterations import added_iterations
from workbook_engine.checking.audit.inspection.contents import block_faults, label_faults
from workbook_engine.checking.audit.inspection.display.survey import Display, display_of
from workbook_engine.checking.audit.inspection.input_cells import mendable_entries, unusable_entries
from workbook_engine.checking.audit.inspection.one_action import by_action
from workbook_engine.checking.audit.inspection.precision import is_rounded_constant, precision_fault
from workbook_engine.checking.audit.inspection.solved_cells import Solved, judge_solved
from workbook_engine.checking.audit.inspection.structure import lost_cells, structure_faults
from workbook_engine.checking.audit.inspection.uncounted_data import with_uncounted_data
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.graph.cell_graph import CellGraph
from workbook_engine.frame.layout import Layout
from workbook_engine.reopening.changed_cells import extra_cells, is_rewording
from workbook_engine.reopening.opened_workbook import Opened, naming, open_workbook
from workbook_engine.text import Note
from workbook_engine.xlsx.cells import SheetCells


@dataclass(frozen=True)
class Inspection:
    """An inspection is an opened file, what it ought to hold, and the faults in what it does hold."""

    opened: Opened
    graph: CellGraph  # of the layout's formulas, and not the file's
    fresh: Layout  # from the inputs alone
    whole: Layout  # likewise, with the rows of data that were added to its tables
    solved: Solved  # the judgement of the pink cells
    has_usable_inputs: bool  # without them there are no right values to compare with
    structure: list[Fault]  # changed sheets, rows and columns, cuts and pastes, and data that no formula counts
    damage: list[Fault]  # in cells whose right content is known
    unusable: list[Fault]  # inputs that cannot be read, break their rule or fail a check
    labels: list[Fault]  # changed titles, headings and notes
    reworded: list[Fault]  # in a workbook of another version, which may have had other words
    extra: list[Cell]  # the file's filled cells that are no part of the layout, nor told as uncounted data
    explained: list[Fault]  # damage that is part of a fault of structure, and is not told apart
    settings: list[Fault]  # "precision as displayed", if that is on
    display: Display

    @property
    def layout(self) -> Layout:
        """This is what the workbook should show."""
        return self.solved.layout

    @property
    def out_of_date(self) -> list[Fault]:
        """The fault of pink numbers that are out of date and spoil the answer, as a list of one or none."""
        return [self.solved.out_of_date] if self.solved.out_of_date else []

    @property
    def faults(self) -> list[Fault]:
        """These are all the faults to tell, in order. Those that are `reworded` or `explained` are not among them."""
        in_contents = [*self.structure, *self.unusable, *self.damage, *self.out_of_date, *self.labels]
        return [*self.settings, *in_contents, *self.display.faults]

    @property
    def has_active_content(self) -> bool:
        return self.opened.package.has_active_content

    def formulas_as_inputs(self) -> list[Cell]:
        """Return the file's yellow cells that hold a formula."""
        yellow = (entry.cell for entry in self.opened.odd if entry.has_formula and entry.block.role is Role.INPUT)
        return self.opened.placement.all_in_file(yellow)

    def disputed_inputs(self) -> list[Note]:
        """Warn of each formula in a yellow cell that gives another value here than the saved one."""
        notes = []
        for entry in self.opened.odd:
            at = self.opened.placement.in_file(entry.cell)
            if at and entry.recalculated is not None and entry.block.role is Role.INPUT:
                words = say.FORMULA_DIFFERS.format(cell=at, saved=spoken(entry.found), ours=spoken(entry.recalculated))
                notes.append(Note("formula_differs", words))
        return notes


def inspect(path: Path) -> Inspection:
    """Open a workbook of ours, and find every fault that needs no recalculation."""
    opened = open_workbook(path)
    with naming(path):
        return _inspected(opened)


def _inspected(opened: Opened) -> Inspection:
    """Judge the inputs, the pink cells, the other contents, the structure and the display, in that order."""
    graph = _graph_of(opened)
    fresh = opened.lay_out(replace(opened.case, solved=None))
    whole = opened.lay_out(opened.additions.case) if opened.additions.case else fresh

    # The inputs come first, since without them nobody knows what the other cells should show.
    has_all_inputs = not lost_cells(opened, Role.INPUT)
    unusable = unusable_entries(opened, fresh, graph) if has_all_inputs else []
    is_usable = has_all_inputs and not unusable
    solved = _judged_pink_cells(opened, fresh, graph) if is_usable else Solved(fresh)
    book = solved.layout.book

    changed, reworded = _changed_cells(opened, solved.layout)
    extra = extra_cells(opened)
    structure = with_uncounted_data(opened, list(structure_faults(opened, book, extra)), fresh, whole)
    structure, unusable = _with_consequences(structure, unusable)

    # A changed cell that is part of a fault of structure is told with that, and not again.
    added = {*opened.additions.taken, *(stray.at for stray in opened.additions.strays if stray.is_near)}
    explained, changed = _split(changed, lambda fault: fault.area is not None and fault.area.first in added)
    if iterations := added_iterations(opened, structure, changed):
        _, structure = _split(structure, iterations.includes)
        structure.insert(0, iterations.fault)
        repointed, changed = _split(changed, iterations.includes)
        explained += repointed
    labels, damage = _split(by_action(opened, book, changed), lambda fault: book.locate(fault.cells[0]) is None)

    is_rounded = opened.package.rounds_as_displayed
    return Inspection(
        opened=opened,
        graph=graph,
        fresh=fresh,
        whole=whole,
        solved=solved,
        has_usable_inputs=is_usable,
        structure=structure,
        damage=[*by_action(opened, book, mendable_entries(opened, book)), *solved.faults, *damage],
        unusable=unusable,
        labels=labels,
        reworded=reworded,
        extra=[at for at in extra if at not in added],
        explained=explained,
        settings=[precision_fault(book, say.PRECISION_AS_DISPLAYED)] if is_rounded else [],
        display=display_of(opened, book),
    )


def _graph_of(opened: Opened) -> CellGraph:
    """Return the graph of the layout's own formulas, by which a failed check is traced to its inputs.

    A graph leads only to cells that hold something. Here every input does, so that one left empty is found too.
    """
    book = opened.blank.book
    sheets = {}
    for page in book.pages:
        typed = (position for block in page.blocks if block.formula is None for position in book.positions(block))
        sheets[page.name] = SheetCells(values=dict.fromkeys(typed, ""), formulas=dict(opened.formulas[page.name]))
    return CellGraph(sheets)


def _judged_pink_cells(opened: Opened, fresh: Layout, graph: CellGraph) -> Solved:
    """Judge the pink cells, without reporting again what another fault has caused.

    "Precision as displayed" rounds them all, and rearranged input cells put them out of date. Each of those is a
    finding already.
    """
    if opened.package.rounds_as_displayed:
        return Solved(fresh)
    solved = judge_solved(opened, fresh, graph)
    if any(move.is_rearrangement for move in opened.placement.moves):  # that is what changed the inputs
        return replace(solved, out_of_date=None)
    return solved


def _changed_cells(opened: Opened, layout: Layout) -> tuple[list[Fault], list[Fault]]:
    """Return faults for the changed formulas, constants and labels, and separately the mere rewordings.

    Only a workbook of another version of this program has rewordings, since that version may have used other words.
    """
    changed = [*block_faults(opened, layout.book), *label_faults(opened, layout)]
    reworded: list[Fault] = []
    if opened.is_of_another_version:
        reworded, changed = _split(changed, lambda fault: is_rewording(fault.expected, fault.found, fault.sheet))
    if opened.package.rounds_as_displayed:  # Excel rounds the constants for good
        changed = [fault for fault in changed if not is_rounded_constant(layout.book, fault)]
    return changed, reworded


def _split(faults: list[Fault], test: Callable[[Fault], bool]) -> tuple[list[Fault], list[Fault]]:
    """Return the faults that pass `test`, and the others."""
    return list(filter(test, faults)), list(filterfalse(test, faults))


def _with_consequences(structure: list[Fault], unusable: list[Fault]) -> tuple[list[Fault], list[Fault]]:
    """Fold each unusable entry that a cut and paste caused into the fault of that cut and paste.

    Return the faults of structure, and the unusable entries that remain to be reported alone.
    """
    told = []
    for fault in structure:
        cells = set(fault.cells)
        caused = [wrong for wrong in unusable if not cells.isdisjoint(wrong.cells)]
        unusable = [wrong for wrong in unusable if cells.isdisjoint(wrong.cells)]
        told.append(fault.adding(caused[0].message()) if caused else fault)
    return told, unusable
