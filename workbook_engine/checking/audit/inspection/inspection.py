"""All that can be told of a file without recalculating it. Every command that opens a workbook starts here."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from workbook_engine.book import Cell, Role
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.dependencies import Graph
from workbook_engine.checking.audit.fault import Fault, spoken
from workbook_engine.checking.audit.inspection.added_iterations import added_iterations
from workbook_engine.checking.audit.inspection.contents import block_faults, is_rewording, label_faults
from workbook_engine.checking.audit.inspection.display.survey import Display, display_of
from workbook_engine.checking.audit.inspection.input_cells import mendable_entries, unusable_entries
from workbook_engine.checking.audit.inspection.one_action import by_action
from workbook_engine.checking.audit.inspection.precision import is_rounded_constant, precision_fault
from workbook_engine.checking.audit.inspection.structure import extra_cells, lost_cells, structure_faults
from workbook_engine.checking.audit.inspection.uncounted_data import with_uncounted_data
from workbook_engine.checking.audit.recalculation.solved_cells import Solved, judge_solved
from workbook_engine.frame.layout import Layout
from workbook_engine.reopening.opened_workbook import Opened, naming, open_workbook
from workbook_engine.text import Note

_ACTIVE_PARTS = ("vbaproject", "macrosheet", "externallink", "connections", "activex")


@dataclass(frozen=True)
class Inspection:
    opened: Opened
    graph: Graph
    fresh: Layout  # from the inputs alone
    whole: Layout  # likewise, with the rows of data that were added to its tables
    solved: Solved
    has_usable_inputs: bool  # without them there are no right values to compare with
    structure: list[Fault]
    damage: list[Fault]  # in cells whose right content is known
    unusable: list[Fault]
    labels: list[Fault]
    reworded: list[Fault]  # in a workbook of another version, which may have had other words
    extra: list[Cell]  # of the file
    explained: list[Fault]  # damage that is part of a fault of structure, and is not told apart
    settings: list[Fault]
    display: Display

    @property
    def layout(self) -> Layout:
        """What the workbook should show."""
        return self.solved.layout

    @property
    def faults(self) -> list[Fault]:
        out_of_date = [self.solved.out_of_date] if self.solved.out_of_date else []
        held = [*self.structure, *self.unusable, *self.damage, *out_of_date, *self.labels]
        return [*self.settings, *held, *self.display.faults]

    @property
    def has_active_content(self) -> bool:
        return self.opened.package.has_part(*_ACTIVE_PARTS)

    def formulas_as_inputs(self) -> list[Cell]:
        """The file's yellow cells that hold a formula."""
        yellow = (e.cell for e in self.opened.odd if e.has_formula and e.block.role is Role.INPUT)
        return [at for cell in yellow if (at := self.opened.placement.in_file(cell))]

    def disputed_inputs(self) -> list[Note]:
        """A word on each formula in a yellow cell that gives another value here than the saved one."""
        return [
            Note(
                "formula_differs",
                say.FORMULA_DIFFERS.format(cell=at, saved=spoken(e.found), ours=spoken(e.recalculated)),
            )
            for e in self.opened.odd
            if e.recalculated is not None
            and e.block.role is Role.INPUT
            and (at := self.opened.placement.in_file(e.cell))
        ]


def inspect(path: Path) -> Inspection:
    opened = open_workbook(path)
    with naming(path):
        return _inspected(opened)


def _inspected(opened: Opened) -> Inspection:
    graph = Graph(opened.formulas)
    extra = extra_cells(opened)
    fresh = opened.lay_out(replace(opened.case, solved=None))
    if opened.additions.case:
        whole = opened.lay_out(opened.additions.case)
    else:
        whole = fresh
    is_complete = not lost_cells(opened, Role.INPUT)
    unusable = unusable_entries(opened, fresh, graph) if is_complete else []
    is_usable = is_complete and not unusable
    is_rounded = opened.package.rounds_as_displayed
    if is_usable and not is_rounded:
        solved = judge_solved(opened, fresh, graph)
    else:
        solved = Solved(fresh)
    if any(move.is_rearrangement for move in opened.placement.moves):  # that is what changed the inputs
        solved = replace(solved, out_of_date=None)
    book = solved.layout.book
    changed = [*block_faults(opened, book), *label_faults(opened, solved.layout)]
    reworded: list[Fault] = []
    if opened.is_of_another_version:
        changed, reworded = _apart(changed, is_rewording)
    if is_rounded:  # Excel rounds the constants for good
        changed, _ = _apart(changed, lambda fault: is_rounded_constant(book, fault))

    structure = with_uncounted_data(opened, list(structure_faults(opened, book, extra)), fresh, whole)
    structure, unusable = _with_consequences(structure, unusable)
    added = {*opened.additions.taken, *(stray.at for stray in opened.additions.strays if stray.is_near)}
    changed, explained = _apart(changed, lambda fault: fault.area is not None and fault.area[:3] in added)
    if iterations := added_iterations(opened, structure, changed):
        parts = set(map(id, iterations[1]))
        structure = [iterations[0], *(fault for fault in structure if id(fault) not in parts)]
        changed, repointed = _apart(changed, lambda fault: id(fault) in parts)
        explained += repointed
    damage, labels = _apart(by_action(opened, book, changed), lambda fault: book.locate(fault.cells[0]) is None)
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
        extra=[cell for cell in extra if cell not in added],
        explained=explained,
        settings=[precision_fault(book, say.PRECISION_AS_DISPLAYED)] if is_rounded else [],
        display=display_of(opened, book),
    )


def _apart(faults: list[Fault], is_of_a_kind: Callable[[Fault], bool]) -> tuple[list[Fault], list[Fault]]:
    """The rest, and those of the kind."""
    return [fault for fault in faults if not is_of_a_kind(fault)], list(filter(is_of_a_kind, faults))


def _with_consequences(structure: list[Fault], unusable: list[Fault]) -> tuple[list[Fault], list[Fault]]:
    """Entries that are wrong where a cut and paste has left them are told with it."""
    told = []
    for fault in structure:
        cells = set(fault.cells)
        unusable, caused = _apart(unusable, lambda wrong: not cells.isdisjoint(wrong.cells))  # noqa: B023
        more = [wrong.message() for wrong in caused[:1]]
        told.append(replace(fault, sentences=[*fault.sentences, *more]))
    return told, unusable
