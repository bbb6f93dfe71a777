"""Charts that are drawn from other cells than the method's."""

from collections.abc import Iterator, Sequence

from workbook_engine.book import Block, Book, Cell, Chart
from workbook_engine.checking.audit.fault import Fault, Kind
from workbook_engine.checking.audit.inspection.display import words as say
from workbook_engine.checking.audit.inspection.display.view import View
from workbook_engine.reopening.entered_cells import block_at
from workbook_engine.text import listed
from workbook_engine.xlsx.drawings import Drawn, Plotted
from workbook_engine.xlsx.formula_text import Area

_MOST_NAMED = 4


def chart_faults(view: View, drawings: Sequence[Drawn]) -> Iterator[Fault]:
    """Charts may be added, deleted and restyled. Each of ours is the file's that has most of its cells."""
    found = [drawn.series for drawn in drawings if drawn.kind == "chart"]
    ours = [list(_plotted(view.book, chart)) for _, _, chart in view.page.charts]
    pairs = [(_likeness(view, one, other), a, b) for a, one in enumerate(ours) for b, other in enumerate(found)]
    partners: dict[int, int] = {}
    for likeness, a, b in sorted(pairs, key=lambda pair: (-pair[0], abs(pair[1] - pair[2]))):
        if a not in partners and b not in partners.values() and (likeness or len(found) == len(ours)):
            partners[a] = b
    for a, b in sorted(partners.items()):
        if differences := _differences(view, ours[a], found[b]):
            row, column, chart = view.page.charts[a]
            at = view.opened.placement.home_of(Cell(view.page.name, row, column))
            expected, drawn = (
                listed(dict.fromkeys(map(_named, side)), _MOST_NAMED) for side in zip(*differences, strict=True)
            )
            sentence = say.CHART_REPOINTED.format(expected=expected, found=drawn)
            area = at and Area.around([at])
            meaning = say.CHART.format(chart.title)
            yield Fault(
                kind=Kind.DISPLAY,
                sheet=view.sheet,
                area=area,
                cells=(),
                meaning=meaning,
                expected=expected,
                found=drawn[view.book.lang],
                sentences=[sentence],
            )


def _plotted(book: Book, chart: Chart) -> Iterator[Plotted]:
    def area(block: Block) -> Area:
        return Area(book.places[block].sheet, *book.places[block].area(block.shape))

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
    areas = {(role, area) for series in found for role, area in series.items()}
    return sum((role, _in_file(view, area)) in areas for series in ours for role, area in series.items())


def _differences(view: View, ours: list[Plotted], found: list[Plotted]) -> list[tuple[Area | None, Area | None]]:
    """What should be drawn and what is. Error bars may be taken off, and so may a series with nothing in it."""
    if any(view.opened.placement.affects("", area.sheet) for series in ours for area in series.values() if area):
        return []  # the sheet itself has a finding, and programs differ in how a chart follows its cells
    differences = []
    missing = []
    spare = list(found)
    for series in ours:
        alike = [other for other in spare if _is_drawn(view, series["y"], other.get("y"))]
        if not alike:
            missing.append(series["y"])
            continue
        other = next((other for other in alike if _is_drawn(view, series["x"], other.get("x"))), alike[0])
        spare.remove(other)
        roles = [role for role in series if role == "x" or other.get(role)]
        differences += [
            (series[role], other.get(role)) for role in roles if not _is_drawn(view, series[role], other.get(role))
        ]
    strange = [other.get("y") for other in spare]
    differences += [(area, None) for area in missing[len(strange) :] if area and not _is_spare(view, area, 0)]
    return [*zip(missing + [None] * len(strange), strange, strict=False), *differences]


def _in_file(view: View, area: Area | None) -> Area | None:
    placed = view.opened.placement.sheets.get(area.sheet) if area else None
    if area and placed:
        return area._replace(sheet=placed.sheet)
    return None


def _is_drawn(view: View, area: Area | None, found: Area | None) -> bool:
    """All of it, or all but its spare rows."""
    if area is None or found is None or found[:3] != area[:3] or found.bottom > area.bottom or found.right > area.right:
        return False
    return _is_spare(view, area, found.shape[0] * found.shape[1])


def _is_spare(view: View, area: Area, start: int) -> bool:
    """A spare cell is empty, or 0, or in a scatter chart the point before it."""
    cells = list(area.cells())
    if start >= len(cells):
        return True
    values = [view.book.value_at(*block_at(view.book, cell)) for cell in cells[max(0, start - 1) :]]
    return set(values[bool(start) :]) <= {"", 0.0, *values[: bool(start)]}


def _named(area: Area | None) -> object:
    return str(area) if area else say.NO_CELLS
