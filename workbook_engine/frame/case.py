"""A case is all that a workbook holds besides its formulas."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Axis, Block, Role, Rule, fixed_axis
from workbook_engine.book.block import Selectable
from workbook_engine.book.functions import echo
from workbook_engine.frame import words as say
from workbook_engine.limits import check_size
from workbook_engine.text import Language, Term
from workbook_engine.version import WORKBOOK_FORMAT

OR_OLDER = "_or_older"  # after an input's name: which of its cells hold a plus group, such as 10+
_SMALLEST_STORED = 1e-300  # a little above where Excel flushes a number to 0
_Kind = TypeVar("_Kind")


class SettingError(ValueError):
    """A setting is of the wrong type or is no size, which only a damaged stamp can bring about."""


@dataclass(frozen=True)
class Case:
    """A case is what a method lays out, whether it comes from options, from a saved file, or is an empty template.

    `settings` (JSON) fix every address and formula. `inputs` are the yellow cells, by name; any may be missing.
    `solved` holds the pink cells as a file has them, and is None where the engine should solve afresh.
    A setting that the case lacks, as one from an older format may, reads as 0, false or empty.

    Where the method is one part of a larger workbook, `feeds` are the blocks of earlier parts that stand in for inputs.
    """

    method: str
    lang: Language
    settings: Mapping[str, object]
    inputs: Mapping[str, Any] = field(default_factory=dict)
    solved: Mapping[str, Any] | None = None
    provenance: Sequence[str] = ()
    format: int = WORKBOOK_FORMAT
    feeds: Mapping[str, Block] = field(default_factory=dict)

    def size(self, setting: str, limit: str | None = None) -> int:
        """Return a setting that sizes the workbook, refusing one that is below 1 or above its limit.

        Settings also come from saved files, so they cannot be trusted. `limit` names the limit to apply, where its name
        is not the setting's own.
        """
        size = self.whole(setting)
        if size < 1:
            raise SettingError(f"{setting} = {size!r}")
        return check_size(limit or setting, size)

    def afresh(self) -> "Case":
        """Return the same case in today's format, with its pink cells to be solved again."""
        return replace(self, solved=None, format=WORKBOOK_FORMAT)

    def whole(self, setting: str) -> int:
        """Return a setting that is a whole number."""
        return self._setting(setting, int)

    def flag(self, setting: str) -> bool:
        """Return a setting that is true or false."""
        return self._setting(setting, bool)

    def choice(self, setting: str) -> str:
        """Return a setting that is a word."""
        return self._setting(setting, str)

    def choices(self, setting: str) -> list[str]:
        """Return a setting that is a list of words."""
        return self._setting(setting, list)

    def _setting(self, name: str, kind: type[_Kind]) -> _Kind:
        """Return a setting, or the 0, false or empty value of `kind` if it is missing. Another type is refused."""
        value = self.settings.get(name)
        if value is None:
            return kind()
        if not isinstance(value, kind):
            raise SettingError(f"{name} = {value!r}")
        return value

    def is_fed(self, name: str) -> bool:
        """Say whether an earlier part gives the input `name`."""
        return name in self.feeds

    def input(self, name: str, term: Term, axes: tuple[Axis, ...], rule: Rule) -> Block:
        """Declare yellow cells. Their `values` are what was entered: NaN, or "" for names, where nothing was.

        An input that is fed gets formulas in place of yellow cells. Those give "" where a yellow cell would be blank.
        """
        if self.is_fed(name):
            return _fed(self.feeds[name], name, term, axes)
        shape = tuple(axis.size for axis in axes)
        entered = self.inputs.get(name)
        values = _as_names(entered, shape) if rule.text else as_stored(entered, shape)
        if self.feeds:
            values = _padded(values, shape)
        marks = None
        if rule.or_older:
            marks = as_stored(self.inputs.get(name + OR_OLDER), shape) > 0
        return Block(term, axes, Role.INPUT, values, name=name, rule=rule, or_older=marks)


def _fed(source: Block, name: str, term: Term, axes: tuple[Axis, ...]) -> Block:
    """Make formula cells that stand in for a yellow input by repeating `source`, an earlier part's result.

    `axes` are the later part's own, and must match those of `source` in order and size.
    """
    cell: Selectable = source
    for theirs, ours in zip(source.axes, axes, strict=True):
        cell = cell.along(theirs, ours)
    return Block(
        term=term,
        axes=axes,
        role=Role.WORKING,
        values=source.values,
        formula=echo(cell),
        name=name,
        scale=source.scale,
        or_older=source.or_older,
    )


def _padded(values: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    """Return `values` extended to `shape` with empty cells at the end of each axis.

    A part that is fed by an earlier one takes over that part's spare rows and ages, but its own inputs were drafted
    without them.
    """
    whole = np.full(shape, "" if values.dtype == object else np.nan, dtype=values.dtype)
    whole[tuple(map(slice, values.shape))] = values[()]
    return whole


def _as_names(names: object, shape: tuple[int, ...]) -> NDArray[Any]:
    if names is None:
        return np.full(shape, "", dtype=object)
    return np.asarray(names, dtype=object)


def as_stored(numbers: object, shape: tuple[int, ...]) -> NDArray[Any]:
    """Round numbers to the 15 digits that a spreadsheet keeps, so that NumPy and the sheet start alike.

    A number too small for Excel to hold becomes 0. None stands for nothing entered, and gives NaN in the given `shape`.
    """
    if numbers is None:
        return np.full(shape, np.nan)
    exact = np.asarray(numbers, dtype=float)
    rounded = [0.0 if abs(number) < _SMALLEST_STORED else float(f"{number:.15g}") for number in exact.ravel().tolist()]
    return np.reshape(rounded, exact.shape)


def iteration_axis(case: Case) -> Axis:
    """Make the axis of as many iterations as the case's settings ask for."""
    return fixed_axis(say.ITERATION, range(1, case.size("iterations") + 1), say.ITERATION_PATTERN)
