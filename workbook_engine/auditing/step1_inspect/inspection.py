"""All that can be told of a file without recalculating it. Every command that opens a workbook starts here."""

from dataclasses import dataclass, replace
from pathlib import Path

from workbook_engine.auditing import words as say
from workbook_engine.auditing.fault import Fault, spoken
from workbook_engine.auditing.step1_inspect.contents import block_faults, is_rewording, label_faults
from workbook_engine.auditing.step1_inspect.input_cells import mendable_entries, unusable_entries
from workbook_engine.auditing.step1_inspect.structure import extra_cells, lost_cells, structure_faults
from workbook_engine.auditing.step2_recalculate.solved_cells import Solved, judge_solved
from workbook_engine.auditing.step3_effects.dependencies import Graph
from workbook_engine.book import Cell, Role
from workbook_engine.frame.layout import Layout
from workbook_engine.pipeline.step1_reopen.opened_workbook import Opened, naming, open_workbook
from workbook_engine.text import Note

_ACTIVE_PARTS = ("vbaproject", "macrosheet", "externallink", "connections", "activex")


@dataclass(frozen=True)
class Inspection:
    opened: Opened
    graph: Graph
    fresh: Layout  # from the inputs alone
    solved: Solved
    has_usable_inputs: bool  # without them there are no right values to compare with
    structure: list[Fault]
    damage: list[Fault]  # in cells whose right content is known
    unusable: list[Fault]
    labels: list[Fault]
    reworded: list[Fault]  # in a workbook of another version, which may have had other words
    extra: list[Cell]  # of the file

    @property
    def layout(self) -> Layout:
        """What the workbook should show."""
        return self.solved.layout

    @property
    def faults(self) -> list[Fault]:
        out_of_date = [self.solved.out_of_date] if self.solved.out_of_date else []
        return [*self.structure, *self.unusable, *self.damage, *out_of_date, *self.labels]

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
    graph, extra = Graph(opened.formulas), extra_cells(opened)
    fresh = opened.lay_out(replace(opened.case, solved=None))
    is_complete = not lost_cells(opened, Role.INPUT)
    unusable = unusable_entries(opened, fresh, graph) if is_complete else []
    is_usable = is_complete and not unusable
    solved = judge_solved(opened, fresh, graph) if is_usable else Solved(fresh)
    book = solved.layout.book
    changed, labels, reworded = list(block_faults(opened, book)), list(label_faults(opened, solved.layout)), []
    if opened.is_of_another_version:
        reworded = [fault for fault in (*changed, *labels) if is_rewording(fault)]
        changed, labels = ([fault for fault in faults if not is_rewording(fault)] for faults in (changed, labels))
    damage = [*mendable_entries(opened, book), *solved.faults, *changed]
    structure = list(structure_faults(opened, extra))
    return Inspection(opened, graph, fresh, solved, is_usable, structure, damage, unusable, labels, reworded, extra)
