"""Notices: a live check in the workbook, and the same finding by NumPy as a warning or a refusal."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Context, Decimal
from string import Formatter
from typing import Any

import numpy as np

from workbook_engine.book import Axis, Block, Expr
from workbook_engine.book.block import Formula, is_blank
from workbook_engine.book.functions import FIXED, ROUND, joined
from workbook_engine.frame import words as say
from workbook_engine.frame.remark import Level, Remark
from workbook_engine.text import Language, Text

LONGEST_LIST = 54  # characters, past which no label is added
AND_MORE = "…"
LABEL_DECIMALS = 4
_GUARD_DIGITS = 5  # rounded there first, a figure that is half way rounds up whatever its last bits


# worth knowing, but it leaves the overall check as it is


@dataclass(frozen=True, eq=False)
class Notice:
    """`when` is the sheet's condition and `holds` is NumPy's, each worked out on its own.

    With `over`, both go label by label, and `{}` in the sentence lists the labels concerned. Named fields in the
    sentence are `figures`. `uses` are thresholds and other single cells that belong on the Checks sheet.
    Notices with the same topic share a row on the first sheet.
    """

    remark: Remark
    when: Formula
    holds: object
    over: Axis | None = None
    figures: Mapping[str, Block] = field(default_factory=dict)
    uses: Sequence[Block] = ()
    labels: Block | None = None  # what to list, where the axis's own labels would not do

    @property
    def code(self) -> str:
        return self.remark.code

    @property
    def level(self) -> Level:
        return self.remark.level

    @property
    def raised(self) -> bool:
        return bool(np.any(np.asarray(self.holds)))

    @property
    def listed_labels(self) -> Block:
        assert self.over is not None
        return self.over.labels if self.labels is None else self.labels

    def but(self, **changes: Any) -> "Notice":
        """With another level or topic."""
        return replace(self, remark=replace(self.remark, **changes))

    def lists_so_far(self, lang: Language) -> list[str]:
        """At each label, the labels concerned up to there."""
        lists, running = [], ""
        for label, concerned in zip(self.listed_labels.values, np.asarray(self.holds), strict=True):
            if concerned and len(running) > LONGEST_LIST:
                running = running.removesuffix(AND_MORE) + AND_MORE
            elif concerned:
                running += (say.COMMA[lang] if running else "") + _spoken(label, lang)
            lists.append(running)
        return lists

    def message(self) -> Text:
        """The sentence with NumPy's findings in it."""

        def in_language(lang: Language) -> str:
            names = self.lists_so_far(lang)[-1] if self.over else ""
            return self.remark[lang].format(names, **{name: _fixed(block) for name, block in self.figures.items()})

        return Text(in_language("en"), in_language("ja"))

    def live_message(self, names: Expr | None, lang: Language) -> Expr:
        """The sentence as a formula, ready to be followed by another."""
        parts: list[Expr | str] = []
        for words, name, _, _ in Formatter().parse((self.remark + say.SPACE)[lang]):
            parts += [words] if words else []
            if name:
                parts.append(_live_fixed(self.figures[name]))
            elif name == "" and names is not None:
                parts.append(names)
        return joined(*parts)

    def room(self) -> Text:
        """About the longest that the sentence gets."""
        names = "0 " * (min(LONGEST_LIST + 8, 3 * self.over.size + 2) // 2) if self.over else ""
        return self.remark.format(names, **dict.fromkeys(self.figures, "0,000,000"))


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
