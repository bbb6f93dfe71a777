"""A sentence with figures in it, twice over: as a formula, and in words from NumPy's values."""

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Context, Decimal
from string import Formatter

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.book import Block, Expr
from workbook_engine.book.block import is_blank
from workbook_engine.book.functions import FIXED, ROUND, joined
from workbook_engine.frame import words as say
from workbook_engine.text import LANGUAGES, Language, Text, verbatim

LONGEST_LIST = 54  # characters, past which no label is added
AND_MORE = "…"
LABEL_DECIMALS = 4
_GUARD_DIGITS = 5  # rounded there first, a figure that is half way rounds up whatever its last bits


def lists_so_far(labels: Block, concerned: ArrayLike, lang: Language) -> list[str]:
    """At each label, the labels concerned up to there."""
    lists = []
    running = ""
    for label, is_concerned in zip(labels.values, np.asarray(concerned), strict=True):
        if is_concerned and len(running) > LONGEST_LIST:
            running = running.removesuffix(AND_MORE) + AND_MORE
        elif is_concerned:
            running += (say.COMMA[lang] if running else "") + _spoken(label, lang)
        lists.append(running)
    return lists


def in_words(
    sentence: Text, figures: Mapping[str, Block], labels: Block | None = None, concerned: ArrayLike = ()
) -> Text:
    """`{}` in the sentence lists the labels concerned, and named fields are `figures`."""
    names = Text(
        *(lists_so_far(labels, concerned, lang)[-1] if labels is not None else "" for lang in reversed(LANGUAGES))
    )
    return sentence.format(names, **{name: _fixed(block) for name, block in figures.items()})


def as_formula(sentence: Text, figures: Mapping[str, Block], names: Expr | None, lang: Language) -> Expr:
    parts: list[Expr | str] = []
    for words, name, _, _ in Formatter().parse(sentence[lang]):
        parts += [words] if words else []
        if name:
            parts.append(_live_fixed(figures[name]))
        elif name == "" and names is not None:
            parts.append(names)
    return joined(*parts, *[""] * (len(parts) < 2))


def longest(sentence: Text, figures: Mapping[str, Block], labels: int = 0) -> Text:
    """About the longest that the sentence gets."""
    names = "0 " * (min(LONGEST_LIST + 8, 3 * labels + 2) // 2) if labels else ""
    return sentence.format(names, **{name: "0 " * _room(block) for name, block in figures.items()})


def _spoken(label: object, lang: Language) -> str:
    if isinstance(label, Text):
        return label[lang]
    if is_blank(label):
        return ""
    return label if isinstance(label, str) else f"{float(_half_up(float(label), LABEL_DECIMALS)):.15g}"  # type: ignore[arg-type]


def _half_up(number: float, decimals: int) -> Decimal:
    return Decimal(f"{number:.15g}").quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP, Context(prec=400)) + 0


def _room(block: Block) -> int:
    """In pairs of characters. A text has the room of a name, or of what it holds."""
    if block.holds_text:
        return max(8, len(str(verbatim(block.values.item()).ja)))
    return 4


def _style(number_format: str) -> tuple[int | None, bool, bool]:
    """Decimals, or None for as many as it has up to a few; whether it is a percentage; whether thousands are parted."""
    if number_format == "General":
        decimals = None
    else:
        decimals = number_format.partition(".")[2].count("0")
    return decimals, "%" in number_format, "," in number_format


def formatted(number: float, number_format: str) -> str:
    """As a cell with that format shows it."""
    decimals, percent, commas = _style(number_format)
    if not np.isfinite(number) or "E+" in number_format:
        return f"{number:.3E}"
    if decimals is None:
        return _spoken(number, "en")
    rounded = _half_up(float(_half_up(number * (100 if percent else 1), decimals + _GUARD_DIGITS)), decimals)
    return format(rounded, ",f" if commas else "f") + "%" * percent


def _fixed(block: Block) -> Text:
    if block.holds_text:
        return verbatim(block.values.item())
    return verbatim(formatted(float(block.numbers), block.term.unit.number_format))


def _live_fixed(block: Block) -> Expr:
    if block.holds_text:
        return block
    if "E+" in block.term.unit.number_format:
        raise ValueError(f"{block.term.en!r} needs a format with fixed decimals to stand in a sentence")
    decimals, percent, commas = _style(block.term.unit.number_format)
    if decimals is None:
        return ROUND(block, LABEL_DECIMALS)
    rounded = ROUND(ROUND(block * 100 if percent else block, decimals + _GUARD_DIGITS), decimals)
    digits = FIXED(rounded, decimals, *[True] * (not commas))
    if percent:
        return joined(digits, "%")
    return digits
