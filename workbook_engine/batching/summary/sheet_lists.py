"""The summary's plain lists can be sorted and filtered: workbooks, warnings, rows left out and input files."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from workbook_engine.batching.plan.groups import label
from workbook_engine.batching.state import Report, Row
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import cell_look, file_url, link_look
from workbook_engine.book.measure import height_for, text_width
from workbook_engine.records import GroupKey
from workbook_engine.text import Language, Text, listed
from workbook_engine.xlsx.styles import BAD, CAUTION, FONTS, HEADING_GREY, NAVY

_A4 = 9
_HEADING_ROW = 2
_WIDEST = 44
_WIDEST_SENTENCE = 90  # characters
_TALLEST = 409  # points, in Excel
_LONGEST = 2_000  # characters
_MOST_SOURCES = 40
_COLOURS = {"error": BAD, "failed": BAD, "outdated": BAD, "warning": CAUTION, "edited": CAUTION}


def write_lists(workbook: Any, report: Report, rows_left_out: int, lang: Language) -> None:
    """Add a sheet for each list to an XlsxWriter workbook."""
    lists = _Lists(workbook, lang, {row["workbook"] for row in report.workbooks if row["status"] != "failed"})
    workbooks = [
        row
        | {
            "period": label(GroupKey(row["period"], row["year"], "", ""))[lang],
            "sources": listed(row["sources"], _MOST_SOURCES)[lang],
        }
        for row in report.workbooks
    ]
    lists.add(say.WORKBOOKS_SHEET, say.WORKBOOKS_NOTE, say.WORKBOOKS_COLUMNS, workbooks)
    lists.add(say.WARNINGS_SHEET, say.WARNINGS_NOTE, say.WARNINGS_COLUMNS, report.warnings)
    if report.cautions:
        lists.add(say.CAUTIONS_SHEET, say.CAUTIONS_NOTE, say.CAUTIONS_COLUMNS, report.cautions)
    cut = say.LIST_IS_CUT.format(shown=len(report.left_out), all=rows_left_out)
    if rows_left_out > len(report.left_out):
        note = say.LEFT_OUT_NOTE + cut
    else:
        note = say.LEFT_OUT_NOTE
    lists.add(say.LEFT_OUT_SHEET, note, say.LEFT_OUT_COLUMNS, _in_runs(report.left_out))
    files = [row | {"notes": "\n".join(row["notes"])} for row in report.files]
    lists.add(say.FILES_SHEET, say.FILES_NOTE, say.FILES_COLUMNS, files)


def _in_runs(left_out: Sequence[Row]) -> list[Row]:
    """Put rows that follow one another and have one reason on one line, such as 3-394."""

    def run_of(numbered: tuple[int, Row]) -> Row:
        position, row = numbered
        return row | {"row": row["row"] - position}  # the same all along a run

    lines = []
    for _, run in groupby(enumerate(left_out), run_of):
        first, *rest = (row for _, row in run)
        span = f"{first['row']}-{rest[-1]['row']}" if rest else str(first["row"])
        lines.append(first | {"row": span})
    return lines


class _Lists:
    """This writes the lists in one look. The workbooks in `linked` get a link."""

    def __init__(self, workbook: Any, lang: Language, linked: set[str]) -> None:
        self._workbook = workbook
        self._lang = lang
        self._linked = linked
        self._title = workbook.add_format({"font_name": FONTS[lang], "font_size": 14, "bold": True, "font_color": NAVY})
        self._note = workbook.add_format({"font_name": FONTS[lang], "font_size": 10, "font_color": "#404040"})
        self._heading = workbook.add_format(cell_look(lang, bg_color=HEADING_GREY, bold=True))
        self._plain = workbook.add_format(cell_look(lang, text_wrap=True))
        self._link = workbook.add_format(link_look(lang, text_wrap=True))
        self._coloured = {name: workbook.add_format(cell_look(lang, **look)) for name, look in _COLOURS.items()}

    def add(self, name: Text, note: Text, columns: Mapping[str, Text], rows: Sequence[Mapping[str, Any]]) -> None:
        """Add one list as a sheet, with columns as wide and rows as tall as their text needs."""
        sheet = self._workbook.add_worksheet(name[self._lang])
        sheet.write_string(0, 0, name[self._lang], self._title)
        sheet.write_string(1, 0, (note if rows else say.NOTHING_LISTED)[self._lang], self._note)
        shown = [[self._shown(column, row[column]) for column in columns] for row in rows]
        widths = []
        for position, (column, heading) in enumerate(columns.items()):
            heading_width = text_width(heading[self._lang]) + 2  # with room for the filter's button
            cell_widths = [text_width(str(row[position])) for row in shown]
            needed = max([heading_width, *cell_widths]) + 2
            is_last_column = position == len(columns) - 1
            widths.append(min(needed, _WIDEST_SENTENCE if is_last_column else _WIDEST))
            sheet.set_column(position, position, widths[-1])
            sheet.write_string(_HEADING_ROW, position, heading[self._lang], self._heading)
            for number, (row, cells) in enumerate(zip(rows, shown, strict=True), _HEADING_ROW + 1):
                self._write(sheet, (number, position), column, row[column], cells[position])
        for number, cells in enumerate(shown, _HEADING_ROW + 1):
            sheet.set_row(number, min(max(map(height_for, map(str, cells), widths)), _TALLEST))
        sheet.autofilter(_HEADING_ROW, 0, _HEADING_ROW + len(rows), len(columns) - 1)
        _set_up(sheet)

    def _shown(self, column: str, value: Any) -> Any:
        """Return a value as its cell shows it: a state in words, and a long text cut short."""
        words = {"status": say.STATUSES, "level": say.LEVELS}.get(column)
        if words:
            return words[value][self._lang]
        if isinstance(value, str) and len(value) > _LONGEST:
            return value[:_LONGEST] + "…"
        return value

    def _write(self, sheet: Any, cell: tuple[int, int], column: str, value: Any, shown: Any) -> None:
        """Write one cell as `shown`. The raw `value` decides a workbook's link, and the colour of a status or level."""
        if column == "workbook" and value in self._linked:
            sheet.write_url(*cell, file_url(value), self._link, value)
        elif column in ("status", "level"):
            sheet.write_string(*cell, shown, self._coloured.get(value, self._plain))
        elif shown == "":
            sheet.write_blank(*cell, None, self._plain)
        elif isinstance(shown, str):
            sheet.write_string(*cell, shown, self._plain)
        else:
            sheet.write_number(*cell, shown, self._plain)


def _set_up(sheet: Any) -> None:
    """Freeze a list's headings, and have it print one page wide."""
    sheet.hide_gridlines(2)  # on screen and on paper
    sheet.set_row(0, 26)
    sheet.set_row(1, 20)
    sheet.freeze_panes(_HEADING_ROW + 1, 0)
    sheet.set_paper(_A4)
    sheet.set_landscape()
    sheet.set_margins(0.5, 0.5, 0.7, 0.7)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(_HEADING_ROW)
    sheet.set_footer("&L&A&R&P / &N")  # the sheet's name on the left, and page / pages on the right
