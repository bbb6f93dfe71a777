"""These read what the lines around a table, and the name of its sheet, say about it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from workbook_engine.records.files.grid import Cell, Grid, Placed, shown
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.layout.label_runs import is_figure
from workbook_engine.records.values.dates import PERIOD_IN_TITLE, period_or_none, periods_in_japanese
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_number
from workbook_engine.records.values.units import AMOUNT_DIMENSIONS, Unit, announces_strange_unit, units_in

# The day on which a list was printed is not the period that it covers.
_PRINTED_ON = re.compile(r"\d日|作成|現在|出力|更新|印刷|改訂|時点")
_ANNOUNCED = re.compile(r"[(※*注)]*(単位|数値|units?)[:=は]")
_TITLE_LINES = 8
_FOOT_LINES = 5
_SPAN = re.compile(r"[年度月][~〜\-]|[~〜\-][^\d]{0,2}\d+[年月]")
_YEAR = r"(?:明治|大正|昭和|平成|令和|(?<![a-z])[shr])?(?:\d+|元)年"
_FROM_TO = re.compile(rf"({_YEAR})(\d\d?)月?(?:[~〜\-]|から)({_YEAR})?(\d\d?)月")
_DEFAULT_SHEET = re.compile(r"(sheet|シート|table|表|data|データ)\d*|.*\(\d+\)|.*コピー.*|.*copy.*")


@dataclass(frozen=True)
class Titles:
    """Titles hold the facts that are true of a whole sheet."""

    units: list[Unit]
    #: A cell's worth of text for `year`, `month`, `market`, `species` or `gear`.
    labels: dict[str, str]
    #: All the titles as one `plain` string, to be searched for words.
    text: str
    #: A title that gives a unit which is not known.
    strange_unit: str | None

    def unit(self, *dimensions: str) -> Unit | None:
        """Return the unit of these dimensions, if the titles state just one."""
        stated = {(unit.dimension, unit.size): unit for unit in self.units if unit.dimension in dimensions}
        if len(stated) == 1:
            return next(iter(stated.values()))
        return None


def read_titles(grid: Grid, top: int, bottom: int) -> Titles:
    """Read the rows above the header's last row, and units stated anywhere around the table.

    Where labels disagree, a block's own title goes first, then the sheet's name, the rows above, and last the titles
    outside the grid.
    """
    rows = [[cell for cell in row if cell != ""] for row in grid.head[: max(bottom, 0)]]
    texts = [shown(cell) for row in rows for cell in row]
    units = _units_of_table(grid, rows, top, bottom)
    labels = _period_in(texts) | {role: value for row in rows for role, value in _named_values(row)}
    # Titles outside the grid come nearest first, and add only what is not yet known.
    for line in grid.around:
        cells = [cell for cell, _, _ in line]
        # Units are of two sorts, amounts and all others. A nearer title that gives one of a sort settles that sort.
        settled = {unit.dimension in AMOUNT_DIMENSIONS for unit in units}
        stated = [unit for cell in cells for unit in units_in(shown(cell))]
        units += [unit for unit in stated if (unit.dimension in AMOUNT_DIMENSIONS) not in settled]
        labels = _period_in([*map(shown, cells)]) | dict(_named_values(cells)) | labels
        texts += map(shown, cells)
    return Titles(
        units=units,
        labels=labels | _period_of_sheet(grid.sheet) | dict(grid.labels),
        text=plain(" ".join(texts)),
        strange_unit=next(filter(announces_strange_unit, texts), None),
    )


def _units_of_table(grid: Grid, rows: list[list[Cell]], top: int, bottom: int) -> list[Unit]:
    """Return the units that hold for the whole table. `rows` has the filled cells above the header's last row."""
    # A title such as 漁獲量(トン) is a known header too, and may have been taken for the header's first row.
    left = next((column for column, cell in enumerate(grid.row(bottom)) if cell != ""), 0)
    last_title = next((row for row in range(top, bottom) if rows[row] != [grid.head[row][left]]), max(top, bottom))
    texts = [shown(cell) for row in rows[:last_title] for cell in row]
    # In the header and under the table, a unit may be one column's alone, unless it is announced.
    elsewhere = [*range(top, bottom + 1), *range(max(grid.height - _FOOT_LINES, bottom + 1), grid.height)]
    texts += [shown(cell) for index in elsewhere for cell in grid.row(index) if _ANNOUNCED.match(plain(shown(cell)))]
    return [unit for text in texts for unit in units_in(text)]


def within(grid: Grid, rows: slice, columns: slice) -> Grid:
    """Return the part of a sheet that `--range` selects, with the titles outside it attached as `around`.

    Those titles may still give the table's unit or year.
    """
    part = grid.cut(rows, columns)
    if part is grid or not part.columns or not part.height:
        return part
    lines = _titles_near(grid, part, rows.start, range(columns.start, columns.start + len(part.columns)))
    # A unit that is announced at the top or the foot of a sheet is that of all its tables.
    from_top = range(min(rows.start, _TITLE_LINES))
    from_foot = range(grid.height - 1, max(grid.height - _TITLE_LINES, rows.start + part.height - 1), -1)
    for edge in (from_top, from_foot):
        for line in takewhile(lambda line: not _is_data(line), map(grid.placed, edge)):
            lines.append(tuple(one for one in line if _ANNOUNCED.search(plain(shown(one[0])))))
    return replace(part, around=tuple(filter(None, lines)))


def _titles_near(grid: Grid, part: Grid, top: int, columns: range) -> list[tuple[Placed, ...]]:
    """Return the lines of titles above and beside the top of `part`, which is cut from `grid`, nearest first.

    `top` and `columns` say where the part lies. If another table stands beside it, only the titles over the part, or
    else the nearest to their left, are taken.
    """
    first_figure_row = top + next((index for index, row in enumerate(part.head) if any(map(is_number, row))), 0)
    cells_beside = [cell for cell, _, column in grid.placed(first_figure_row) if column not in columns]
    no_table_beside = not any(map(is_number, cells_beside))
    lines = []
    for row in reversed(range(max(top - _TITLE_LINES, 0), first_figure_row)):
        line = grid.placed(row)
        if _is_data(line):
            break
        inside = [one for one in line if one[2] in columns]
        is_beside_header = row >= top
        if is_beside_header:
            if no_table_beside and len(line) < 4:
                lines.append(tuple(one for one in line if one not in inside))
        elif no_table_beside:
            lines.append(line)
        else:
            nearest_to_the_left = [one for one in line if one[2] < columns.start][-1:]
            lines.append(tuple(inside or nearest_to_the_left))
    return lines


def _is_data(line: tuple[Placed, ...]) -> bool:
    """Say whether a line has a figure with something beside it."""
    return len(line) > 1 and any(is_figure(cell) for cell, _, _ in line)


def names_something(sheet: str) -> bool:
    """Say whether a sheet's name could be that of a species or a market."""
    return not _DEFAULT_SHEET.fullmatch(plain(sheet)) and not _period_of_sheet(sheet)


def _period_in(texts: list[str]) -> dict[str, str]:
    """Return the year that titles give, if they give just one and no span of years."""
    titles = [text for text in map(plain, map(periods_in_japanese, texts)) if not _PRINTED_ON.search(text)]
    spans = [found for text in titles for found in _FROM_TO.finditer(text)]
    if len(spans) == 1 and (year := _year_of_span(*spans[0].groups())):
        titles = [text.replace(spans[0][0], year) for text in titles]
    periods = {found[0] for text in titles for found in PERIOD_IN_TITLE.finditer(text)}
    if len(periods) != 1 or any(_SPAN.search(text) for text in titles if PERIOD_IN_TITLE.search(text)):
        return {}
    return {"year": periods.pop()}


def _year_of_span(year: str, month: str, last_year: str | None, last_month: str) -> str | None:
    """Return the year that a title's span of months stands for, or None if it fits no single year.

    A span within one calendar year gives that year. One from April into the next year gives the fiscal year, as
    `2019年度`.
    """
    first = period_or_none(year)
    last = period_or_none(last_year or year)
    if first is None or last is None:
        return None
    if first.year == last.year and int(month) < int(last_month):
        return year
    ends_next_year = not last_year or last.year == first.year + 1
    begins_in_april = int(month) == 4
    if ends_next_year and begins_in_april and int(last_month) < int(month):
        return year + "度"
    return None


def _period_of_sheet(sheet: str) -> dict[str, str]:
    """Return the year or the month that a sheet's name gives."""
    period = period_or_none(sheet)
    if period is None:
        return _period_in([sheet])
    return {"year" if period.year >= 0 else "month": sheet}


def _named_values(row: list[Cell]) -> Iterator[tuple[str, str]]:
    """Yield the role and the value of each pair such as `魚種：マアジ`, in one cell or two."""
    for cell, following in pairwise([*map(shown, row), ""]):
        pairs = re.findall(r"([^\s:：]+)\s*[:：]\s*([^\s:：]*)", cell)
        if not pairs and len(row) == 2:
            pairs = [(cell, "")]
        for name, value in pairs:
            heading = heading_of(name)
            value = value or following
            if not heading or not value or heading_of(value) or re.search("[:：]", value):
                continue
            if heading.role in ("market", "species", "gear"):
                yield heading.role, value
            elif heading.role in ("year", "fiscal_year") and (is_number(value) or period_or_none(value)):
                if heading.role == "fiscal_year" and "年" not in value:
                    value += "年度"
                yield "year", value
