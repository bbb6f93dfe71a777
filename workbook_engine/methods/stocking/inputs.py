"""Turn the options of `stocking` into yellow cells, and back."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, table_ages, typed_ages
from workbook_engine.fishery.at_age.past import as_travelling, came_with, figure_by_year
from workbook_engine.fishery.at_age.releases import RELEASE_COLUMNS, release_rows
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.limits import check_size
from workbook_engine.methods.stocking import words as say
from workbook_engine.text import listed


def prepare(given: Given) -> Draft:
    """Take the catch at age, with its recruits if it comes from a cohort analysis, and the releases."""
    given.need("catch", "releases")
    return _catch_draft(given) | releases_draft(given)


def releases_draft(given: Given) -> Draft:
    """Make the yellow table of releases, with a row for each year of release."""
    rows = release_rows(given)
    columns = {name: rows[name].to_numpy() for name in RELEASE_COLUMNS}
    settings = {"release_years": check_size("years", len(rows))}
    return Draft(settings, {"release_year": rows.index.to_numpy(float), **columns})


def blank(given: Given) -> Draft:
    """Size a template."""
    rows = given["year_rows"]
    return age_draft(given["ages"]) | Draft({"years": rows, "release_years": rows})


def recover(case: Case) -> Options:
    """Return the options that would give `case`."""
    return {"catch": _typed_catch(case), "releases": typed_releases(case)}


def typed_releases(case: Case) -> pd.DataFrame | None:
    """Return the yellow table of releases as the option `releases` takes it."""
    return entered_rows({"year": case.inputs["release_year"]} | {name: case.inputs[name] for name in RELEASE_COLUMNS})


def provide(kind: str, case: Case, results: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Hand the releases on to a forecast, which splits its own recruits by them."""
    return results["years"][list(RELEASE_COLUMNS)].reset_index()


def _catch_draft(given: Given) -> Draft:
    """Make the yellow cells of the catch, and refuse a table that skips a year.

    The recruits are filled in if they came with the table, as from a `vpa` workbook, and are otherwise empty.
    """
    table = given.table("catch")
    ages = table_ages(table)
    frame = table.frame.set_index(table.frame["year"].astype(int))
    first = int(frame.index.min())
    years = range(first, first + check_size("years", int(frame.index.max()) - first + 1))
    missing = sorted(set(years) - set(frame.index))
    if missing:
        raise InputError(say.MISSING_YEARS.format(place=table.place(), years=listed(missing)))
    recruits = figure_by_year(came_with(given, "catch"), "recruits").reindex(years)
    inputs = {
        "year": list(years),
        "catch": frame.loc[list(years), list(ages)].to_numpy(float),
        "recruits": recruits.to_numpy(),
    }
    return age_draft(ages, or_older=given["plus_group"]) | Draft({"years": len(years)}, inputs)


def _typed_catch(case: Case) -> pd.DataFrame | None:
    """Return the typed catch as a table without its empty years and ages, or None if there is none.

    The recruits by year go in its `attrs`, as they do when the table comes from a cohort analysis.
    """
    catch = pd.DataFrame(np.asarray(case.inputs["catch"], dtype=float), columns=typed_ages(case))
    catch = catch.loc[:, catch.notna().any().to_numpy()].dropna(how="all")
    if catch.empty:
        return None
    catch.insert(0, "year", pd.Series(case.inputs["year"]))
    catch.attrs = as_travelling(case.inputs["year"], recruits=case.inputs["recruits"])
    return catch
