"""A sentence with figures in it, twice over: as a formula, and in words from NumPy's values."""

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Context, Decimal
from string import Formatter

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.book import Block, Expr
from workbook_engine.book.block import is_blank
from workbook_engine.book.functions import FIXED, ROUND, joined
from workbook_engine.formats.format1.frame import words as say_then
from workbook_engine.text import LANGUAGES, Language, Text

LONGEST_LIST = 54  # characters, past which no label is added
AND_MORE = "…"
LABEL_DECIMALS = 4
_GUARD_DIGITS = 5  # rounded there first, a figure that is half way rounds up whatever its last bits


def lists_so_far(labels: Block, concerned: ArrayLike, lang: Language) -> list[str]:
    """At each label, the labels concerned up to there."""
    lists, running = [], ""
    for label, is_concerned in zip(labels.values, np.asarray(concerned), strict=True):
        if is_concerned and len(running) > LONGEST_LIST:
            running = running.removesuffix(AND_MORE) + AND_MORE
        elif is_concerned:
            running += (say_then.COMMA[lang] if running else "") + _spoken(label, lang)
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
    """Ready to be followed by another sentence."""
    parts: list[Expr | str] = []
    for words, name, _, _ in Formatter().parse((sentence + say_then.SPACE)[lang]):
        parts += [words] if words else []
        if name:
            parts.append(_live_fixed(figures[name]))
        elif name == "" and names is not None:
            parts.append(names)
    return joined(*parts)


def longest(sentence: Text, figures: Mapping[str, Block], labels: int = 0) -> Text:
    """About the longest that the sentence gets."""
    names = "0 " * (min(LONGEST_LIST + 8, 3 * labels + 2) // 2) if labels else ""
    return sentence.format(names, **dict.fromkeys(figures, "0,000,000"))


def _spoken(label: object, lang: Language) -> str:
    if isinstance(label, Text):
        return label[lang]
    if is_blank(label):
        return ""
    return label if isinstance(label, str) else f"{float(_half_up(float(label), LABEL_DECIMALS)):.15g}"  # type: ignore[arg-type]


def _half_up(number: float, decimals: int) -> Decimal:
    return Decimal(f"{number:.15g}").quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP, Context(prec=400)) + 0


def _style(block: Block) -> tuple[int, bool]:
    """Decimals, and whether it is a percentage."""
    number_format = block.term.unit.number_format
    return number_format.partition(".")[2].count("0"), "%" in number_format


def _fixed(block: Block) -> str:
    decimals, percent = _style(block)
    guarded = _half_up(float(block.numbers) * (100 if percent else 1), decimals + _GUARD_DIGITS)
    return f"{_half_up(float(guarded), decimals):,f}" + "%" * percent


def _live_fixed(block: Block) -> Expr:
    decimals, percent = _style(block)
    digits = FIXED(ROUND(ROUND(block * 100 if percent else block, decimals + _GUARD_DIGITS), decimals), decimals)
    return joined(digits, "%") if percent else digits
