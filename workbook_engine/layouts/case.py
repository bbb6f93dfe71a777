"""A case: all that a workbook holds besides its formulas."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Axis, Block, Role, Rule
from workbook_engine.limits import check_size
from workbook_engine.text import Language
from workbook_engine.text.terms import Term


@dataclass(frozen=True)
class Case:
    """`settings` (JSON) fix every address and formula. `inputs` are the yellow cells, by name; any may be missing.

    `solved` holds the pink cells as a file has them, and is None where the engine should solve afresh.
    """

    method: str
    lang: Language
    settings: Mapping[str, Any]
    inputs: Mapping[str, Any] = field(default_factory=dict)
    solved: Mapping[str, Any] | None = None
    provenance: Sequence[str] = ()

    def size(self, setting: str, limit: str | None = None) -> int:
        """A size from the settings, held to its limit, because settings also come from files."""
        size = self.settings[setting]
        if not isinstance(size, int) or size < 1:
            raise ValueError(f"{setting} = {size!r}")
        return check_size(limit or setting, size)

    def input(self, name: str, term: Term, axes: tuple[Axis, ...], rule: Rule) -> Block:
        """Declare yellow cells. Their `values` are what was entered: NaN, or "" for names, where nothing was."""
        shape = tuple(axis.size for axis in axes)
        entered = self.inputs.get(name)
        if rule.text:
            values = np.full(shape, "", dtype=object) if entered is None else np.asarray(entered, dtype=object)
        else:
            values = as_stored(entered, shape)
        return Block(term, axes, Role.INPUT, values, name=name, rule=rule)


def as_stored(numbers: object, shape: tuple[int, ...]) -> NDArray[Any]:
    """Rounded to the 15 digits that every spreadsheet keeps, so NumPy and the sheet start from the same numbers."""
    if numbers is None:
        return np.full(shape, np.nan)
    exact = np.asarray(numbers, dtype=float)
    rounded = [0.0 if abs(number) < 1e-300 else float(f"{number:.15g}") for number in exact.ravel().tolist()]
    return np.reshape(rounded, exact.shape)
