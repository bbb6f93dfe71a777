"""Turn the options for catch at age, M and effort into yellow cells, and back."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns, age_draft, typed_ages
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.numerics import extent
from workbook_engine.fishery.catch_at_age.words import ONE_OR_EACH
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.limits import check_size
from workbook_engine.options import flag_of
from workbook_engine.records import Table
from workbook_engine.text import Text, listed

SAME_AGE = 1e-6  # Ages that differ by less than this are one age.


def marked_plus_group(table: Table) -> float | None:
    """Return the age that the table heads as a plus group, if it has one."""
    if table.frame.attrs.get("plus_group"):
        return max(age_columns(table))
    return None


def chosen_ages(given: Given) -> list[float]:
    """Return the catch table's ages that the analysis uses, and refuse any that the table lacks.

    Without `--ages`, every yearly step from the youngest to the oldest age is required, so that a missing column is
    reported.
    """
    table = given.table("catch")
    known = sorted(age_columns(table))
    if not known:
        raise InputError(say.TOO_SMALL.format(place=table.place()))
    wanted = given["ages"]
    if not wanted:
        count = int(np.ceil(known[-1] - known[0] - SAME_AGE)) + 1
        wanted = known[0] + np.arange(check_size("ages", count))
    found = {age: matching_age(age, known) for age in wanted}
    missing = [age for age, column in found.items() if column is None]
    if missing:
        raise InputError(
            say.MISSING_AGES.format(place=table.place(), ages=_listed_ages(missing), known=_listed_ages(known))
        )
    return [column for column in found.values() if column is not None]


def matching_age(age: float, known: Iterable[float]) -> float | None:
    """Return the one of a table's ages that is `age` but for rounding, or None."""
    return next((column for column in known if abs(column - age) < SAME_AGE), None)


def catch_rows(given: Given) -> pd.DataFrame:
    """Return the catch table's rows for `--years`, or all of them, and refuse a missing year.

    The rows keep the table's index, so that messages can still point to their place in the file.
    """
    table = given.table("catch")
    known = table.frame["year"].astype(int)
    years = given["years"]
    if not years:
        count = check_size("years", known.max() - known.min() + 1)
        years = range(known.min(), known.min() + count)
    missing = sorted(set(years) - set(known))
    if missing:
        raise InputError(say.MISSING_YEARS.format(place=table.place(), years=listed(missing)))
    return table.frame[known.isin(years)]


def note_left_out(given: Given, rows: pd.DataFrame, ages: list[float]) -> None:
    """Tell the user how many fish are in the `ages` that the analysis leaves out."""
    if ages:
        place = given.table("catch").place()
        fish = rows[ages].sum().sum()
        given.notes.append(say.AGES_LEFT_OUT.format(place=place, ages=_listed_ages(ages), fish=fish))


def catch_draft(given: Given, rows: pd.DataFrame, ages: list[float], *, with_effort: bool) -> Draft:
    """Make the settings and yellow cells for these rows and ages of the catch table.

    A catch of fewer than two years or two ages, or with no fish, is refused.
    """
    catch = rows[ages].to_numpy(float)
    years = rows["year"].astype(int).tolist()
    if min(extent(catch)) < 2 or not np.nansum(catch):
        raise InputError(say.TOO_SMALL.format(place=given.table("catch").place()))
    inputs = {"year": years, "catch": catch, "m": _mortality(given, len(ages))}
    settings = {"years": len(years), "effort": with_effort, "ages_chosen": given.has("ages")}
    if with_effort:
        inputs["effort"] = _effort(given, years)
    return age_draft(ages) | Draft(settings, inputs)


def blank_draft(given: Given, *, with_effort: bool) -> Draft:
    """Size the catch table of a template."""
    return age_draft(given["ages"]) | Draft({"years": given["year_rows"], "effort": with_effort, "ages_chosen": False})


def recover_catch(case: Case) -> Options:
    """Return the options that would give the catch, M and effort of a saved workbook."""
    catch = np.asarray(case.inputs["catch"], dtype=float)
    year = np.asarray(case.inputs["year"], dtype=float)
    year_count, age_count = extent(catch)
    age = typed_ages(case)[:age_count]
    options: Options = {"m": _typed_mortality(case, age_count)}
    if year_count:
        rows = np.column_stack([year[:year_count], catch[:year_count, :age_count]])
        options["catch"] = pd.DataFrame(rows, columns=["year", *age])
    has_plus_group = any(isinstance(one, str) for one in age)  # `typed_ages` gives 10+ as text
    if case.flag("ages_chosen") or has_plus_group:  # a new table is cut to the same ages
        options["ages"] = age or None
    if case.flag("effort"):
        effort = pd.DataFrame({"year": year, "effort": case.inputs["effort"]}).dropna(subset="effort")
        options["effort"] = effort if len(effort) else None
    return options


def for_each_age(given: Given, name: str, ages: int) -> list[float] | None:
    """Return an option's value for each age, where a single one stands for all, or None if it was not given."""
    values = list(given[name] or ())
    if not values:
        return None
    if len(values) not in (1, ages):
        raise InputError(ONE_OR_EACH.format(flag=flag_of(name), given=len(values), ages=ages))
    return values * (ages // len(values))


def _typed_mortality(case: Case, age_count: int) -> list[float] | None:
    """Return M as an option: a single value if every age has the same, so that it fits a table with other ages.

    An empty cell takes the M above it, as on the sheet. The result is None while the youngest age has no M.
    """
    m = pd.Series(case.inputs["m"][: age_count or None]).ffill()
    if m.isna().any():
        return None
    if m.nunique() == 1:
        return m.tolist()[:1]
    return m.tolist()


def _mortality(given: Given, age_count: int) -> list[float]:
    """Return M for each age's cell. A single value stands in the first, and the sheet fills the rest from it."""
    (groups,) = given.need("m")
    values = [value for group in groups for value in group]
    if len(values) not in (1, age_count):
        raise InputError(ONE_OR_EACH.format(flag="--m", given=len(values), ages=age_count))
    return values + [np.nan] * (age_count - len(values))


def _effort(given: Given, years: list[int]) -> list[float]:
    """Return the effort of each year, and refuse a table that lacks one."""
    table = given.table("effort")
    effort = dict(zip(table.frame["year"].astype(int), table.frame["effort"], strict=True))
    missing = [year for year in years if year not in effort]
    if missing:
        raise InputError(say.NO_EFFORT_FOR.format(place=table.place(), years=listed(missing)))
    return [effort[year] for year in years]


def _listed_ages(ages: Iterable[float]) -> Text:
    return listed(f"{age:g}" for age in ages)
