"""This reads how a file shows its cells: formats and colours, the rules that change those, and the sizes of lines."""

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
_LAST_INDEXED = 63  # of the palette's colours. Higher numbers stand for the system's own
_WIDEST_LAYOUT = 1024  # columns
_USUAL_HEIGHT = 15  # points
_USUAL_WIDTH = 9  # characters
_LUMINANCE_WEIGHTS = (0.2126, 0.7152, 0.0722)  # of red, green and blue
_GAMMA = 2.2
_FLARE = 0.05  # WCAG adds this to each luminance, for the light that a screen reflects
_SHOWS_NOTHING = ";;;"  # a number format whose four sections are all empty


class Look(NamedTuple):
    """How a cell is shown: its number format, font colour (`ink`), fill (`ground`) and font size.

    A conditional format has None for whatever it leaves unchanged.
    """

    number_format: str | None = None
    ink: Colour | None = None
    ground: Colour | None = None
    size: float | None = None

    def over(self, other: "Look") -> "Look":
        """Return this look, with whatever it leaves open taken from `other`."""
        return Look._make(theirs if ours is None else ours for ours, theirs in zip(self, other, strict=True))


_PLAIN = Look("General", BLACK, WHITE, 11.0)


@dataclass(frozen=True)
class Condition:
    """A condition is a conditional format, in the file's own terms."""

    areas: list[Area]
    look: Look
    kind: str  # such as cellIs, beginsWith or expression
    operator: str  # such as greaterThan
    text: str  # what a rule on text looks for
    formulas: list[str]  # the values that it compares with, or its own test


class Ruler:
    """A ruler measures the rows or the columns of a sheet, in points. A hidden one has no size.

    A line is a row or a column. `sizes` has those that state a size, and all others have the `usual` one.
    """

    def __init__(self, usual: float, sizes: Mapping[int, float]) -> None:
        self._usual = usual
        self.sizes = sizes
        self._lines = sorted(sizes)
        # Entry n is how much the first n of those lines take beyond their usual size.
        self._excess = [0.0, *accumulate(sizes[line] - usual for line in self._lines)]

    def start(self, line: int) -> float:
        """Return the distance from the sheet's edge to `line`."""
        return line * self._usual + self._excess[bisect_left(self._lines, line)]

    def size(self, line: int, count: int = 1) -> float:
        """Return the size of `count` lines together, from `line` on."""
        return self.start(line + count) - self.start(line)


@dataclass(frozen=True)
class SheetLooks:
    """These are one sheet's sizes of rows and columns, its merged cells and its conditional formats."""

    rows: Ruler
    columns: Ruler
    merged: list[Area]
    conditions: list[Condition]  # the one that prevails comes first


class FileLooks:
    """These are the looks that a file defines for its cells and its conditional formats."""

    def __init__(self, package: Package) -> None:
        """Read the file's styles. A cell's style names its number format, its font and its fill, each by number."""
        self._package = package
        with damage_reported():
            styles = package.tree(package.part_for("styles"))
            theme = package.tree(package.part_for("theme"))
            self._theme = [_in_theme(theme.find(f"themeElements/clrScheme/{name}/*")) for name in _THEME_ORDER]
            self._palette = [colour.attrib["rgb"] for colour in styles.iterfind("colors/indexedColors/*")]
            format_by_id = {
                format_id.get("numFmtId"): format_id.get("formatCode") for format_id in styles.iterfind("numFmts/*")
            }
            fonts = styles.findall("fonts/*")
            fills = styles.findall("fills/*")
            self._of_cells = {}
            for number, style in enumerate(styles.iterfind("cellXfs/*")):
                format_id = style.get("numFmtId", "0")
                ink, size = self._font(fonts[int(style.get("fontId", 0))] if fonts else None)
                if fills:
                    fill = fills[int(style.get("fillId", 0))].find("*[@patternType='solid']/fgColor")
                else:
                    fill = None
                number_format = format_by_id.get(format_id) or _built_in_format(format_id)
                look = Look(number_format=number_format, ink=ink, ground=self._colour(fill), size=size)
                self._of_cells[str(number)] = look.over(_PLAIN)
            self._of_rules = [self._of_rule(look) for look in styles.iterfind("dxfs/*")]

    def of_style(self, style: str) -> Look:
        """Return the look of a cell whose style has this number, as `SheetCells.styles` gives it."""
        return self._of_cells.get(style, _PLAIN)

    def of_sheet(self, sheet: str) -> SheetLooks:
        """Read a sheet's sizes, its merged cells, and its conditional formats in order of priority."""
        with damage_reported():
            tree = self._package.surroundings(sheet)
            defaults = next((element.attrib for element in tree.iterfind("sheetFormatPr")), {})
            usual_height = float(defaults.get("defaultRowHeight", _USUAL_HEIGHT))
            usual_width = POINTS_A_CHARACTER * float(defaults.get("defaultColWidth", _USUAL_WIDTH))
            ranked = sorted(self._conditions(tree, sheet), key=lambda pair: pair[0])
            return SheetLooks(
                rows=Ruler(usual_height, self._package.cells(sheet).heights),
                columns=Ruler(usual_width, _column_widths(tree)),
                merged=[
                    area for merged in tree.iterfind("mergeCells/*") for area in _areas(merged.attrib["ref"], sheet)
                ],
                conditions=[condition for _, condition in ranked],
            )

    def _conditions(self, tree: Element, sheet: str) -> Iterator[tuple[int, Condition]]:
        """Yield (priority, condition) for each conditional format of the sheet.

        A rule that reads another sheet is saved among the extensions, and has its look inside it instead of in the
        shared styles.
        """
        for group in tree.iter("conditionalFormatting"):
            areas = _areas(group.get("sqref") or group.findtext("sqref", ""), sheet)
            for rule in group.iterfind("cfRule"):
                inline_look = rule.find("dxf")
                look_number = int(rule.get("dxfId", -1))
                if 0 <= look_number < len(self._of_rules):
                    look = self._of_rules[look_number]
                else:
                    look = Look()
                if any(part.get("showValue") in ("0", "false") for part in rule):  # a bar or an icon alone
                    look = Look(_SHOWS_NOTHING)
                formulas = [part.text or "" for part in rule if part.tag in ("formula", "f")]
                condition = Condition(
                    areas=areas,
                    look=look if inline_look is None else self._of_rule(inline_look),
                    kind=rule.get("type", ""),
                    operator=rule.get("operator", ""),
                    text=rule.get("text", ""),
                    formulas=formulas,
                )
                yield int(rule.get("priority", 0)), condition

    def _of_rule(self, look: Element) -> Look:
        """Read the look that a conditional format gives."""
        code = next((element.get("formatCode") for element in look.iterfind("numFmt")), None)
        fill = look.find("fill/patternFill")
        if fill is None or fill.get("patternType") == "none":
            ground = None
        else:
            ground = self._colour(fill.find("bgColor"))
        ink, _ = self._font(look.find("font"))
        return Look(number_format=code, ink=ink, ground=ground)

    def _font(self, font: Element | None) -> tuple[Colour | None, float | None]:
        """Return a font's colour and its size, as far as it states them."""
        if font is None:
            return None, None
        size = next((float(element.attrib["val"]) for element in font.iterfind("sz")), None)
        return self._colour(font.find("color")), size

    def _colour(self, element: Element | None) -> Colour | None:
        """Read a colour, which may be given in digits, by the theme or by the palette, and be tinted.

        Return None where the file leaves it to the system. A tint above 0 moves the colour that share of the way to
        white, and one below 0 to black.
        """
        given = {} if element is None else element.attrib
        if "rgb" in given:
            colour = from_hex(given["rgb"])
        elif "theme" in given:
            number = int(given["theme"])
            colour = self._theme[number] or (BLACK if number % 2 else WHITE)  # a theme's colours go light, dark
        elif int(given.get("indexed", _LAST_INDEXED + 1)) <= _LAST_INDEXED:
            from openpyxl.styles.colors import COLOR_INDEX  # slow to load, and seldom needed

            colour = from_hex((self._palette or COLOR_INDEX)[int(given["indexed"])])
        else:
            return None
        tint = float(given.get("tint", 0))
        red, green, blue = (part + tint * (1 - part if tint > 0 else part) for part in colour)
        return red, green, blue


def contrast(one: Colour, other: Colour) -> float:
    """Return the contrast as WCAG measures it, from 1 for the same lightness to 21 for black on white."""
    darker, lighter = sorted([_luminance(one), _luminance(other)])
    return (lighter + _FLARE) / (darker + _FLARE)


def _luminance(colour: Colour) -> float:
    """Return the relative luminance, from 0 for black to 1 for white, with a plain power for sRGB's curve."""
    return float(sum(weight * abs(part) ** _GAMMA for weight, part in zip(_LUMINANCE_WEIGHTS, colour, strict=True)))


def _built_in_format(number: str) -> str | None:
    """Return a date format if this built-in format number is a date or a time, and else None.

    The other built-in formats all show a number as it is, so they need no code.
    """
    return "yyyy/m/d" if int(number) in _DATES else None


def _column_widths(sheet: Element) -> dict[int, float]:
    """Return the width in points of each column that states one. A hidden column has none."""
    widths = {}
    for span in sheet.findall("cols/*")[:_WIDEST_LAYOUT]:
        first = max(0, int(span.attrib["min"]) - 1)
        end = min(int(span.attrib["max"]), _WIDEST_LAYOUT)
        characters = 0.0 if is_on(span.get("hidden")) else float(span.get("width", _USUAL_WIDTH))
        for column in range(first, end):
            widths[column] = POINTS_A_CHARACTER * characters
    return widths


def is_on(flag: str | None) -> bool:
    """Tell whether an XML attribute says yes, in either of its spellings."""
    return flag in ("1", "true")


def _areas(ranges: str, sheet: str) -> list[Area]:
    """Return the areas of a list such as `A1:B2 D4`."""
    return [reference.area(sheet) for reference in references(ranges)]


def _in_theme(element: Element | None) -> Colour | None:
    """Read one of the theme's colours."""
    if element is None:
        digits = ""
    else:
        digits = element.get("lastClr" if element.tag == "sysClr" else "val", "")
    return from_hex(digits) if digits else None


def from_hex(digits: str) -> Colour:
    """Read a colour from the last six of its hexadecimal digits."""
    red, green, blue = (part / 255 for part in bytes.fromhex(digits[-6:]))
    return red, green, blue
