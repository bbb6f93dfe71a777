"""Turn the tables behind the keys into yellow cells and back, and say which key holds in each period."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats
from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns, length_at_age_draft
from workbook_engine.fishery.classes.inputs import graded_by_size, length_draft, require_classes
from workbook_engine.fishery.coverage.held import Timeline
from workbook_engine.fishery.key import words as about_keys
from workbook_engine.fishery.key.inputs import typed_key_draft
from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given, entered_rows
from workbook_engine.methods.series import MOST_KEYS, words_keys
from workbook_engine.methods.series import inputs_landings as landings
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.inputs_landings import Landed, When
from workbook_engine.methods.series.sheet_keys import key_input
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR
from workbook_engine.records import Table, fold
from workbook_engine.records.coverage.gaps import SHARE_THAT_MATTERS
from workbook_engine.text import Note, Text, listed, verbatim

_MONTHS = 12
_MOST_PERIODS_NAMED = 8
_ALL_YEAR = frozenset(range(1, _MONTHS + 1))
_TENURE_COLUMNS = ["first_year", "first_month", "last_month"]
_NUMBER = "number"  # the column that tells the keys apart in a table taken from a workbook


@dataclass(frozen=True)
class _Tenure:
    """A key holds in its months from its first year, until a key with a later first year takes over."""

    first_year: float = 0  # 0 for a key that holds from the beginning
    months: frozenset[int] = _ALL_YEAR


def key_draft(given: Given, sample: Table, by: str, means: Mapping[str, float]) -> Draft:
    """Return the classes, the ages and the cells of each key that `--key` holds. `sample` has the landed classes.

    Several keys share one list of classes, which has those of them all. Each key's cells are empty in the classes and
    ages that only the others have.
    """
    table = given.table("key")
    require_classes(table, by)
    if not table.frame.attrs.get("ages_are_sound", True):  # `recover_keys` found an age empty or typed twice
        raise InputError(say.TYPED_AGES)
    frames = _each_key(table)
    has_only_first_key = list(frames) == [1]
    if has_only_first_key:
        return typed_key_draft(given, sample, by) | Draft({"key": "typed"})

    _check_count(max(frames))
    every_class = replace(table, frame=_all_classes(table, by, means))
    if by == "length":
        landings.refuse_overlap(every_class)
    draft = typed_key_draft(given, sample, by, key=every_class)
    shape = np.shape(draft.inputs["key"])
    keys = {key_input(number - 1): np.full(shape, np.nan) for number in range(1, max(frames) + 1)}
    for number, frame in frames.items():
        chances = frame[age_columns(table)].to_numpy(float, copy=True)
        chances[:, ~np.nan_to_num(chances).any(axis=0)] = np.nan  # an age that only the other keys have
        keys[key_input(number - 1)][landings.class_places(frame, draft)] = chances
    return draft | Draft({"key": "typed", "keys": len(keys)}, keys)


def length_at_age_key_draft(given: Given, sample: Table, by: str) -> Draft:
    """Return the classes with their limits, and the length at age that the sheet makes the key of.

    The rule "density" is refused for grades, since it needs the midpoints of length classes.
    """
    if by == "length":
        landings.refuse_overlap(sample)
        classes = length_draft(given, sample)
    elif given["key_rule"] == "density":
        raise InputError(about_keys.DENSITY_NEEDS_LENGTHS)
    else:
        classes = graded_by_size(given, sample)
    return classes | length_at_age_draft(given) | Draft({"key": given["key_rule"]})


def recover_keys(case: Case) -> Table | None:
    """Return the typed keys as one table with a column of their numbers, or None if all their cells are empty.

    They are taken cell for cell, be they in shares, percent or fish, since the workbook's own checks judge them. Ages
    that are empty or typed twice are only flagged in `attrs`, for `key_draft` to refuse.
    """
    keys = [np.asarray(case.inputs[key_input(index)], dtype=float) for index in range(case.whole("keys") or 1)]
    is_age_used = ~np.isnan(keys).all(axis=(0, 1))
    if not is_age_used.any():
        return None
    ages = np.asarray(case.inputs["age"], dtype=float)[is_age_used]
    classes = {name: case.inputs[name] for name in landings.class_columns(case.choice("by"))}
    frames = []
    for number, cells in enumerate(keys, 1):
        frame = entered_rows(classes | dict(zip(ages.tolist(), cells.T[is_age_used], strict=True)))
        if frame is not None and not np.isnan(cells).all():
            frames.append(frame.assign(**{_NUMBER: number}))
    all_keys = pd.concat(frames, ignore_index=True)
    all_keys.attrs["plus_group"] = bool(np.any(case.inputs.get("age" + OR_OLDER, False) & is_age_used))
    all_keys.attrs["ages_are_sound"] = np.unique(ages[~np.isnan(ages)]).size == ages.size
    return Table("key", all_keys, say.THE_WORKBOOK[case.lang], "")


def key_numbers(given: Given, landed: Landed, source: str, earlier: Case | None) -> Draft:
    """Return the yellow cells that say which key each period uses, or nothing if there is only one key.

    `source` is the setting `key`. Only typed keys and keys of aged fish can be several. The workbook keeps room for at
    least as many keys as the `earlier` one had.
    """
    if source not in ("typed", "aged"):
        return Draft()
    room = earlier.whole("keys") if earlier else 0
    if source == "typed":
        place = given.table("key").place()
        tenures = _tenures_in(given.table("key"))
    else:
        place = verbatim("--key-first-year")
        tenures = _tenures_asked(given)

    if tenures is not None:
        numbers = _by_tenure(given, landed, tenures, place)
        _warn_of_landings_out_of_season(given, landed, tenures, numbers, place)
        room = max(room, len(tenures))
    elif earlier and room > 1:
        numbers = _continued_key_numbers(given, landed, earlier)
    else:
        return Draft()
    if room < 2:
        return Draft()
    return Draft({"keys": room}, {"key_number": numbers})


def _each_key(table: Table) -> dict[int, pd.DataFrame]:
    """Return the rows of each key in a table, by the key's number.

    A table from a workbook has those numbers. In any other, rows with the same first year and months make one key, and
    the keys are numbered from 1 as they first appear.
    """
    frame = table.frame
    if _NUMBER in frame:
        return {int(number): frame[frame[_NUMBER] == number] for number in frame[_NUMBER].unique()}
    tenure = frame.reindex(columns=_TENURE_COLUMNS).fillna(0)
    numbers = tenure.groupby(_TENURE_COLUMNS, sort=False).ngroup() + 1
    return {int(number): frame[numbers == number] for number in numbers.unique()}


def _all_classes(table: Table, by: str, means: Mapping[str, float]) -> pd.DataFrame:
    """Return one row of the table for each class that any key has, from small to large.

    Grades keep the first key's order if it has them all. Otherwise they are sorted by their mean weights, `means`, or
    if one lacks that, by the mean age that their row of the key gives.
    """
    frame = table.frame
    if by == "length":
        return frame.drop_duplicates(["lower", "upper"]).sort_values(["lower", "upper"])
    names = frame["grade"].map(fold)
    classes = frame[~names.duplicated()]
    first_key = next(iter(_each_key(table).values()))
    if len(classes) == len(first_key):
        return classes

    # A later key has grades of its own, which belong among the others by their size.
    names = names[classes.index]
    if names.isin(list(means)).all():
        size = names.map(means)
    else:
        chances = classes[age_columns(table)].fillna(0)
        size = chances @ np.array(age_columns(table)) / chances.sum(axis=1)
    return classes.loc[size.sort_values(kind="stable").index]


def _check_count(count: int) -> None:
    """Refuse more keys than a workbook can hold."""
    if count > MOST_KEYS:
        raise InputError(words_keys.TOO_MANY.format(count=count, most=MOST_KEYS))


def _season(first: int, last: int) -> frozenset[int]:
    """Return the months from `first` to `last`, which may run over the new year."""
    length = (last - first) % _MONTHS + 1
    return frozenset((first - 1 + step) % _MONTHS + 1 for step in range(length))


def _tenures_in(table: Table) -> list[_Tenure] | None:
    """Return the first year and the months in which each key of a table applies.

    Return None for keys recovered from a workbook, whose periods already say which key they use.
    """
    if _NUMBER in table.frame:
        return None
    tenures = []
    for frame in _each_key(table).values():
        first_year, first_month, last_month = frame.reindex(columns=_TENURE_COLUMNS).fillna(0).iloc[0]
        months = _season(int(first_month), int(last_month)) if first_month else _ALL_YEAR
        tenures.append(_Tenure(first_year, months))
    return tenures


def _tenures_asked(given: Given) -> list[_Tenure] | None:
    """Return when each key of aged fish holds, by `--key-first-year` and `--key-first-month`, or None without them.

    There is a key for each season in each run of years. The first run is the years before any that was given, and a
    season lasts until the next begins.
    """
    if not given.has("key_first_year", "key_first_month"):
        return None
    first_years = sorted({0, *(given["key_first_year"] or ())})
    first_months = sorted(set(given["key_first_month"] or [1]))
    next_firsts = [*first_months[1:], first_months[0]]
    seasons = [_season(first, next_first - 1) for first, next_first in zip(first_months, next_firsts, strict=True)]
    _check_count(len(first_years) * len(seasons))
    return [_Tenure(year, months) for year in first_years for months in seasons]


def _by_tenure(given: Given, landed: Landed, tenures: list[_Tenure], place: Text) -> Floats:
    """Return the number of the key that holds in each period, or NaN for a period without records.

    If there are several keys, a note lists the periods of each.
    """
    numbers = np.full(len(landed.periods), np.nan)
    recorded = set(landings.periods_in(landed.table))
    for row, when in enumerate(landed.periods):
        if when in recorded:
            numbers[row] = _holding(landed, when, tenures, place)
    if len(tenures) > 1:
        for number in range(1, len(tenures) + 1):
            periods = [landed.name(landed.periods[row]) for row in np.flatnonzero(numbers == number)]
            if periods:
                named = listed(periods, _MOST_PERIODS_NAMED)
                given.notes.append(words_keys.WHICH_HOLDS.format(number=number, periods=named))
    return numbers


def _warn_of_landings_out_of_season(
    given: Given, landed: Landed, tenures: list[_Tenure], numbers: Floats, place: Text
) -> None:
    """Warn of the periods whose key is for only some of their months, unless the fish were landed in those.

    A fishery of one season needs no key for the rest of the year. Landings without a month may be from any.
    """
    timeline = Timeline(IN_A_YEAR[landed.kind], landed.year_start or 1)
    amounts_by_period = timeline.by_period(landed.covered.coverage)
    periods = []
    for when, number in zip(landed.periods, numbers, strict=True):
        if np.isnan(number):
            continue
        season = tenures[int(number) - 1].months
        if all(month in season for _, month in timeline.months_of(when)):
            continue
        amounts = amounts_by_period.get(when, {})
        out_of_season = sum(amount for where, amount in amounts.items() if where.month not in season)
        if not amounts or out_of_season > SHARE_THAT_MATTERS * sum(amounts.values()):
            periods.append(landed.name(when))
    if periods:
        text = words_keys.OUT_OF_SEASON.format(place=place, periods=listed(periods, _MOST_PERIODS_NAMED))
        given.warnings.append(Note("key_out_of_season", text))


def _holding(landed: Landed, when: When, tenures: list[_Tenure], place: Text) -> int:
    """Return the number, counted from 1, of the key that applies throughout the period `when`.

    In each month, the key with the latest first year so far applies. The period is refused if it has no key, if two
    tie, or if its months need different keys. `place` names the keys' source in those messages.
    """
    year, part = when
    months_in_period = _MONTHS // IN_A_YEAR[landed.kind]
    period = landed.name(when)
    numbers = set()
    for month in _season((part - 1) * months_in_period + 1, part * months_in_period):
        begun = [one for one in tenures if one.first_year <= year and month in one.months]
        latest_first_year = max((one.first_year for one in begun), default=None)
        holding = [one for one in begun if one.first_year == latest_first_year]
        if len(holding) > 1:
            raise InputError(words_keys.TWO_HOLD.format(place=place, period=period))
        numbers |= {tenures.index(one) + 1 for one in holding}
    if not numbers:
        raise InputError(words_keys.NONE_HOLDS.format(place=place, period=period))
    if len(numbers) > 1:
        raise InputError(words_keys.SEASONS_NEED_PARTS.format(period=period))
    return numbers.pop()


def _continued_key_numbers(given: Given, landed: Landed, earlier: Case) -> Floats:
    """Return the number of the key that holds in each period, keeping those that staff typed.

    A new period takes the key of the same season in the nearest year, with a note. Otherwise it is NaN.
    """
    cells = np.asarray(earlier.inputs["key_number"], dtype=float)
    typed_numbers = {when: cells[row] for row, when in landings.typed_periods(earlier).items() if cells[row] > 0}
    numbers = np.array([typed_numbers.get(when, np.nan) for when in landed.periods])
    new_periods = set(landings.periods_in(landed.new)) if landed.new else set()
    for row, (year, part) in enumerate(landed.periods):
        years_with_season = [typed_year for typed_year, typed_part in typed_numbers if typed_part == part]
        if (year, part) in new_periods and np.isnan(numbers[row]) and years_with_season:
            nearest_year = min(years_with_season, key=lambda other_year: abs(other_year - year))
            nearest_period = (nearest_year, part)
            numbers[row] = typed_numbers[nearest_period]
            names = {"period": landed.name((year, part)), "like": landed.name(nearest_period)}
            given.notes.append(words_keys.CONTINUED.format(number=int(typed_numbers[nearest_period]), **names))
    return numbers
