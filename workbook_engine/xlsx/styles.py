"""This module gives cells their look: colours by role, and number formats by unit."""

from typing import Any

from workbook_engine.book import Block, Role
from workbook_engine.book.address import Place
from workbook_engine.text import SENTENCE, Language

INPUT_YELLOW = "#FFFF99"
ANSWER_BLUE = "#CCECFF"
SOLVED_PINK = "#FFD6E7"
NAVY = "#1F3864"
HEADING_GREY = "#E7EAF0"
LINE_GREY = "#B8BEC9"
GOOD = {"font_color": "#0B5A2B", "bg_color": "#DFF3E4"}
CAUTION = {"font_color": "#7A3E00", "bg_color": "#FFE0B2"}
BAD = {"font_color": "#FFFFFF", "bg_color": "#C62828"}
FONTS: dict[Language, str] = {"ja": "Yu Gothic", "en": "Arial"}
# Columns are measured in this font's digits. Its stand-ins on other systems have the same width; Calibri's may not.
DEFAULT_FONT = {"font_name": "Arial", "font_size": 10}

_BOXED = {"border": 1, "border_color": LINE_GREY}
_WRAPPED = {"text_wrap": True, "align": "left"}
_REPORTED = {"bold": True, "bg_color": NAVY, "font_color": "#FFFFFF", "text_wrap": True, **_BOXED}
_ROLES: dict[Role, dict[str, Any]] = {
    Role.INPUT: {"bg_color": INPUT_YELLOW, "locked": False},
    Role.SOLVED: {"bg_color": SOLVED_PINK},
    Role.ANSWER: {"bg_color": ANSWER_BLUE},
}
# These go by the `style` of a label or of a block's place. "" is for a block whose place names none.
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": NAVY, "shrink": True},
    "subtitle": {"bold": True, "font_size": 11, **_WRAPPED},
    "caption": {"bold": True, "font_color": NAVY, **_WRAPPED},
    "note": {"font_color": "#404040", **_WRAPPED},
    "fine print": {"font_color": "#707070", "font_size": 8, **_WRAPPED},
    "verdict": {"bold": True, **_WRAPPED, **_BOXED},
    "finding": _WRAPPED,
    "headline": {"bold": True, "font_size": 12, **_WRAPPED, "indent": 1, "border": 2, "border_color": NAVY},
    "part": {"bold": True, "font_size": 11, "font_color": "#FFFFFF", "bg_color": NAVY},
    "prose": {**_WRAPPED, "valign": "top"},
    "signature": {"align": "right"},
    "link": {"font_color": "#0563C1", "underline": 1, "shrink": True},
    "paragraph": {**_WRAPPED, **_BOXED, "valign": "top"},
    "reported": {"bold": True, "shrink": True, "border": 1, "border_color": NAVY},
    "reported heading": {**_REPORTED, "align": "center"},
    "reported side": {**_REPORTED, "align": "left"},
    "heading": {"bg_color": HEADING_GREY, "align": "center", "text_wrap": True, **_BOXED},
    "side": {"bg_color": HEADING_GREY, **_WRAPPED, **_BOXED},
    "footer": {"bold": True, "shrink": True, **_BOXED},
    "": {"shrink": True, **_BOXED},  # a number that outgrows its column shrinks instead of showing ###
    **{role.value: {"bg_color": look["bg_color"], **_WRAPPED, **_BOXED} for role, look in _ROLES.items()},
}


class Styles:
    """This keeps one XlsxWriter format for each distinct look in a workbook."""

    def __init__(self, workbook: Any, lang: Language) -> None:
        self._workbook = workbook
        self._lang = lang
        self._by_use: dict[object, Any] = {}  # a shortcut, since working a look out is slow
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}

    def named(self, style: str) -> Any:
        """Return the format of fixed words in `style`."""
        if style not in self._by_use:
            self._by_use[style] = self._format(_STYLES[style])
        return self._by_use[style]

    def of_block(self, block: Block, place: Place) -> Any:
        """Return the format of a block's cells."""
        pattern = block.axes[0].pattern if block.axes else None
        use = (place.style, block.role, block.term.unit, pattern)
        if use not in self._by_use:
            self._by_use[use] = self._format(self._look_of(block, place))
        return self._by_use[use]

    def _look_of(self, block: Block, place: Place) -> dict[str, Any]:
        """Combine the style of the block's place with the colour of its role and the format of its unit."""
        look = {**_STYLES[place.style], **_ROLES.get(block.role, {})}
        is_answer_in_table = block.role is Role.ANSWER and bool(block.axes)
        if block.term.unit == SENTENCE:
            look |= {**_WRAPPED, "shrink": False}
            if is_answer_in_table:
                look["indent"] = 1  # or it would run into the number before it
        elif not block.holds_text:
            look["num_format"] = self._number_format(block, place)
        elif is_answer_in_table:
            look["align"] = "center"
        elif block.role is Role.INPUT:
            # So that Excel leaves a grade such as 1-2 alone. On a formula this format would show the formula's text.
            look |= {"num_format": "@", "shrink": bool(block.axes)}
        return look

    def _number_format(self, block: Block, place: Place) -> str:
        """Return the number format of the block's unit, which in a heading also has the words of its axis."""
        number_format = block.term.unit.number_format
        if place.style != "heading":
            return number_format
        # A bare 3 above a column says little, so it reads "age 3" and stays a number.
        before, _, after = block.axes[0].pattern[self._lang].partition("{}")
        return _in_quotes(before) + number_format + _in_quotes(after)

    def _format(self, look: dict[str, Any]) -> Any:
        """Return the workbook's one format for `look`."""
        key = tuple(sorted(look.items()))
        if key not in self._formats:
            base = {"font_name": FONTS[self._lang], "font_size": 10, "valign": "vcenter"}
            self._formats[key] = self._workbook.add_format(base | look)
        return self._formats[key]


def _in_quotes(words: str) -> str:
    """Spell fixed words for a number format."""
    if not words:
        return ""
    return f'"{words}"'
