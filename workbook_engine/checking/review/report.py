"""This describes a review's report: the findings and the suspects, each with its cells as typed and as valued."""

from functools import partial
from pathlib import Path

from workbook_engine.book import Cell
from workbook_engine.checking import words as common
from workbook_engine.checking.any_workbook.checked import Checked
from workbook_engine.checking.any_workbook.labels import YEARS
from workbook_engine.checking.any_workbook.mark import Mark
from workbook_engine.checking.cell_contents import plain, spoken
from workbook_engine.checking.graph.sheet import ACROSS, DOWN
from workbook_engine.checking.report.contents import (
    Colours,
    Entry,
    Excerpt,
    Listing,
    PanelCell,
    ReportContents,
    ReportForm,
)
from workbook_engine.checking.report.words import SHA256
from workbook_engine.checking.report.writer import write_report
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.outcome import Review, verdict
from workbook_engine.text import Language
from workbook_engine.version import VERSION
from workbook_engine.xlsx import styles

_ROWS = 2  # of neighbours on each side
_COLUMNS = 1
_FORM = ReportForm(
    list_sheet=say.LIST_SHEET,
    widths=(5, 15, 20, 62, 22, 22, 11, 10),
    context_note=say.CONTEXT_NOTE,
    back_to_list=say.BACK,
    panel_widths=((5, 16, 24, 24, 24), (5, 16, 12, 12, 12)),
    most_listed=2_500,
    most_in_context=100,
)


def write_review_report(
    path: Path, review: Review, checked: Checked, found: list[Mark], suspected: list[Mark], lang: Language
) -> None:
    """Save the report, which lists what was `found` and then what is `suspected`."""
    findings = [_entry(checked, mark, styles.BAD, lang) for mark in found]
    suspects = [_entry(checked, mark, styles.CAUTION, lang) for mark in suspected]
    contents = ReportContents(
        workbook=review.workbook,
        title=say.REPORT_TITLE.format(review.workbook.name),
        verdict=verdict(review, review.workbook.name),
        verdict_colours=_verdict_colours(review),
        facts={SHA256: checked.book.sha256, say.REVIEWED_BY: f"workbook-engine {VERSION}"},
        listings=[
            Listing(say.COLUMNS, findings, title=say.FINDINGS),
            Listing(say.COLUMNS, suspects, title=say.SUSPECTS, note=say.MAY_BE_MEANT),
        ],
        warnings=[warning.message for warning in review.warnings],
    )
    write_report(path, _FORM, contents, lang)


def _verdict_colours(review: Review) -> Colours:
    if review.findings:
        return styles.BAD
    if review.suspects or review.not_checked:
        return styles.CAUTION
    return styles.GOOD


def _entry(checked: Checked, mark: Mark, colours: Colours, lang: Language) -> Entry:
    expected = "" if mark.expected is None else spoken(mark.expected)[lang]
    return Entry(
        kind=say.KINDS[mark.kind][lang],
        place=mark.place,
        is_at_a_cell=True,
        meaning=checked.labels.of(mark.cells[0]),
        account=mark.account()[lang],
        message=common.LINE.format(mark.place, mark.account())[lang],
        sides=(spoken(mark.found)[lang], expected),
        figures=[mark.spoiled],
        excerpt=partial(_excerpt, checked, mark, colours),
    )


def _excerpt(checked: Checked, mark: Mark, colours: Colours) -> Excerpt:
    """Choose the rows and columns round the mark's first cell, after those that have its labels.

    The left panel shows the cells as they were typed, and the right one their values.
    """
    first = mark.cells[0]
    above = checked.labels.heading(first, DOWN) or first
    beside = checked.labels.heading(first, ACROSS) or first
    left = max(1, first.column - _COLUMNS)

    def pair_at(row: int, column: int) -> tuple[PanelCell, PanelCell]:
        cell = Cell(first.sheet, row, column)
        own_colours = colours if cell in mark.cells else {}
        typed = PanelCell(_as_shown(checked.book.content(cell)), own_colours)
        return typed, PanelCell(_as_shown(checked.calculator.value(cell)), own_colours)

    return Excerpt(
        rows=sorted({above.row, *range(max(0, first.row - _ROWS), first.row + _ROWS + 1)}),
        columns=[min(beside.column, left - 1), *range(left, left + 2 * _COLUMNS + 1)],
        pair_at=pair_at,
    )


def _as_shown(content: object) -> object:
    """Return a cell's content for the report, in which a year has no thousands separator."""
    if type(content) is float and content in YEARS:
        return f"{content:.0f}"
    return plain(content)
