"""Turn weight and maturity at age into yellow cells, and back."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats, divide
from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.fishery.catch_at_age.inputs import SAME_AGE, marked_plus_group, matching_age
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.methods.vpa import words_biomass as say
from workbook_engine.methods.vpa.sheet_weights import LARGE_FISH
from workbook_engine.records import Table
from workbook_engine.text import Note, Text, listed

# These are attributes of a table that is recovered from a workbook.
_UNIT_OPEN = "unit_open"  # its workbook had not been told the unit
_LEFT_OUT = "left_out"  # by year, the fish and the mean weight of the ages that its workbook left out


def draft(given: Given, catch: pd.DataFrame, ages: list[float], *, plus_group: bool) -> Draft:
    """Make the yellow cells of weight and maturity.

    `catch` is by year, and has the ages that are pooled into a plus group after `ages`. A stated unit fills the yellow
    cells `catch_unit` and `large_fish`, so that the workbook does not query thousands of fish or weights in grams.
    """
    weight = _matched(given, "weight_at_age", catch, ages, plus_group=plus_group)
    is_large = np.nanmax(weight) >= LARGE_FISH and _states_unit(given, "weight_at_age")
    inputs = {"weight": weight, "large_fish": is_large, "catch_unit": 1 if _states_unit(given, "catch") else None}
    if given.has("maturity"):
        inputs["maturity"] = _matched(given, "maturity", catch, ages, plus_group=plus_group)
    return Draft({"weights": True}, inputs)


def left_out(given: Given, outside: pd.DataFrame) -> Draft:
    """Make the yellow cells for the catch `outside` the ages that are analysed, which is by year and age.

    A table that `fill` recovered has only the ages that were analysed. It remembers the rest, as fish and mean weights.
    """
    years = outside.index
    outside = outside.fillna(0.0)
    fish = outside.sum(axis=1)
    mean_kg = (_kg_of(given.table("weight_at_age"), outside) / fish).where(fish > 0)
    kept_with_catch = _attribute(given, "catch", _LEFT_OUT)
    kept_with_weights = _attribute(given, "weight_at_age", _LEFT_OUT)
    if kept_with_catch:
        fish += pd.Series(kept_with_catch["fish"]).reindex(years).fillna(0.0)
    # A new catch table has its own fish outside the ages, but may still need the mean weights. A year that those lack
    # takes the weight of the year before.
    remembered = kept_with_catch or kept_with_weights
    if remembered:
        mean_kg = mean_kg.fillna(pd.Series(remembered["mean_kg"]).reindex(years, method="ffill"))
    if not fish.any():
        return Draft()
    return Draft({"left_out": True}, {"left_out": fish.to_numpy(float), "left_out_weight": mean_kg.to_numpy(float)})


def _attribute(given: Given, name: str, attribute: str) -> Any:
    """Return an attribute of a table that was given as a DataFrame, or None."""
    return getattr(given[name], "attrs", {}).get(attribute)


def _kg_of(weights: Table, fish: pd.DataFrame) -> Floats:
    """Weigh each year of `fish`. It comes to NaN where the table lacks the weight of an age that was caught."""
    frame = weights.frame
    rows = frame.iloc[[0] * len(fish)] if len(frame) == 1 else frame.set_index("year").loc[fish.index]
    kg = np.zeros(len(fish))
    for age, caught in fish.items():
        column = matching_age(age, age_columns(weights))
        weight = np.nan if column is None else rows[column].to_numpy(float)
        kg += np.where(caught > 0, caught * weight, 0)
    return kg


def recover(case: Case, catch: pd.DataFrame | None) -> Options:
    """Return the weight and maturity of a saved workbook as options, and scale its `catch` to fish in place.

    What the options cannot say goes into the tables' `attrs`: whether each unit is still in doubt, which `_states_unit`
    reads, and the catch of the ages left out, which `left_out` reads.
    """
    unit = np.asarray(case.inputs.get("catch_unit"), dtype=float)
    large_fish = np.asarray(case.inputs.get("large_fish"), dtype=float)
    options: Options = {"weight_at_age": _typed(case, "weight"), "maturity": _typed(case, "maturity")}
    if options["weight_at_age"] is not None:
        options["weight_at_age"].attrs[_UNIT_OPEN] = not large_fish > 0
    if catch is not None:
        catch.iloc[:, 1:] *= np.fmax(unit, 1)
        catch.attrs[_UNIT_OPEN] = bool(np.isnan(unit))
        if case.flag("left_out"):
            years = catch["year"].tolist()
            catch.attrs[_LEFT_OUT] = remembered = {
                "fish": dict(zip(years, np.multiply(case.inputs["left_out"], np.fmax(unit, 1)), strict=False)),
                "mean_kg": dict(zip(years, case.inputs["left_out_weight"], strict=False)),
            }
            if options["weight_at_age"] is not None:
                options["weight_at_age"].attrs[_LEFT_OUT] = remembered
    return options


def _typed(case: Case, name: str) -> pd.DataFrame | None:
    """Return a table as it was typed: by age if only its first row is filled, and else by year and age."""
    if case.inputs.get(name) is None:
        return None
    typed = pd.DataFrame(case.inputs[name], pd.Index(case.inputs["year"], name="year"), case.inputs["age"])
    one_row = typed.iloc[1:].isna().all(axis=None)
    typed = typed.dropna(how="all").dropna(axis=1, how="all")
    if typed.empty:
        return None
    column = "weight_kg" if name == "weight" else name
    if one_row:
        return pd.DataFrame({"age": typed.columns, column: typed.to_numpy()[0]})
    return typed.reset_index()


def _states_unit(given: Given, name: str) -> bool:
    """Tell whether the unit of the table option `name` is known, so that the workbook need not query it.

    A table recovered by `fill` remembers the answer. An earlier workbook's results are in fish and kg, and a catch
    passed from Python is in fish. Any other table must state its unit.
    """
    source = given[name]
    is_open = _attribute(given, name, _UNIT_OPEN)
    if is_open is not None:
        return not is_open
    if isinstance(source, Table) or (name == "catch" and not isinstance(source, Path)):
        return True
    return any(unit.basis != "default" for unit in given.table(name).account.units)


def _matched(given: Given, name: str, catch: pd.DataFrame, ages: list[float], *, plus_group: bool) -> Floats:
    """Return the table of weight or maturity in the option `name`, cut to the years and ages of the catch.

    A missing value is refused where fish were caught, and otherwise takes its age's mean. Ages in a plus group are
    averaged by catch. A single row for all years fills only the first row, unless ages are pooled.
    """
    table = given.table(name)
    columns = _columns(given, table, catch, ages, plus_group=plus_group)
    rows = _rows(given, table, list(catch.index))
    one_row = len(table.frame) == 1
    values = rows[columns].to_numpy(float)
    caught = catch.to_numpy()[:, : len(columns)]
    known = ~np.isnan(values)
    has_no_mean = ~known.any(axis=0)
    is_needed = (caught > 0) | has_no_mean
    for row, column in np.argwhere(is_needed & ~known):
        place = table.place(rows.index[row], columns[column])
        age = columns[column]
        raise InputError(say.UNKNOWN.format(place=place, year=catch.index[row], age=age))
    if not known.all():
        given.notes.append(say.FILLED_IN.format(place=table.place()))
        values = np.where(known, values, np.nanmean(values, axis=0))
    if len(columns) > len(ages):
        given.notes.append(say.POOLED.format(place=table.place(), age=ages[-1]))
        return _pooled(values, caught, oldest=len(ages) - 1)
    if one_row:
        first_row_alone = np.full(values.shape, np.nan)
        first_row_alone[0] = values[0]
        return first_row_alone
    return values


def _pooled(values: Floats, caught: Floats, oldest: int) -> Floats:
    """Merge the columns from the index `oldest` on into one plus group, as their mean weighted by the catch.

    A year without catch at those ages takes the value of the youngest of them.
    """
    old_values = values[:, oldest:]
    old_catch = caught[:, oldest:]
    by_catch = divide((old_values * old_catch).sum(axis=1), old_catch.sum(axis=1))
    mean = np.where(old_catch.any(axis=1), by_catch, old_values[:, 0])
    # Rounding must not lift a maturity of 1 above 1.
    mean = mean.clip(old_values.min(axis=1), old_values.max(axis=1))
    return np.column_stack([values[:, :oldest], mean])


def _columns(given: Given, table: Table, catch: pd.DataFrame, ages: list[float], *, plus_group: bool) -> list[float]:
    """Return the table's columns for the catch's ages, with those to be pooled, and refuse ages that differ.

    A table that ends at the catch's plus group needs no pooling. Any other must have every age that is pooled, and none
    older. Without a plus group, a table that shows there to be older fish gets a warning.
    """
    table_ages = sorted(age_columns(table))
    if not plus_group or np.isclose(table_ages[-1], ages[-1]):
        wanted = ages
    else:
        wanted = list(catch.columns)
    found = [column for age in wanted for column in table_ages if abs(column - age) < SAME_AGE]
    catch_ages = sorted(age_columns(given.table("catch")))
    if len(found) < len(wanted) or (plus_group and table_ages[-1] > wanted[-1] + SAME_AGE):
        raise InputError(
            say.OTHER_AGES.format(place=table.place(), ages=_span(table_ages), wanted=_span(list(catch.columns)))
        )
    has_older_fish = marked_plus_group(table) == found[-1] or table_ages[-1] > catch_ages[-1] + SAME_AGE
    if has_older_fish and not plus_group:
        sentence = say.OLDER_AGES.format(place=table.place(), age=ages[-1])
        given.warnings.append(Note("ages_differ", sentence))
    return found


def _rows(given: Given, table: Table, years: list[int]) -> pd.DataFrame:
    """Return the table's row for each year. A table of one row serves for them all.

    Any other table is refused if it lacks one of `years`. Years that the catch does not have get a note.
    """
    frame = table.frame
    if len(frame) == 1:
        if "year" in frame:
            given.notes.append(say.ONE_YEAR.format(place=table.place(), year=int(frame["year"].iloc[0])))
        return frame.iloc[[0] * len(years)]
    missing = sorted(set(years) - set(frame["year"]))
    if missing:
        raise InputError(say.OTHER_YEARS.format(place=table.place(), years=listed(missing)))
    unused_years = sorted(set(frame["year"].astype(int)) - set(given.table("catch").frame["year"]))
    if unused_years:
        given.notes.append(say.YEARS_UNUSED.format(place=table.place(), years=listed(unused_years)))
    return frame[frame["year"].isin(years)]


def _span(ages: list[float]) -> Text:
    return listed(f"{age:g}" for age in ages)
