"""A rule says what may be typed into an input cell."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbook_engine.text import Language, Text
from workbook_engine.text import ranges as say

# Far above any count or effort, and low enough that squares and sums of squares stay finite.
LARGEST = 1e15
LONGEST_NAME = 100
_LONGEST_NUMBER = 40
_DIGITS = re.compile(r"[-+]?(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+|(?=\.[0-9]))(?:\.[0-9]*)?(?:[eE][-+]?[0-9]{1,2})?")
# What may follow the oldest age. The first of a language's marks is the one that is written.
PLUS_MARKS: dict[Language, tuple[str, ...]] = {"en": ("+",), "ja": ("歳以上", "+", "＋")}


@dataclass(frozen=True)
class Rule:
    """A rule sets limits on a number, or with `text` on a name. An empty cell breaks no rule."""

    minimum: float = -LARGEST
    maximum: float = LARGEST
    above_minimum: bool = False
    whole: bool = False
    text: bool = False
    longest: int = LONGEST_NAME
    or_older: bool = False  # an age may be followed by a plus mark

    def out_of_range(self, values: NDArray[np.float64]) -> NDArray[np.bool_]:
        """Flag the numbers that lie outside the limits, which is what the sheet itself can check."""
        if self.above_minimum:
            too_low = values <= self.minimum
        else:
            too_low = values < self.minimum
        return np.asarray(too_low | (values > self.maximum))

    def broken_by(self, values: NDArray[Any]) -> NDArray[np.bool_]:
        """Flag the values that break the rule in any way."""
        if self.text:
            return np.reshape([len(name) > self.longest for name in values.flat], values.shape)
        broken = self.out_of_range(values)
        if self.whole:
            has_fraction = np.abs(values - np.round(values)) > 0
            broken = broken | has_fraction
        return np.asarray(broken)

    def describe(self) -> Text:
        """Say in words what may be typed, as in "a whole number of 0 or more"."""
        if self.text:
            return say.NAME.format(self.longest)
        if self.or_older:
            return say.AGE
        return say.number_between(
            None if self.minimum == -LARGEST else self.minimum,
            None if self.maximum == LARGEST else self.maximum,
            above=self.above_minimum,
            whole=self.whole,
        )


def plus_age(entry: object, lang: Language) -> float | None:
    """Return the 10 of `10+`, in just the spellings that the sheet's own formula takes.

    That formula cuts off the mark, and reads what is left with VALUE, which allows wide digits and spaces round them.
    """
    if not isinstance(entry, str):
        return None
    mark = next(filter(entry.endswith, PLUS_MARKS[lang]), None)
    return spelled_number(entry.removesuffix(mark)) if mark else None


def spelled_number(text: str) -> float | None:
    """Return the number that `text` spells in digits of either width, with any sign, separators and exponent."""
    text = unicodedata.normalize("NFKC", text).strip().replace("−", "-")
    if len(text) <= _LONGEST_NUMBER and _DIGITS.fullmatch(text):
        return float(text.replace(",", ""))
    return None


ANY_NUMBER = Rule()
NOT_NEGATIVE = Rule(0)
POSITIVE = Rule(0, above_minimum=True)
PROPORTION = Rule(0, 1)
NAME = Rule(text=True)
