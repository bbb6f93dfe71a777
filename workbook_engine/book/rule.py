"""What may be typed into an input cell."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbook_engine.text import Text
from workbook_engine.text import ranges as say

# Far above any count or effort, and low enough that squares and sums of squares stay finite.
LARGEST = 1e15
LONGEST_NAME = 100


@dataclass(frozen=True)
class Rule:
    """Limits on a number, or `text` for a name. An empty cell breaks no rule."""

    minimum: float = -LARGEST
    maximum: float = LARGEST
    above_minimum: bool = False
    whole: bool = False
    text: bool = False

    def out_of_range(self, values: NDArray[np.float64]) -> NDArray[np.bool_]:
        too_low = values <= self.minimum if self.above_minimum else values < self.minimum
        return np.asarray(too_low | (values > self.maximum))

    def broken_by(self, values: NDArray[Any]) -> NDArray[np.bool_]:
        if self.text:
            return np.reshape([len(name) > LONGEST_NAME for name in values.flat], values.shape)
        return np.asarray(self.out_of_range(values) | (self.whole & (np.abs(values - np.round(values)) > 0)))

    def describe(self) -> Text:
        if self.text:
            return say.NAME
        return say.number_between(
            None if self.minimum == -LARGEST else self.minimum,
            None if self.maximum == LARGEST else self.maximum,
            above=self.above_minimum,
            whole=self.whole,
        )


ANY_NUMBER = Rule()
NOT_NEGATIVE = Rule(0)
POSITIVE = Rule(0, above_minimum=True)
PROPORTION = Rule(0, 1)
NAME = Rule(text=True)
