"""This module estimates the room that words and numbers need, in Excel's character widths and in points."""

import math
import re
import unicodedata
from functools import lru_cache

import numpy as np

from workbook_engine.book.block import Block, Role
from workbook_engine.text import Language, Text

LINE_HEIGHT = 15.0
ROW_HEIGHT = 18.0
PIXELS_PER_POINT = 4 / 3

_PIXELS_PER_CHARACTER = 7
_COLUMN_PADDING = 5  # pixels
_FULL_WIDTH = "WFA"  # Unicode's classes of characters that a Japanese font draws twice as wide
_LATIN_LETTER = 0.92  # in running English, of the digit by which Excel measures a column
_LATIN_WORD = re.compile(r"[!-~]+")
# A line may break after a Latin word with its spaces, and after any other character.
_UNBREAKABLE = re.compile(r"[!-~]+ *|.|\n")
_LONGEST_UNWRAPPED = 14
_USUAL_TEXT = 14
_GENERAL_NUMBER = 8
_SIGN_AND_POINT = 2
_STEPS = (9_999, 999_999, 999_999_999)
_LARGEST_MEASURED = 1e18
_TEXTS_KEPT = 2**15


def column_pixels(width: float) -> float:
    """Return the pixels that a column of that width takes."""
    return _PIXELS_PER_CHARACTER * width + _COLUMN_PADDING


@lru_cache(maxsize=_TEXTS_KEPT)
def text_width(text: str) -> float:
    """Return the width of `text` on one line."""
    return sum(2.0 if unicodedata.east_asian_width(character) in _FULL_WIDTH else 1.0 for character in text)


@lru_cache(maxsize=_TEXTS_KEPT)
def heading_width(text: str) -> float:
    """Return a width in which short lines stay whole, and long ones wrap twice at most and never inside a word."""
    longest_word = max(map(len, _LATIN_WORD.findall(text)), default=0)
    longest_line = max(map(text_width, text.split("\n")))
    if longest_line > _LONGEST_UNWRAPPED:
        longest_line = longest_line / 2 + 2
    return max(longest_word, longest_line)


def height_for(text: str, width: float) -> float:
    """Return the height of a row in which `text` wraps within `width`."""
    return ROW_HEIGHT + (lines_for(text, width) - 1) * LINE_HEIGHT


@lru_cache(maxsize=_TEXTS_KEPT)
def lines_for(text: str, width: float) -> int:
    """Count the lines that `text` takes when it wraps within `width`."""
    if text.isascii():
        width /= _LATIN_LETTER
    lines = 1
    used = 0.0
    for piece in _UNBREAKABLE.findall(text):
        needed = text_width(piece.rstrip())
        overflows = used > 0 and used + needed > width - 1
        if piece == "\n" or overflows:
            lines += 1
            used = 0.0
        if needed > width:  # a word that is longer than the line is cut
            lines += math.ceil(needed / width) - 1
        used += text_width(piece)
    return lines


def value_width(block: Block, lang: Language, *, in_steps: bool = False) -> float:
    """Return the width of the block's widest value in its number format.

    With `in_steps` the width seldom changes with the inputs, so that the workbooks of a batch can share their shell.
    """
    if block.values.dtype == object:
        return _words_width(block, lang, in_steps=in_steps)
    number_format = block.term.unit.number_format
    if "E+" in number_format:
        return len(number_format) + _SIGN_AND_POINT
    if number_format == "General":
        return _GENERAL_NUMBER
    largest = _largest_size(block)
    if in_steps and "," in number_format:
        largest = next((step for step in _STEPS if largest <= step), largest)
    largest = min(largest, _LARGEST_MEASURED)
    if "%" in number_format:
        largest *= 100
    whole_part = f"{largest:,.0f}"
    decimals = number_format.partition(".")[2]
    return len(whole_part) + len(decimals) + _SIGN_AND_POINT


def _largest_size(block: Block) -> float:
    """Return the largest absolute value in a block of numbers, but at least 1. Empty cells do not count."""
    if block.values.size == 1:  # most blocks, for which NumPy's call would cost more than all the rest
        return max(1.0, abs(block.value))  # with NaN second, `max` keeps the 1
    return float(np.fmax.reduce(np.abs(block.values), axis=None, initial=1.0))


def _words_width(block: Block, lang: Language, *, in_steps: bool) -> float:
    """Return the width of a block of words. Plain strings in a working block come from the inputs, and so vary."""
    values = block.values.ravel()
    varies = block.role is Role.WORKING and all(isinstance(value, str) for value in values)
    if in_steps and varies:
        return _USUAL_TEXT
    return max(text_width(value[lang] if isinstance(value, Text) else str(value)) for value in values)
