"""What lies on top of a sheet's cells: charts, pictures and shapes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element

from workbook_engine.xlsx.formula_text import Area, only_reference
from workbook_engine.xlsx.looks import SheetLooks, is_on
from workbook_engine.xlsx.package import Package, damage_reported

_UNITS_A_POINT = 12_700
_HALF_OPAQUE = 50_000
_MOST_DRAWN = 500  # on one sheet
_ANCHORS = ("twoCellAnchor", "oneCellAnchor", "absoluteAnchor")
_FILLS = ("solidFill", "gradFill", "pattFill", "blipFill")
_STROKES = ("line", "straightConnector", "bentConnector", "curvedConnector", "arc")
_ROLES = {"val": "y", "yVal": "y", "cat": "x", "xVal": "x", "tx": "name"}
_ROLES |= {"errBars/plus": "above", "errBars/minus": "below"}

Plotted = Mapping[str, Area | None]  # the cells of a series by role. None is for typed-in values and scattered cells


class Box(NamedTuple):
    """In points from the sheet's corner."""

    top: float
    left: float
    bottom: float
    right: float

    def overlap(self, other: "Box") -> tuple[float, float]:
        """Its height and its width."""
        height = min(self.bottom, other.bottom) - max(self.top, other.top)
        return max(0.0, height), max(0.0, min(self.right, other.right) - max(self.left, other.left))


@dataclass(frozen=True)
class Drawn:
    kind: Literal["chart", "picture", "shape"]
    box: Box
    series: list[Plotted]


def drawn_on(package: Package, sheet: str, looks: SheetLooks) -> list[Drawn]:
    """From the bottom of the pile to its top, without what can be seen through: lines, rings and empty frames."""
    with damage_reported():
        parts = [part for kind, part in package.links(package.part_of(sheet)).values() if kind == "drawing"]
        return [drawn for part in parts[:1] for drawn in _drawn(package, part, looks)]


def _drawn(package: Package, part: str, looks: SheetLooks) -> Iterator[Drawn]:
    links = package.links(part)
    charts = {}
    for anchor in [element for element in package.tree(part).iter() if element.tag in _ANCHORS][:_MOST_DRAWN]:
        if any(is_on(element.get("hidden")) for element in anchor.iterfind("*/*/cNvPr")):
            continue
        if (chart := anchor.find(".//graphicData/chart")) is not None:
            _, name = links.get(chart.get("id", ""), ("", ""))
            if name not in charts:
                charts[name] = [
                    _plotted(package, series) for series in package.tree(name).iterfind(".//plotArea/*/ser")
                ]
            yield Drawn("chart", _box(anchor, looks), charts[name])
        elif anchor.find(".//pic") is not None:
            yield Drawn("picture", _box(anchor, looks), [])
        elif any(map(_hides, anchor.iter("sp"))):
            yield Drawn("shape", _box(anchor, looks), [])


def _hides(shape: Element) -> bool:
    if any((run.text or "").strip() for run in shape.iter("t")):
        return True
    is_stroke = any(form.get("prst", "").startswith(_STROKES) for form in shape.iter("prstGeom"))
    if is_stroke or shape.find("spPr/noFill") is not None:
        return False
    fills = [fill for fill in shape.iterfind("spPr/*") if fill.tag in _FILLS]
    fills = fills or [fill for fill in shape.iterfind("style/fillRef") if fill.get("idx") != "0"]
    return any(all(float(alpha.attrib["val"]) > _HALF_OPAQUE for alpha in fill.iter("alpha")) for fill in fills)


def _box(anchor: Element, looks: SheetLooks) -> Box:
    def corner(tag: str) -> tuple[float, float]:
        row, down, column, across = (
            int(anchor.findtext(f"{tag}/{part}", "0")) for part in ("row", "rowOff", "col", "colOff")
        )
        return looks.rows.start(row) + down / _UNITS_A_POINT, looks.columns.start(column) + across / _UNITS_A_POINT

    def pair(tag: str, *names: str) -> list[float]:
        return [int(element.attrib[name]) / _UNITS_A_POINT for element in anchor.findall(tag)[:1] for name in names]

    top, left = pair("pos", "y", "x") or corner("from")
    if size := pair("ext", "cy", "cx"):
        return Box(top, left, top + size[0], left + size[1])
    return Box(top, left, *corner("to"))


def _plotted(package: Package, series: Element) -> Plotted:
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
