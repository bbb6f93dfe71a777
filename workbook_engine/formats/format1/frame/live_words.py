"""A sentence with figures in it, twice over: as a formula, and in words from NumPy's values."""

from collections.abc import Mapping
from string import Formatter

from numpy.typing import ArrayLike

from workbook_engine.book import Block, Expr
from workbook_engine.book.functions import FIXED, ROUND, joined
from workbook_engine.frame import words as say
from workbook_engine.frame.live_words import _GUARD_DIGITS, LONGEST_LIST, _half_up, lists_so_far
from workbook_engine.text import LANGUAGES, Language, Text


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
    for words, name, _, _ in Formatter().parse((sentence + say.SPACE)[lang]):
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
