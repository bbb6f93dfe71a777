"""What the lines above a table, and the name of its sheet, say about it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from workbook_engine.records.files.grid import Cell, Grid, Placed, shown
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.values.dates import PERIOD_IN_TITLE, period_or_none, periods_in_japanese
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_number
from workbook_engine.records.values.units import Unit, announces_strange_unit, units_in

# The day on which a list was printed is not the period that it covers.
_PRINTED_ON = re.compile(r"\d日|作成|現在|出力|更新|印刷|改訂|時点")
_ANNOUNCED = re.compile(r"[(※*注)]*(単位|数値|units?)[:=は]")
_AMOUNT = ("count", "weight", "boxes")
_TITLE_LINES = 8
_SPAN = re.compile(r"[年度月][~〜\-]|[~〜\-][^\d]{0,2}\d+[年月]")
_YEAR = r"(?:明治|大正|昭和|平成|令和|(?<![a-z])[shr])?(?:\d+|元)年"
_FROM_TO = re.compile(rf"({_YEAR})(\d\d?)月?(?:[~〜\-]|から)({_YEAR})?(\d\d?)月")
_DEFAULT_SHEET = re.compile(r"(sheet|シート|table|表|data|データ)\d*|.*\(\d+\)|.*コピー.*|.*copy.*")


@dataclass(frozen=True)
class Titles:
    """Facts that hold for a whole sheet."""

    units: list[Unit]
    #: A cell's worth of text for `year`, `month`, `market`, `species` or `gear`.
    labels: dict[str, str]
    text: str
    #: A title that gives a unit which is not known.
    strange_unit: str | None

    def unit(self, *dimensions: str) -> Unit | None:
        """The unit of these dimensions, if the titles state just one."""
        stated = {(unit.dimension, unit.size): unit for unit in self.units if unit.dimension in dimensions}
        if len(stated) == 1:
            return next(iter(stated.values()))
        return None


def read_titles(grid: Grid, top: int, bottom: int) -> Titles:
    """Read the rows above the header's last row, and units stated anywhere around the table."""
    rows = [[cell for cell in row if cell != ""] for row in grid.head[: max(bottom, 0)]]
    texts = [shown(cell) for row in rows for cell in row]
    # A title such as 漁獲量(トン) is a known header too, and may have been taken for the header's first row.
    left = next((column for column, cell in enumerate(grid.row(bottom)) if cell != ""), 0)
    last_title = next((row for row in range(top, bottom) if rows[row] != [grid.head[row][left]]), max(top, bottom))
    units = [unit for row in rows[:last_title] for cell in row for unit in units_in(shown(cell))]
    # In the header and under the table, a unit may be one column's alone, unless it is announced.
    elsewhere = [*range(top, bottom + 1), *range(max(grid.height - 5, bottom + 1), grid.height)]
    announced = (shown(cell) for index in elsewhere for cell in grid.row(index) if _ANNOUNCED.match(plain(shown(cell))))
    units += [unit for text in announced for unit in units_in(text)]
    labels = _period_in(texts) | {role: value for row in rows for role, value in _named_values(row)}
    # The nearer a title, the more it counts.
    for line in grid.around:
        cells = [cell for cell, _, _ in line]
        stated = {unit.dimension in _AMOUNT for unit in units}
        units += [one for cell in cells for one in units_in(shown(cell)) if (one.dimension in _AMOUNT) not in stated]
        labels = _period_in([*map(shown, cells)]) | dict(_named_values(cells)) | labels
        texts += map(shown, cells)
    strange = next(filter(announces_strange_unit, texts), None)
    return Titles(units, labels | _period_of_sheet(grid.sheet) | dict(grid.labels), plain(" ".join(texts)), strange)


def within(grid: Grid, rows: slice, columns: slice) -> Grid:
    """The cells of `--range`, with the titles that it leaves outside: beside its top, above it, and atop the sheet."""
    part = grid.cut(rows, columns)
    if part is grid or not part.columns or not part.height:
        return part
    first = columns.start
    last = columns.start + len(part.columns)
    body = next((index for index, row in enumerate(part.head) if any(map(is_number, row))), 0)
    alone = not any(is_number(cell) and not first <= c < last for cell, _, c in grid.placed(rows.start + body))
    lines = []
    for row in range(rows.start + body - 1, max(rows.start - _TITLE_LINES, 0) - 1, -1):
        line = grid.placed(row)
        if _is_data(line):
            break
        own = [one for one in line if first <= one[2] < last]
        if row < rows.start:
            lines.append(line if alone else tuple(own or [one for one in line if one[2] < first][-1:]))
        elif alone and len(line) < 4:
            lines.append(tuple(one for one in line if one not in own))
    # A unit that is announced at the top or the foot of a sheet is that of all its tables.
    top = takewhile(lambda line: not _is_data(line), map(grid.placed, range(min(rows.start, _TITLE_LINES))))
    ends = range(grid.height - 1, max(grid.height - _TITLE_LINES, rows.start + part.height - 1), -1)
    foot = takewhile(lambda line: not _is_data(line), map(grid.placed, ends))
    lines += (tuple(one for one in line if _ANNOUNCED.search(plain(shown(one[0])))) for line in (*top, *foot))
    return replace(part, around=tuple(filter(None, lines)))


def _is_data(line: tuple[Placed, ...]) -> bool:
    return sum(is_number(cell) and not period_or_none(cell) for cell, _, _ in line) > (len(line) == 1)


def names_something(sheet: str) -> bool:
    """Whether a sheet's name could be that of a species or a market."""
    return not _DEFAULT_SHEET.fullmatch(plain(sheet)) and not _period_of_sheet(sheet)


def _period_in(texts: list[str]) -> dict[str, str]:
    titles = [text for text in map(plain, map(periods_in_japanese, texts)) if not _PRINTED_ON.search(text)]
    spans = [found for text in titles for found in _FROM_TO.finditer(text)]
    if len(spans) == 1 and (year := _year_of_span(*spans[0].groups())):
        titles = [text.replace(spans[0][0], year) for text in titles]
    periods = {found[0] for text in titles for found in PERIOD_IN_TITLE.finditer(text)}
    if len(periods) != 1 or any(_SPAN.search(text) for text in titles if PERIOD_IN_TITLE.search(text)):
        return {}
    return {"year": periods.pop()}


def _year_of_span(year: str, month: str, last_year: str | None, last_month: str) -> str | None:
    """The calendar year that a span of months lies in, or the fiscal year that it is."""
    first = period_or_none(year)
    last = period_or_none(last_year or year)
    if first and last and first.year == last.year and int(month) < int(last_month):
        return year
    fiscal = first and last and (not last_year or last.year == first.year + 1) and int(last_month) < int(month) == 4
    return year + "度" if fiscal else None


def _period_of_sheet(sheet: str) -> dict[str, str]:
    period = period_or_none(sheet)
    if period is None:
        return _period_in([sheet])
    return {"year" if period.year >= 0 else "month": sheet}


def _named_values(row: list[Cell]) -> Iterator[tuple[str, str]]:
    """Pairs such as `魚種：マアジ`, in one cell or two."""
    for cell, following in pairwise([*map(shown, row), ""]):
        pairs = re.findall(r"([^\s:：]+)\s*[:：]\s*([^\s:：]*)", cell) or [(cell, "")] * (len(row) == 2)
        for name, value in pairs:
            heading = heading_of(name)
            value = value or following
            if not heading or not value or heading_of(value) or re.search("[:：]", value):
                continue
            if heading.role in ("market", "species", "gear"):
                yield heading.role, value
            elif heading.role in ("year", "fiscal_year") and (is_number(value) or period_or_none(value)):
                yield "year", value + "年度" * (heading.role == "fiscal_year" and "年" not in value)
