"""These judge what a run of labels is when no header says: ages, periods, length classes or grades."""

import math
import re
from collections.abc import Callable, Collection, Sequence
from itertools import pairwise

from workbook_engine.records.files.grid import Cell, CellError, shown
from workbook_engine.records.layout.table_shape import BY_YEAR_AND_AGE
from workbook_engine.records.values.class_labels import read_age, read_length
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.names import is_statistic, plain, totalled
from workbook_engine.records.values.numbers import is_number, is_unknown, number_or_nan

_NUMBERED = re.compile(r"\d|当[歳才]|^#|^[Ⅰ-Ⅻ]|^[IVX]+(?![A-Za-z])")
_AGE_WORD = re.compile(r"age|^x\d\d?$|[歳才齢令세]|^[iv]+\+?$|^\d\+\+?$")
_DECEMBER_TO_JANUARY = -11
# A run of ages begins by this age and ends by that, and the ages of landed fish end sooner still.
_LATEST_FIRST_AGE = 3
_OLDEST_AGE = 60
_OLDEST_LANDED = 20


def is_summary(cell: Cell) -> bool:
    """Say whether a label marks a total or a mean."""
    return isinstance(cell, str) and cell != "" and (totalled(cell) is not None or is_statistic(cell))


def is_figure(cell: Cell) -> bool:
    """Say whether a cell is a number that could be no year or date."""
    return is_number(cell) and not period_or_none(cell)


def could_be_on_axis(cell: Cell) -> bool:
    """Say whether a label may be an age, a period or a length, even a mistyped one.

    Such a column is kept with its neighbours, so that a slip in its label is refused and its figures are not silently
    lost.
    """
    return bool(_NUMBERED.search(shown(cell)) or is_unknown(cell) or period_or_none(cell))


def is_axis(cells: Sequence[Cell]) -> bool:
    """Say whether cells are labels in a row and not values: worded ones, or numbers in even steps."""
    labels = [cell for cell in cells if not is_summary(cell)]
    if len(labels) < 2:
        return False
    steps = {round(after - before, 6) for before, after in pairwise(bare_numbers(labels))}
    steps.discard(_DECEMBER_TO_JANUARY)
    is_evenly_spaced = len(steps) == 1 and steps != {0}
    return is_evenly_spaced or _worded_role(labels) is not None


def role_of_labels(cells: Sequence[Cell], kind: str, others: Collection[str], era: bool) -> str | None:
    """Guess from their look whether labels are ages, periods, lengths or grades, or return None if unclear.

    `kind` is the kind of table, and `others` are the roles that it already has. `era` says that `--era` was given, so
    that small whole numbers may be years. Labels that are mostly other words count as grades.
    """
    labels = list(dict.fromkeys(cell for cell in cells if cell != "" and not is_summary(cell)))
    if not labels:
        return None
    if role := _worded_role(labels):
        return role
    if kind in BY_YEAR_AND_AGE and all(re.fullmatch(r"a_?\d\d?\+?", plain(shown(label))) for label in labels):
        return "age"
    numbers = bare_numbers(labels)
    is_worded = 2 * len(numbers) <= len(labels)
    if is_worded:
        return "grade"
    return _role_of_numbers(numbers, kind, others, era)


def _worded_role(labels: Sequence[Cell]) -> str | None:
    """Return `age`, `date` or `length_cm` if most labels say so themselves, as `1歳`, `4月` and `20～21` do."""
    tests: dict[str, Callable[[Cell], object]] = {
        "age": lambda cell: _AGE_WORD.search(plain(shown(cell))) and read_age(cell),
        "date": period_or_none,
        "length_cm": lambda cell: not all(map(math.isnan, read_length(cell)[1:])),
    }
    shares = {role: sum(_passes(test, cell) for cell in labels) / len(labels) for role, test in tests.items()}
    if re.search("[歳才]", shown(labels[-1])) and shares["age"] and all(map(is_number, labels[:-1])):
        return "age"  # 0, 1, 2歳以上
    role = max(shares, key=lambda role: shares[role])
    return role if shares[role] > 0.5 else None


def _passes(test: Callable[[Cell], object], cell: Cell) -> bool:
    """Say whether a cell passes a test. A cell that the test cannot read is of another kind, and fails."""
    try:
        return bool(test(cell))
    except CellError:
        return False


def bare_numbers(labels: Sequence[Cell]) -> list[float]:
    """Return the labels that are bare numbers, an open last one such as `6+` included."""
    cells = [re.sub(r"(\+|以上|=<)$", "", cell) if isinstance(cell, str) else cell for cell in labels]
    return [number_or_nan(cell, "," if "," in shown(cell) else ".") for cell in cells if is_number(cell)]


def wrap_like_months(numbers: Sequence[float]) -> bool:
    """Say whether numbers count up to 12 and go on from 1."""
    steps = {after - before for before, after in pairwise(numbers)}
    return steps == {1, _DECEMBER_TO_JANUARY} and max(numbers) == 12 and min(numbers) == 1


def _role_of_numbers(numbers: list[float], kind: str, others: Collection[str], era: bool) -> str | None:
    """Return the role of bare numbers, from their size and from what the kind of table still lacks.

    Numbers that run past 12 into 1 can only be months. Otherwise a table by year and age takes them for whichever of
    the two it lacks, and a key or aged fish for ages or lengths. In a counts table that has its class already they can
    only be periods. Without one, small whole numbers are ages and larger ones lengths. None means that they could be
    either, or neither.
    """
    has_class = any(role in others for role in ("grade", "length_cm", "lower"))
    whole = all(number.is_integer() for number in numbers)
    if wrap_like_months(numbers):
        return "month" if kind == "counts" else None
    like_ages = min(numbers) <= _LATEST_FIRST_AGE and max(numbers) <= _OLDEST_AGE
    if kind in BY_YEAR_AND_AGE:
        if "age" in others or not (others or like_ages):
            return "year"
        return "age"
    if kind != "counts":
        if "age" not in others and (has_class or like_ages):
            return "age"
        return "length_cm"
    if has_class or "age" in others:
        if sorted(numbers) == list(range(1, 13)) and "length_cm" not in others:
            return "month"
        return "year" if era and whole else None
    if like_ages and whole and max(numbers) <= _OLDEST_LANDED:
        return "age"
    if min(numbers) > _LATEST_FIRST_AGE and (max(numbers) > _OLDEST_LANDED or not whole):
        return "length_cm"
    return None
