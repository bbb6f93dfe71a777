"""A case: all that a workbook holds besides its formulas."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Axis, Block, Role, Rule, fixed_axis
from workbook_engine.frame import words as say
from workbook_engine.limits import check_size
from workbook_engine.text import Language, Term
from workbook_engine.version import WORKBOOK_FORMAT

OR_OLDER = "_or_older"  # after an input's name: which of its cells hold a plus group, such as 10+
_Kind = TypeVar("_Kind")


class SettingError(ValueError):
    """A setting is of the wrong type or is no size, which only a damaged stamp can bring about."""


@dataclass(frozen=True)
class Case:
    """`settings` (JSON) fix every address and formula. `inputs` are the yellow cells, by name; any may be missing.

    `solved` holds the pink cells as a file has them, and is None where the engine should solve afresh.
    """

    method: str
    lang: Language
    settings: Mapping[str, object]
    inputs: Mapping[str, Any] = field(default_factory=dict)
    solved: Mapping[str, Any] | None = None
    provenance: Sequence[str] = ()
    format: int = WORKBOOK_FORMAT

    def size(self, setting: str, limit: str | None = None) -> int:
        """A size from the settings, held to its limit, because settings also come from files."""
        if (size := self.whole(setting)) < 1:
            raise SettingError(f"{setting} = {size!r}")
        return check_size(limit or setting, size)

    def afresh(self) -> "Case":
        """In today's format, and to be solved again. A setting that its own format lacked is 0, false or empty."""
        return replace(self, solved=None, format=WORKBOOK_FORMAT)

    def whole(self, setting: str) -> int:
        return self._setting(setting, int)

    def flag(self, setting: str) -> bool:
        return self._setting(setting, bool)

    def choice(self, setting: str) -> str:
        return self._setting(setting, str)

    def choices(self, setting: str) -> list[str]:
        return self._setting(setting, list)

    def _setting(self, name: str, kind: type[_Kind]) -> _Kind:
        if (value := self.settings.get(name)) is None:
            return kind()
        if not isinstance(value, kind):
            raise SettingError(f"{name} = {value!r}")
        return value

    def input(self, name: str, term: Term, axes: tuple[Axis, ...], rule: Rule) -> Block:
        """Declare yellow cells. Their `values` are what was entered: NaN, or "" for names, where nothing was."""
        shape = tuple(axis.size for axis in axes)
        entered = self.inputs.get(name)
        if rule.text:
            if entered is None:
                values = np.full(shape, "", dtype=object)
            else:
                values = np.asarray(entered, dtype=object)
        else:
            values = as_stored(entered, shape)
        if rule.or_older:
            marks = as_stored(self.inputs.get(name + OR_OLDER), shape) > 0
        else:
            marks = None
        return Block(term, axes, Role.INPUT, values, name=name, rule=rule, or_older=marks)


def as_stored(numbers: object, shape: tuple[int, ...]) -> NDArray[Any]:
    """Rounded to the 15 digits that every spreadsheet keeps, so NumPy and the sheet start from the same numbers."""
    if numbers is None:
        return np.full(shape, np.nan)
    exact = np.asarray(numbers, dtype=float)
    rounded = [0.0 if abs(number) < 1e-300 else float(f"{number:.15g}") for number in exact.ravel().tolist()]
    return np.reshape(rounded, exact.shape)


def iteration_axis(case: Case) -> Axis:
    return fixed_axis(say.ITERATION, range(1, case.size("iterations") + 1), say.ITERATION_PATTERN)
