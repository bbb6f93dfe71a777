"""Whether a number format shows a value as what it is. Decimals, separators and a unit are a matter of taste."""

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
_TOKEN = re.compile(r'(?is)"[^"]*"?|\[[^\]]*\]?|[\\!_*].?|General|G/標準|[0#?][0#?,.]*(?:E[-+][0#]+)?|\.[0#?]+,*|.')
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) *(-?[0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?)\]")
_WHITE = re.compile(r"(?i)\[(?:white|白|color ?2|色 ?2)\]")
_SIGNS = re.compile(r"[-−▲△]|\($")
_SCALES = re.compile(r"(?i)[千万億]|thousand|million|\b[kmt]\b|000|10\^|トン")
_NUMBER = "\0"
_TEXT = "\1"  # where the value goes


class _Section(NamedTuple):
    pattern: str  # its literal text, with a mark for each place of the value
    digits: str
    condition: tuple[str, float] | None
    is_date: bool
    is_red: bool
    is_white: bool


class Shown(NamedTuple):
    text: str | None  # None for a date or a time
    is_faithful: bool
    is_white: bool = False


def is_plain(code: str) -> bool:
    """Whether it is faithful to every value."""
    return bool(re.fullmatch(r"(?i)General|@|[#,]*0+(?:\.[0#]+)?(?:%|E\+0+)?", code))


def shown(value: float | str, code: str) -> Shown:
    """The text is near enough for a message: it is rounded as the format says, but not padded."""
    sections = _sections(code)
    if isinstance(value, str):
        section: _Section | None
        if len(sections) > 3:
            section = sections[3]
        else:
            section = next((one for one in sections if _TEXT in one.pattern), None)
        if section is None:
            return Shown(value, True)
        text = re.sub(f"[{_NUMBER}{_TEXT}]", lambda _: value, section.pattern).strip()
        return Shown(text, value.strip() in text and not re.search(r"\d", section.pattern), section.is_white)
    section, signs_itself = _section_for(value, [one for one in sections[:3] if _TEXT not in one.pattern])
    if section.is_date:
        return Shown(None, False)
    if section.digits:
        before, *between, after = section.pattern.split(_NUMBER)
    else:
        before, *between, after = (section.pattern, "")
    if not section.digits:  # a dash or nothing for 0 is customary
        is_same = before.replace(",", "").strip() == f"{value:g}" or (value == 0 and not re.search(r"\w", before))
        return Shown(before.strip(), is_same, section.is_white and value != 0)
    thousands = len(section.digits) - len(section.digits.rstrip(","))
    has_sign = bool(_SIGNS.search(before.strip())) or after.strip() == "-"
    is_scaled = bool(thousands) or any(re.search(r"[.\d]", part) for part in between)
    is_padded = not _SCALES.search(after) and bool(re.search(r"\d[\s,.]*$", before) or re.match(r"[\s,.(]*\d", after))
    is_signed_wrongly = (value > 0 and has_sign and "(" not in before) or (
        value < 0 and signs_itself and not (has_sign or section.is_red)
    )
    is_faithful = not (is_padded or is_signed_wrongly or (is_scaled and not _SCALES.search(before + after)))
    number = (abs(value) if signs_itself else value) / 1000 ** min(thousands, 9) * (100 if "%" in after else 1)
    decimals = len(re.sub(r"[^0#?]", "", section.digits.partition(".")[2]))
    if section.digits[0] in "0#?.":
        digits = f"{number:,.{decimals}f}"
    else:
        digits = f"{number:.10g}"
    return Shown((before + digits + after).strip(), is_faithful or value == 0, section.is_white and value != 0)


def _section_for(value: float, sections: list[_Section]) -> tuple[_Section, bool]:
    """The section, and whether it is left to show the sign of a negative number."""
    if not sections:
        return _sections("General")[0], False
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    for place, section in enumerate(sections):
        condition = section.condition or (usual[place] if place < len(sections) - 1 else None)
        if condition is None or COMPARISONS[condition[0]](value, condition[1]):
            return section, place == 1 and not any(one.condition for one in sections)
    return _sections("General")[0], False


@lru_cache(1024)
def _sections(code: str) -> list[_Section]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:1000]):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return list(map(_section, groups))


def _section(tokens: list[str]) -> _Section:
    pattern = ""
    digits = ""
    is_date = False
    for token in tokens:
        if token[0] in "0#?" or (token[0] in ".Gg" and len(token) > 1):
            pattern = pattern + _NUMBER
            digits = digits + token
        elif token[0] in '"\\!':
            pattern += token[1:].removesuffix('"')
        elif token.startswith("[$"):
            pattern += token[2:-1].partition("-")[0]
        elif token[0] not in "[_*":
            pattern += _TEXT if token == "@" else token
            is_date |= token.lower() in "ymdhsge"
    marks = "".join(token for token in tokens if token[0] == "[")
    condition = next(((sign, float(bound)) for sign, bound in _CONDITION.findall(marks)), None)
    is_red = bool(re.search(r"(?i)red|赤|color ?3\]", marks))
    pattern = unicodedata.normalize("NFKC", pattern)
    return _Section(pattern, digits, condition, is_date and not digits, is_red, bool(_WHITE.search(marks)))
