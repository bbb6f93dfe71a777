"""This reads what lies on top of a sheet's cells: charts, pictures and shapes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element

from workbook_engine.xlsx.formula_text import Area, only_reference
from workbook_engine.xlsx.looks import SheetLooks, is_on
from workbook_engine.xlsx.package import Package, damage_reported

_UNITS_A_POINT = 12_700
_HALF_OPAQUE = 50_000  # a file gives opacity in thousandths of a percent
_MOST_DRAWN = 500  # on one sheet
_ANCHORS = ("twoCellAnchor", "oneCellAnchor", "absoluteAnchor")
_FILLS = ("solidFill", "gradFill", "pattFill", "blipFill")
_STROKES = ("line", "straightConnector", "bentConnector", "curvedConnector", "arc")
# These are the tags within a chart's series, and what the cells under each are for.
_ROLES = {"val": "y", "yVal": "y", "cat": "x", "xVal": "x", "tx": "name"}
_ROLES |= {"errBars/plus": "above", "errBars/minus": "below"}

Plotted = Mapping[str, Area | None]  # the cells of a series by role. None is for typed-in values and scattered cells


class Box(NamedTuple):
    """A box is a rectangle, measured in points from the sheet's corner."""

    top: float
    left: float
    bottom: float
    right: float

    def overlap(self, other: "Box") -> tuple[float, float]:
        """Return the height and the width of what the two boxes share."""
        height = min(self.bottom, other.bottom) - max(self.top, other.top)
        width = min(self.right, other.right) - max(self.left, other.left)
        return max(0.0, height), max(0.0, width)


@dataclass(frozen=True)
class Drawn:
    """This is one thing that lies on a sheet. Only a chart has `series`."""

    kind: Literal["chart", "picture", "shape"]
    box: Box
    series: list[Plotted]


def drawn_on(package: Package, sheet: str, looks: SheetLooks) -> list[Drawn]:
    """Return the drawings from the bottom of the pile to its top, less lines, rings and frames that hide nothing."""
    with damage_reported():
        parts = [part for kind, part in package.links(package.part_of(sheet)).values() if kind == "drawing"]
        return [drawn for part in parts[:1] for drawn in _drawn(package, part, looks)]


def _drawn(package: Package, part: str, looks: SheetLooks) -> Iterator[Drawn]:
    """Yield the charts, the pictures and the shapes that hide cells, from a sheet's drawing part.

    Each has an anchor, which says where it lies. Those marked hidden are left out, as are all past `_MOST_DRAWN`.
    """
    links = package.links(part)
    series_by_part = {}
    anchors = [element for element in package.tree(part).iter() if element.tag in _ANCHORS]
    for anchor in anchors[:_MOST_DRAWN]:
        is_hidden = any(is_on(element.get("hidden")) for element in anchor.iterfind("*/*/cNvPr"))
        if is_hidden:
            continue
        chart = anchor.find(".//graphicData/chart")
        if chart is not None:
            _, chart_part = links.get(chart.get("id", ""), ("", ""))
            if chart_part not in series_by_part:
                series_by_part[chart_part] = [
                    _plotted(package, series) for series in package.tree(chart_part).iterfind(".//plotArea/*/ser")
                ]
            yield Drawn("chart", _box(anchor, looks), series_by_part[chart_part])
        elif anchor.find(".//pic") is not None:
            yield Drawn("picture", _box(anchor, looks), [])
        elif any(map(_hides, anchor.iter("sp"))):
            yield Drawn("shape", _box(anchor, looks), [])


def _hides(shape: Element) -> bool:
    """Tell whether a shape hides what is under it: it has words, or a fill that is more than half opaque."""
    if any((run.text or "").strip() for run in shape.iter("t")):
        return True
    is_stroke = any(form.get("prst", "").startswith(_STROKES) for form in shape.iter("prstGeom"))
    if is_stroke or shape.find("spPr/noFill") is not None:
        return False
    fills = [fill for fill in shape.iterfind("spPr/*") if fill.tag in _FILLS]
    if not fills:  # it then takes the fill of its style, where number 0 means none
        fills = [fill for fill in shape.iterfind("style/fillRef") if fill.get("idx") != "0"]
    return any(all(float(alpha.attrib["val"]) > _HALF_OPAQUE for alpha in fill.iter("alpha")) for fill in fills)


def _box(anchor: Element, looks: SheetLooks) -> Box:
    """Return where a drawing lies. An anchor gives a position or a cell to start at, and a size or a cell to end at."""
    position = anchor.find("pos")
    if position is None:
        top, left = _corner(anchor, "from", looks)
    else:
        top = _points(position.attrib["y"])
        left = _points(position.attrib["x"])
    size = anchor.find("ext")
    if size is None:
        return Box(top, left, *_corner(anchor, "to", looks))
    return Box(top, left, top + _points(size.attrib["cy"]), left + _points(size.attrib["cx"]))


def _corner(anchor: Element, tag: str, looks: SheetLooks) -> tuple[float, float]:
    """Return how far down and across the corner `tag` lies, which is given as a cell and an offset within it."""
    row = int(anchor.findtext(f"{tag}/row", "0"))
    column = int(anchor.findtext(f"{tag}/col", "0"))
    down = looks.rows.start(row) + _points(anchor.findtext(f"{tag}/rowOff", "0"))
    across = looks.columns.start(column) + _points(anchor.findtext(f"{tag}/colOff", "0"))
    return down, across


def _points(units: str) -> float:
    return int(units) / _UNITS_A_POINT


def _plotted(package: Package, series: Element) -> Plotted:
    """Return the cells that a series of a chart draws, by their role in it."""
    plotted: dict[str, Area | None] = {}
    for path, role in _ROLES.items():
        for element in series.findall(path)[:1]:
            reference = only_reference(element.findtext(".//f", ""))
            sheet = reference and package.sheet_called(reference.sheet)
            if reference and sheet:
                plotted[role] = reference.area("")._replace(sheet=sheet)
            else:
                plotted[role] = None
    return plotted
