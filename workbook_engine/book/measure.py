"""How much room words and numbers need, in Excel's character widths and in points."""

import math
import re
import unicodedata
from functools import lru_cache

import numpy as np

from workbook_engine.book.block import Block, Role
from workbook_engine.text import Language, Text

LINE_HEIGHT = 15.0
ROW_HEIGHT = 18.0
POINTS_PER_CHARACTER = 5.6
_LONGEST_UNWRAPPED = 14
_USUAL_TEXT = 14
_STEPS = (9_999, 999_999, 999_999_999)
_LATIN_LETTER = 0.92  # in running English, of the digit by which Excel measures a column


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(2.0 if unicodedata.east_asian_width(character) in "WFA" else 1.0 for character in text)


@lru_cache(maxsize=4096)
def heading_width(text: str) -> float:
    """Wide enough that short lines stay whole, and long ones wrap twice at most and never inside a word."""
    longest_word = max((len(word) for word in re.findall(r"[!-~]+", text)), default=0)
    longest_line = max(map(text_width, text.split("\n")))
    return max(longest_word, longest_line if longest_line <= _LONGEST_UNWRAPPED else longest_line / 2 + 2)


@lru_cache(maxsize=4096)
def height_for(text: str, width: float) -> float:
    """The height of a row in which `text` wraps within `width`."""
    lines = 1
    used = 0.0
    if text.isascii():
        width /= _LATIN_LETTER
    for word in re.findall(r"[!-~]+ *|.|\n", text):
        needed = text_width(word.rstrip())
        if word == "\n" or (used and used + needed > width - 1):
            lines = lines + 1
            used = 0.0
        lines += math.ceil(needed / width) - 1 if needed else 0
        used += text_width(word)
    return ROW_HEIGHT + (lines - 1) * LINE_HEIGHT


def value_width(block: Block, lang: Language, *, in_steps: bool = False) -> float:
    """The width of the block's widest value in its number format.

    `in_steps` it seldom changes with the inputs, so that the workbooks of a batch can share their shell.
    """
    if block.values.dtype == object:
        if in_steps and block.role is Role.WORKING and all(isinstance(value, str) for value in block.values.flat):
            return _USUAL_TEXT
        return max(text_width(v[lang] if isinstance(v, Text) else str(v)) for v in block.values.flat)
    number_format = block.term.unit.number_format
    if "E+" in number_format:
        return len(number_format) + 2
    if number_format == "General":
        return 8
    largest = float(np.fmax.reduce(np.abs(block.values), axis=None, initial=1.0))
    if in_steps and "," in number_format:
        largest = next((step for step in _STEPS if largest <= step), largest)
    digits = len(f"{min(largest, 1e18) * (100 if '%' in number_format else 1):,.0f}")
    return 1 + digits + len(number_format.partition(".")[2]) + 1
