"""This tells whether a number format shows a value as what it is. Decimals, separators and units are free."""

import operator
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
# A token is a quoted text, a bracket, an escaped or padding character, General, a run of digit marks, or one character.
_TOKEN = re.compile(r'(?is)"[^"]*"?|\[[^\]]*\]?|[\\!_*].?|General|G/標準|[0#?][0#?,.]*(?:E[-+][0#]+)?|\.[0#?]+,*|.')
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) *(-?[0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?)\]")
_WHITE = re.compile(r"(?i)\[(?:white|白|color ?2|色 ?2)\]")
_SIGNS = re.compile(r"[-−▲△]|\($")
# These tell the reader that a number is shown in larger units.
_SCALES = re.compile(r"(?i)[千万億]|thousand|million|\b[kmt]\b|000|10\^|トン")
_LONGEST_CODE = 1000
_MOST_THOUSANDS = 9
# These mark where the value goes in a section's pattern.
_NUMBER = "\0"
_TEXT = "\1"


class _Section(NamedTuple):
    """A number format has up to four sections: for positive numbers, negative ones, zero and text."""

    pattern: str  # its literal text, with a mark for each place of the value
    digits: str  # the marks that stand for the number, such as #,##0.0 or General. Empty if it shows no number
    condition: tuple[str, float] | None  # the comparison and the limit of a bracket such as [>=100]
    is_date: bool
    is_red: bool
    is_white: bool

    @property
    def thousands(self) -> int:
        """Each comma after the digits divides the number by a thousand."""
        return len(self.digits) - len(self.digits.rstrip(","))


class Shown(NamedTuple):
    """This is how a format shows one value."""

    text: str | None  # None for a date or a time
    is_faithful: bool
    is_white: bool = False


def is_plain(code: str) -> bool:
    """Tell whether the format is a simple one that cannot misrepresent any value, and so needs no checking."""
    return bool(re.fullmatch(r"(?i)General|@|[#,]*0+(?:\.[0#]+)?(?:%|E\+0+)?", code))


def shown(value: float | str, code: str) -> Shown:
    """Return how the number format `code` displays `value`, and whether that represents it truly.

    A number shown as a date is never true. One shown as fixed words is true only if they spell it, or are a dash or
    nothing for 0. The text is close enough for a message: it is rounded, but not padded.
    """
    sections = _sections(code)
    if isinstance(value, str):
        return _shown_text(value, sections)
    for_numbers = [section for section in sections[:3] if _TEXT not in section.pattern]
    section, signs_itself = _section_for(value, for_numbers)
    if section.is_date:
        return Shown(text=None, is_faithful=False)
    is_white = section.is_white and value != 0
    if not section.digits:
        literal = section.pattern.strip()
        is_spelled_out = literal.replace(",", "").strip() == f"{value:g}"
        is_dash_for_zero = value == 0 and not re.search(r"\w", literal)  # or nothing at all, which is customary
        return Shown(text=literal, is_faithful=is_spelled_out or is_dash_for_zero, is_white=is_white)
    is_faithful = value == 0 or _is_faithful(value, section, signs_itself)
    return Shown(
        text=_spelled(abs(value) if signs_itself else value, section), is_faithful=is_faithful, is_white=is_white
    )


def _shown_text(value: str, sections: list[_Section]) -> Shown:
    """Return how a format shows a text: by its fourth section or one with @, and otherwise unchanged.

    That is faithful if the text still appears, and no digits are added to it.
    """
    for_text = sections[3:] or [section for section in sections if _TEXT in section.pattern]
    if not for_text:
        return Shown(text=value, is_faithful=True)
    section = for_text[0]
    text = re.sub(f"[{_NUMBER}{_TEXT}]", lambda _: value, section.pattern).strip()
    adds_digits = bool(re.search(r"\d", section.pattern))
    return Shown(text=text, is_faithful=value.strip() in text and not adds_digits, is_white=section.is_white)


def _is_faithful(value: float, section: _Section, signs_itself: bool) -> bool:
    """Tell whether a format's section shows a number with its true size and sign.

    Scaling is allowed if the format says so, as with 千. `signs_itself` means that no minus is added automatically, so
    a negative number needs a sign in the section, or red.
    """
    before, *between, after = section.pattern.split(_NUMBER)
    has_fixed_digit_beside = re.search(r"\d[\s,.]*$", before) or re.match(r"[\s,.(]*\d", after)
    if has_fixed_digit_beside and not _SCALES.search(after):
        return False
    is_scaled = section.thousands > 0 or any(re.search(r"[.\d]", part) for part in between)
    if is_scaled and not _SCALES.search(before + after):
        return False
    has_sign = bool(_SIGNS.search(before.strip())) or after.strip() == "-"
    if value > 0:
        return not has_sign or "(" in before  # brackets may stand around a positive number too
    return not signs_itself or has_sign or section.is_red


def _spelled(number: float, section: _Section) -> str:
    """Write the number between the literal texts of a section with digits."""
    before, *_, after = section.pattern.split(_NUMBER)
    number /= 1000 ** min(section.thousands, _MOST_THOUSANDS)
    if "%" in after:
        number *= 100
    is_general = section.digits[0] not in "0#?."
    if is_general:
        digits = f"{number:.10g}"
    else:
        decimals = len(re.findall(r"[0#?]", section.digits.partition(".")[2]))
        digits = f"{number:,.{decimals}f}"
    return (before + digits + after).strip()


def _section_for(value: float, sections: list[_Section]) -> tuple[_Section, bool]:
    """Return the section of a format that applies to `value`, and whether it must supply any minus itself.

    That is so for the second section, which is for negative numbers, unless the format has conditions.
    """
    has_section_for_zero = len(sections) > 2
    # Unless they state their own, the first two sections have these conditions. The last takes whatever is left.
    implied_conditions = [(">" if has_section_for_zero else ">=", 0.0), ("<", 0.0)]
    has_conditions = any(section.condition for section in sections)
    for place, section in enumerate(sections):
        condition = section.condition
        if condition is None and section is not sections[-1]:
            condition = implied_conditions[place]
        if condition is None or COMPARISONS[condition[0]](value, condition[1]):
            return section, place == 1 and not has_conditions
    return _sections("General")[0], False


@lru_cache(1024)
def _sections(code: str) -> list[_Section]:
    """Split a format at its semicolons."""
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_CODE]):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return list(map(_section, groups))


def _section(tokens: list[str]) -> _Section:
    """Read one section of a format from its tokens: what it writes, its digits, its condition and its colour."""
    pattern = ""
    digits = ""
    has_date_letters = False
    for token in tokens:
        stands_for_digits = token[0] in "0#?" or (token[0] in ".Gg" and len(token) > 1)
        if stands_for_digits:
            pattern += _NUMBER
            digits += token
        elif token[0] in '"\\!':  # a literal
            pattern += token[1:].removesuffix('"')
        elif token.startswith("[$"):  # a currency and its locale
            pattern += token[2:-1].partition("-")[0]
        elif token[0] not in "[_*":  # colours, conditions and padding write nothing
            pattern += _TEXT if token == "@" else token
            has_date_letters |= token.lower() in "ymdhsge"
    bracketed = "".join(token for token in tokens if token[0] == "[")
    condition = _CONDITION.search(bracketed)
    return _Section(
        pattern=unicodedata.normalize("NFKC", pattern),
        digits=digits,
        condition=(condition[1], float(condition[2])) if condition else None,
        is_date=has_date_letters and not digits,
        is_red=bool(re.search(r"(?i)red|赤|color ?3\]", bracketed)),
        is_white=bool(_WHITE.search(bracketed)),
    )
