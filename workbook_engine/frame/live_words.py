"""This module makes a sentence with figures in it twice over: as a formula, and in words from NumPy's values."""

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Context, Decimal
from string import Formatter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.book import Block, Expr
from workbook_engine.book.block import is_blank
from workbook_engine.book.functions import CHAR, FIXED, ROUND, joined
from workbook_engine.frame import words as say
from workbook_engine.text import Language, Text, verbatim

LONGEST_LIST = 54  # characters, past which no label is added
AND_MORE = "…"
LABEL_DECIMALS = 4

_LINE_FEED = 10
_GUARD_DIGITS = 5  # rounded there first, a figure that is half way rounds up whatever its last bits
_ALL_DIGITS = Context(prec=400)  # enough for the largest float with its decimals
# Room is measured in a stand-in text, which can wrap after every pair of characters.
_PAIR = "0 "
_PAIRS_IN_NUMBER = 4
_PAIRS_IN_NAME = 8
_LABEL_WITH_COMMA = 3  # characters
_LAST_LABEL = 8  # characters by which a list may pass `LONGEST_LIST`


class _NumberStyle(NamedTuple):
    """This is what a sentence needs to know of an Excel number format."""

    decimals: int | None  # None stands for as many as the number has, up to a few
    is_percentage: bool
    parts_thousands: bool

    @classmethod
    def of(cls, number_format: str) -> "_NumberStyle":
        decimals = None if number_format == "General" else number_format.partition(".")[2].count("0")
        return cls(decimals, is_percentage="%" in number_format, parts_thousands="," in number_format)


def lists_so_far(labels: Block, concerned: ArrayLike, lang: Language) -> list[str]:
    """Return, for each label, the list of the labels that are concerned up to there."""
    lists = []
    running = ""
    for label, is_concerned in zip(labels.values, np.asarray(concerned), strict=True):
        if is_concerned:
            running = _extended(running, _label_in_words(label, lang), lang)
        lists.append(running)
    return lists


def in_words(
    sentence: Text, figures: Mapping[str, Block], labels: Block | None = None, concerned: ArrayLike = ()
) -> Text:
    """Fill the sentence from NumPy's values. Its `{}` lists the labels concerned, and named fields are `figures`."""
    if labels is None:
        names = verbatim("")
    else:
        names = Text(en=lists_so_far(labels, concerned, "en")[-1], ja=lists_so_far(labels, concerned, "ja")[-1])
    return sentence.format(names, **{name: _figure_in_words(block) for name, block in figures.items()})


def as_formula(sentence: Text, figures: Mapping[str, Block], names: Expr | None, lang: Language) -> Expr:
    """Return the formula that says what `in_words` says. `names` is the cell that lists the labels concerned."""
    parts: list[Expr | str] = []
    for words, field_name, _, _ in Formatter().parse(sentence[lang]):
        parts += _with_line_breaks(words)
        if field_name:
            parts.append(_figure_as_formula(figures[field_name]))
        elif field_name == "" and names is not None:
            parts.append(names)
    if len(parts) < 2:  # a lone figure becomes text only by being joined to something
        parts.append("")
    return joined(*parts)


def longest(sentence: Text, figures: Mapping[str, Block], labels: int = 0) -> Text:
    """Return a stand-in text about as long as the filled sentence can get, by which its cell is sized.

    `labels` is the most labels that the sentence's list could name.
    """
    list_length = 0
    if labels:
        list_length = min(LONGEST_LIST + _LAST_LABEL, _LABEL_WITH_COMMA * labels + len(_PAIR))
    names = _PAIR * (list_length // len(_PAIR))
    return sentence.format(names, **{name: _PAIR * _pairs_for(block) for name, block in figures.items()})


def formatted(number: float, number_format: str) -> str:
    """Return the number as a cell with that format shows it."""
    if not np.isfinite(number) or "E+" in number_format:
        return f"{number:.3E}"
    style = _NumberStyle.of(number_format)
    if style.decimals is None:
        return _label_in_words(number, "en")
    if style.is_percentage:
        number *= 100
    guarded = float(_half_up(number, style.decimals + _GUARD_DIGITS))
    digits = format(_half_up(guarded, style.decimals), ",f" if style.parts_thousands else "f")
    if style.is_percentage:
        return digits + "%"
    return digits


def _with_line_breaks(words: str) -> list[Expr | str]:
    """Spell each line break as a call, since not every program keeps one that stands in a formula's quotes."""
    first, *later = words.split("\n")
    parts: list[Expr | str] = [first] if first else []
    for line in later:
        parts.append(CHAR(_LINE_FEED))
        if line:
            parts.append(line)
    return parts


def _extended(running: str, label: str, lang: Language) -> str:
    """Add a label to a list, or mark the list as cut short if it is long already."""
    if len(running) > LONGEST_LIST:
        return running.removesuffix(AND_MORE) + AND_MORE
    if running:
        return running + say.COMMA[lang] + label
    return label


def _label_in_words(label: Any, lang: Language) -> str:
    if isinstance(label, Text):
        return label[lang]
    if is_blank(label):
        return ""
    if isinstance(label, str):
        return label
    rounded = float(_half_up(float(label), LABEL_DECIMALS))
    return f"{rounded:.15g}"


def _half_up(number: float, decimals: int) -> Decimal:
    """Round as a spreadsheet does: from 15 digits, and with a half going away from zero."""
    last_place = Decimal(1).scaleb(-decimals)
    rounded = Decimal(f"{number:.15g}").quantize(last_place, ROUND_HALF_UP, _ALL_DIGITS)
    return rounded + 0  # which turns -0 into 0


def _pairs_for(block: Block) -> int:
    """Return the room to allow for a figure in a sentence, in pairs of characters.

    A text gets the room of a usual name, or more if its present value is longer.
    """
    if block.holds_text:
        return max(_PAIRS_IN_NAME, len(verbatim(block.values.item()).ja))
    return _PAIRS_IN_NUMBER


def _figure_in_words(block: Block) -> Text:
    if block.holds_text:
        return verbatim(block.values.item())
    return verbatim(formatted(float(block.numbers), block.term.unit.number_format))


def _figure_as_formula(block: Block) -> Expr:
    """Return the formula that shows a cell as `formatted` does. It avoids TEXT, whose codes vary by locale."""
    if block.holds_text:
        return block
    number_format = block.term.unit.number_format
    if "E+" in number_format:
        raise ValueError(f"{block.term.en!r} needs a format with fixed decimals to stand in a sentence")
    style = _NumberStyle.of(number_format)
    if style.decimals is None:
        return ROUND(block, LABEL_DECIMALS)
    number = block * 100 if style.is_percentage else block
    rounded = ROUND(ROUND(number, style.decimals + _GUARD_DIGITS), style.decimals)
    if style.parts_thousands:
        digits = FIXED(rounded, style.decimals)
    else:
        without_commas = True
        digits = FIXED(rounded, style.decimals, without_commas)
    if style.is_percentage:
        return joined(digits, "%")
    return digits
