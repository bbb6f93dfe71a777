"""This finds charts that are drawn from other cells than the method's."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import product

from workbook_engine.book import Book, Cell, Chart
from workbook_engine.checking.audit.fault import Fault, Kind
from workbook_engine.checking.audit.inspection.display import words as say
from workbook_engine.checking.audit.inspection.display.view import View
from workbook_engine.reopening.entered_cells import area_of, block_at
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.drawings import Drawn, Plotted
from workbook_engine.xlsx.formula_text import Area

_MOST_NAMED = 4


def chart_faults(view: View, drawings: Sequence[Drawn]) -> Iterator[Fault]:
    """Yield a fault for each of our charts that draws other cells. Charts may be added, deleted and restyled."""
    found = [drawn.series for drawn in drawings if drawn.kind == "chart"]
    ours = [list(_plotted(view.book, chart)) for _, _, chart in view.page.charts]
    for number, partner in sorted(_partners(view, ours, found).items()):
        differences = _differences(view, ours[number], found[partner])
        if not differences:
            continue
        row, column, chart = view.page.charts[number]
        at = view.opened.placement.home_of(Cell(view.page.name, row, column))
        expected = _named(area for area, _ in differences)
        drawn = _named(area for _, area in differences)
        yield Fault(
            kind=Kind.DISPLAY,
            sheet=view.sheet,
            area=Area.around([at]) if at else None,
            meaning=say.CHART.format(chart.title),
            expected=expected,
            found=drawn[view.book.lang],
            sentences=[say.CHART_REPOINTED.format(expected=expected, found=drawn)],
        )


def _partners(view: View, ours: list[list[Plotted]], found: list[list[Plotted]]) -> dict[int, int]:
    """Match our charts to the file's by the ranges that they share, and return the pairs of list indices.

    Charts that share no range are matched only if the file has as many charts as we wrote.
    """
    pairs = product(range(len(ours)), range(len(found)))
    likeness = {
        (our_index, found_index): _likeness(view, ours[our_index], found[found_index])
        for our_index, found_index in pairs
    }
    partners: dict[int, int] = {}
    for our_index, found_index in sorted(likeness, key=lambda pair: (-likeness[pair], abs(pair[0] - pair[1]))):
        are_free = our_index not in partners and found_index not in partners.values()
        if are_free and (likeness[our_index, found_index] or len(found) == len(ours)):
            partners[our_index] = found_index
    return partners


def _plotted(book: Book, chart: Chart) -> Iterator[Plotted]:
    """Yield the cells of each line that `chart` draws. A block with two axes is a line for each row or column."""
    area = partial(area_of, book)

    for series in chart.series:
        x = chart.x if series.x is None else series.x
        y = area(series.block)
        whiskers = dict(zip(("below", "above"), map(area, series.whiskers or ()), strict=False))
        if len(series.block.axes) == 1:
            lines = [y]
        elif book.places[series.block].down[series.block.axes.index(x.axes[0])]:
            lines = [y._replace(left=column, right=column) for column in range(y.left, y.right + 1)]
        else:
            lines = [y._replace(top=row, bottom=row) for row in range(y.top, y.bottom + 1)]
        yield from ({"y": line, "x": area(x), **whiskers} for line in lines)


def _likeness(view: View, ours: list[Plotted], found: list[Plotted]) -> int:
    """Count the ranges of our chart that the file's chart draws in the same role."""
    areas = {(role, area) for series in found for role, area in series.items()}
    return sum((role, _in_file(view, area)) in areas for series in ours for role, area in series.items())


def _differences(view: View, ours: list[Plotted], found: list[Plotted]) -> list[tuple[Area | None, Area | None]]:
    """Return (expected, drawn) for each range in which the file's chart differs from ours.

    None stands for a range that one side lacks. Removing error bars, or a series with nothing in it, is not a
    difference.
    """
    # Of an empty formula, `affects` tells only whether the sheet itself has changed.
    if any(view.opened.placement.affects("", area.sheet) for series in ours for area in series.values() if area):
        return []  # the sheet itself has a finding, and programs differ in how a chart follows its cells
    differences = []
    missing = []
    unmatched = list(found)
    for series in ours:
        alike = [other for other in unmatched if _is_drawn(view, series["y"], other.get("y"))]
        if not alike:
            missing.append(series["y"])
            continue
        other = next((other for other in alike if _is_drawn(view, series["x"], other.get("x"))), alike[0])
        unmatched.remove(other)
        roles = [role for role in series if role == "x" or other.get(role)]
        differences += [
            (series[role], other.get(role)) for role in roles if not _is_drawn(view, series[role], other.get(role))
        ]
    unexpected = [other.get("y") for other in unmatched]
    # Each unexpected series is taken to replace a missing one. The missing ones beyond those were removed.
    differences += [(area, None) for area in missing[len(unexpected) :] if area and not _is_spare(view, area, 0)]
    return [*zip(missing + [None] * len(unexpected), unexpected, strict=False), *differences]


def _in_file(view: View, area: Area | None) -> Area | None:
    """Return `area` under the name that its sheet has in the file, or None if the sheet is gone."""
    placed = view.opened.placement.sheets.get(area.sheet) if area else None
    if area and placed:
        return area._replace(sheet=placed.sheet)
    return None


def _is_drawn(view: View, area: Area | None, found: Area | None) -> bool:
    """Tell whether `found` is all of `area`, or all but its spare rows."""
    if area is None or found is None:
        return False
    return found.first == area.first and area.contains(found.last) and _is_spare(view, area, found.size)


def _is_spare(view: View, area: Area, start: int) -> bool:
    """Tell whether a chart loses nothing by leaving out the cells of `area` from index `start` on.

    Such cells are empty or 0, or repeat the point before, as the spare rows of a scatter chart do.
    """
    cells = list(area.cells())
    if start >= len(cells):
        return True

    def value(cell: Cell) -> object:
        return view.book.value_at(*block_at(view.book, cell))

    spare_values: set[object] = {"", 0.0}
    if start:
        spare_values.add(value(cells[start - 1]))
    return spare_values.issuperset(map(value, cells[start:]))


def _named(areas: Iterable[Area | None]) -> Text:
    return listed(dict.fromkeys(str(area) if area else say.NO_CELLS for area in areas), _MOST_NAMED)
