"""This describes an audit's report: each fault, with NumPy's values beside the file's."""

from collections.abc import Sequence
from functools import cached_property, partial
from pathlib import Path

from workbook_engine.book import Cell
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.book.compare import Grids, absolute_floor, agrees
from workbook_engine.checking import words as common
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.changed_inputs import InputChange
from workbook_engine.checking.audit.effects.spoiled_cells import grids_of, value_in
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.outcome import Audit, verdict
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.report.contents import Entry, Excerpt, Listing, PanelCell, ReportContents, ReportForm
from workbook_engine.checking.report.words import SHA256
from workbook_engine.checking.report.writer import write_report
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.entered_cells import block_at
from workbook_engine.text import Language
from workbook_engine.version import VERSION
from workbook_engine.xlsx import styles

_NEIGHBOURS = 2  # on each side
_PANEL = (5, 22, 11, 11, 11, 11, 11)  # the widths of a row's number, its label and its cells
_FORM = ReportForm(
    list_sheet=say.FINDINGS_SHEET,
    widths=(5, 16, 21, 62, 26, 26, 12, 16, 11),
    context_note=say.CONTEXT_NOTE,
    back_to_list=say.BACK,
    panel_widths=(_PANEL, _PANEL),
    most_listed=5_000,
    most_in_context=200,
)


def write_audit_report(
    path: Path,
    audit: Audit,
    inspection: Inspection,
    shown: Sequence[tuple[Fault, Grids]],
    changes: Sequence[InputChange],
    lang: Language,
) -> None:
    """Save the report. `shown` has each fault with the values that go beside NumPy's."""
    opened = inspection.opened
    facts = {say.METHOD: find_method(audit.method).title[lang]}
    if audit.verdict:
        facts[say.DUE_VERDICT] = audit.verdict.message
    facts[SHA256] = opened.sha256
    facts[say.AUDITED_BY] = f"workbook-engine {VERSION}"
    describer = _Describer(inspection, lang)
    contents = ReportContents(
        workbook=opened.path,
        title=say.REPORT_TITLE.format(opened.path.name),
        verdict=verdict(audit, opened.path.name),
        verdict_colours=styles.BAD if audit.findings else styles.GOOD,
        facts=facts,
        listings=[
            Listing(say.COLUMNS, [describer.entry(fault, found) for fault, found in shown]),
            Listing(
                say.INPUT_COLUMNS,
                [_input_entry(change, lang) for change in changes],
                title=say.CHANGED_INPUTS,
                note=say.ARE_NO_FINDINGS,
            ),
        ],
        warnings=[*(warning.message for warning in audit.warnings), *audit.notes],
    )
    write_report(path, _FORM, contents, lang)


def _input_entry(change: InputChange, lang: Language) -> Entry:
    return Entry(
        kind=say.CHANGED_INPUT[lang],
        place=str(change.at),
        is_at_a_cell=True,
        meaning=None,
        account=change.meaning[lang],
        message=change.sentence()[lang],
        sides=(spoken(change.old)[lang], spoken(change.new)[lang]),
        figures=(None, change.answer_change),
    )


class _Describer:
    """This turns faults into the report's entries."""

    def __init__(self, inspection: Inspection, lang: Language) -> None:
        self._lang = lang
        self._opened = inspection.opened
        self._book = inspection.layout.book

    @cached_property
    def _expected(self) -> Grids:
        return grids_of(self._book)

    def entry(self, fault: Fault, found: Grids) -> Entry:
        """Describe `fault`. Its excerpt sets the values in `found` beside NumPy's."""
        lang = self._lang
        sides = fault.sides()
        effect = fault.effect
        return Entry(
            kind=say.KINDS[fault.kind][lang],
            place=fault.place,
            is_at_a_cell=fault.area is not None,
            meaning=fault.meaning[lang] if fault.meaning else None,
            account=fault.account()[lang],
            message=fault.message()[lang],
            sides=(sides[0][lang], sides[1][lang]) if sides else ("", ""),
            figures=(effect.spoiled, effect.answer_change) if effect else (None, None),
            excerpt=partial(self._excerpt, fault, found),
        )

    def _excerpt(self, fault: Fault, found: Grids) -> Excerpt | None:
        """Choose the rows and columns round the marked cell, with the headings that say what they are."""
        if fault.area is None:
            return None
        marked = fault.area.first
        rows = set(range(max(0, marked.row - _NEIGHBOURS), marked.row + _NEIGHBOURS + 1))
        first_column = max(LABEL_COLUMN + 1, marked.column - _NEIGHBOURS)
        label_column = min(marked.column, LABEL_COLUMN)
        corner = self._table_corner(fault.cells[0]) if fault.cells else None
        if corner:
            rows.add(corner.row)
            if corner.column < first_column:
                label_column = corner.column
        captions = [say.EXPECTED, say.FOUND_THERE]
        if sides := fault.sides():
            captions = [common.LINE.format(caption, side) for caption, side in zip(captions, sides, strict=True)]
        return Excerpt(
            rows=sorted(rows),
            columns=[label_column, *range(first_column, first_column + 2 * _NEIGHBOURS + 1)],
            pair_at=lambda row, column: self._pair(Cell(marked.sheet, row, column), fault, found),
            captions=[caption[self._lang] for caption in captions],
        )

    def _table_corner(self, cell: Cell) -> Cell | None:
        """Return where the file has the first heading of the table that `cell` is in."""
        page = next(page for page in self._book.pages if page.name == cell.sheet)
        section = next((rows for rows in page.sections if cell.row in rows), range(0))
        for label in page.labels:
            if label.row in section and label.style == "heading":
                return self._opened.placement.in_file(Cell(cell.sheet, label.row, label.column))
        return None

    def _pair(self, at: Cell, fault: Fault, found: Grids) -> tuple[PanelCell, PanelCell]:
        """Return what the file's cell should show and what it does. A cell that was inserted counts as marked.

        The fault's own cells are coloured as bad, and other formulas that differ from NumPy as a caution.
        """
        actual: object = self._opened.package.cells(at.sheet).values.get((at.row, at.column))
        cell = self._opened.placement.in_layout(at)
        if cell is None:
            return PanelCell(None), PanelCell(actual, styles.BAD)
        expected = value_in(self._expected, cell)
        differs = False
        if self._opened.formula(cell):
            block, index = block_at(self._book, cell)
            actual = value_in(found, cell)
            differs = not agrees(self._book.value_at(block, index), actual, absolute_floor(block))
        if cell in fault.cells:
            return PanelCell(expected, styles.GOOD), PanelCell(actual, styles.BAD)
        return PanelCell(expected), PanelCell(actual, styles.CAUTION if differs else {})
