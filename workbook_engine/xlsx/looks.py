"""How a file shows its cells: their formats and colours, the rules that change those, and the sizes of its lines."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple
from xml.etree.ElementTree import Element

from workbook_engine.xlsx.formula_text import Area, references
from workbook_engine.xlsx.package import Package, damage_reported

Colour = tuple[float, float, float]  # red, green and blue, from 0 to 1
WHITE = (1.0, 1.0, 1.0)
BLACK = (0.0, 0.0, 0.0)
POINTS_A_CHARACTER = 5.25

_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)), "hlink", "folHlink")
# Of the formats that a file gives by number alone, all but the dates and times show a number as it is.
_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LAST_INDEXED = 63
_WIDEST_LAYOUT = 1024  # columns


class Look(NamedTuple):
    """A rule's look has None for what it leaves as it is."""

    number_format: str | None = None
    ink: Colour | None = None
    ground: Colour | None = None
    size: float | None = None

    def over(self, other: "Look") -> "Look":
        return Look._make(theirs if ours is None else ours for ours, theirs in zip(self, other, strict=True))


_PLAIN = Look("General", BLACK, WHITE, 11.0)


@dataclass(frozen=True)
class Condition:
    """A conditional format, in the file's own terms."""

    areas: list[Area]
    look: Look
    kind: str
    operator: str
    text: str
    formulas: list[str]


class Ruler:
    """The rows or the columns of a sheet, in points. A hidden one has no size."""

    def __init__(self, usual: float, sizes: Mapping[int, float]) -> None:
        self._usual = usual
        self.sizes = sizes
        self._lines = sorted(sizes)
        self._excess = [0.0, *accumulate(sizes[line] - usual for line in self._lines)]

    def start(self, line: int) -> float:
        return line * self._usual + self._excess[bisect_left(self._lines, line)]

    def size(self, line: int, count: int = 1) -> float:
        return self.start(line + count) - self.start(line)


@dataclass(frozen=True)
class SheetLooks:
    rows: Ruler
    columns: Ruler
    merged: list[Area]
    conditions: list[Condition]  # the one that prevails comes first


class Looks:
    def __init__(self, package: Package) -> None:
        self._package = package
        with damage_reported():
            styles = package.tree(package.part_for("styles"))
            scheme = package.tree(package.part_for("theme"))
            self._theme = [_in_theme(scheme.find(f"themeElements/clrScheme/{name}/*")) for name in _THEME_ORDER]
            self._palette = [colour.attrib["rgb"] for colour in styles.iterfind("colors/indexedColors/*")]
            codes = {code.get("numFmtId"): code.get("formatCode") for code in styles.iterfind("numFmts/*")}
            fonts = styles.findall("fonts/*")
            fills = styles.findall("fills/*")
            self._of_cells = {}
            for number, style in enumerate(styles.iterfind("cellXfs/*")):
                code = style.get("numFmtId", "0")
                ink, size = self._font(fonts[int(style.get("fontId", 0))] if fonts else None)
                if fills:
                    fill = fills[int(style.get("fillId", 0))].find("*[@patternType='solid']/fgColor")
                else:
                    fill = None
                look = Look(
                    codes.get(code) or ("yyyy/m/d" if int(code) in _DATES else None), ink, self._colour(fill), size
                )
                self._of_cells[str(number)] = look.over(_PLAIN)
            self._of_rules = [self._of_rule(look) for look in styles.iterfind("dxfs/*")]

    def of_style(self, style: str) -> Look:
        return self._of_cells.get(style, _PLAIN)

    def of_sheet(self, sheet: str) -> SheetLooks:
        with damage_reported():
            tree = self._package.surroundings(sheet)
            usual = next((element.attrib for element in tree.iterfind("sheetFormatPr")), {})
            widths = {
                column: 0.0 if is_on(span.get("hidden")) else POINTS_A_CHARACTER * float(span.get("width", 9))
                for span in tree.findall("cols/*")[:_WIDEST_LAYOUT]
                for column in range(max(0, int(span.attrib["min"]) - 1), min(int(span.attrib["max"]), _WIDEST_LAYOUT))
            }
            return SheetLooks(
                Ruler(float(usual.get("defaultRowHeight", 15)), self._package.cells(sheet).heights),
                Ruler(POINTS_A_CHARACTER * float(usual.get("defaultColWidth", 9)), widths),
                [area for merged in tree.iterfind("mergeCells/*") for area in _areas(merged.attrib["ref"], sheet)],
                [rule for _, rule in sorted(self._conditions(tree, sheet), key=lambda ranked: ranked[0])],
            )

    def _conditions(self, tree: Element, sheet: str) -> Iterator[tuple[int, Condition]]:
        """A rule that reads another sheet is saved among the extensions, with its look inside it."""
        for group in tree.iter("conditionalFormatting"):
            areas = _areas(group.get("sqref") or group.findtext("sqref", ""), sheet)
            for rule in group.iterfind("cfRule"):
                own = rule.find("dxf")
                number = int(rule.get("dxfId", -1))
                if 0 <= number < len(self._of_rules):
                    look = self._of_rules[number]
                else:
                    look = Look()
                if any(part.get("showValue") in ("0", "false") for part in rule):  # a bar or an icon alone
                    look = Look(";;;")
                formulas = [part.text or "" for part in rule if part.tag in ("formula", "f")]
                kind, operator, text = (rule.get(name, "") for name in ("type", "operator", "text"))
                condition = Condition(
                    areas=areas,
                    look=look if own is None else self._of_rule(own),
                    kind=kind,
                    operator=operator,
                    text=text,
                    formulas=formulas,
                )
                yield int(rule.get("priority", 0)), condition

    def _of_rule(self, look: Element) -> Look:
        code = next((element.get("formatCode") for element in look.iterfind("numFmt")), None)
        fill = look.find("fill/patternFill")
        if fill is None or fill.get("patternType") == "none":
            ground = None
        else:
            ground = self._colour(fill.find("bgColor"))
        return Look(code, self._font(look.find("font"))[0], ground)

    def _font(self, font: Element | None) -> tuple[Colour | None, float | None]:
        if font is None:
            return None, None
        return self._colour(font.find("color")), next((float(size.attrib["val"]) for size in font.iterfind("sz")), None)

    def _colour(self, element: Element | None) -> Colour | None:
        given = {} if element is None else element.attrib
        if "rgb" in given:
            colour = from_hex(given["rgb"])
        elif "theme" in given:
            colour = self._theme[int(given["theme"])] or (WHITE, BLACK)[int(given["theme"]) % 2]
        elif int(given.get("indexed", _LAST_INDEXED + 1)) <= _LAST_INDEXED:
            from openpyxl.styles.colors import COLOR_INDEX  # slow to load, and seldom needed

            colour = from_hex((self._palette or COLOR_INDEX)[int(given["indexed"])])
        else:
            return None
        tint = float(given.get("tint", 0))
        red, green, blue = (part + tint * (1 - part if tint > 0 else part) for part in colour)
        return red, green, blue


def contrast(one: Colour, other: Colour) -> float:
    """As WCAG measures it, from 1 for the same lightness to 21 for black on white."""
    darker, lighter = sorted(
        sum(weight * abs(part) ** 2.2 for weight, part in zip((0.2126, 0.7152, 0.0722), colour, strict=True))
        for colour in (one, other)
    )
    return float((lighter + 0.05) / (darker + 0.05))


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true")


def _areas(ranges: str, sheet: str) -> list[Area]:
    return [reference.area(sheet) for reference in references(ranges)]


def _in_theme(element: Element | None) -> Colour | None:
    if element is None:
        digits = ""
    else:
        digits = element.get("lastClr" if element.tag == "sysClr" else "val", "")
    return from_hex(digits) if digits else None


def from_hex(digits: str) -> Colour:
    red, green, blue = (part / 255 for part in bytes.fromhex(digits[-6:]))
    return red, green, blue
