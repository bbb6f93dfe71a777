"""Move the past recruits, spawning stock and releases between options and yellow cells."""

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.at_age.numerics_stocking import hatchery_share
from workbook_engine.fishery.at_age.past import as_travelling, came_with, figure_by_year
from workbook_engine.fishery.at_age.releases import release_rows
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.limits import check_size
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE
from workbook_engine.options import flag_of


def draft(given: Given, youngest: float) -> Draft:
    """Return the yellow table of past recruits and spawning stock that came with the rates at age.

    If none came, the draft is empty and the options that need them are refused. `youngest` is the age of recruitment,
    by which releases are matched to their recruits.
    """
    attached = came_with(given, "at_age")
    recruits = figure_by_year(attached, "recruits")
    if recruits.empty:
        for name in ("releases", "recruit_years"):
            if given.has(name):
                raise InputError(say.NEEDS_PAST.format(flag=flag_of(name), place=given.table("at_age").place()))
        return Draft()
    years = recruits.index
    inputs = {
        "past_year": years.to_numpy(float),
        "past_recruits": recruits.to_numpy(),
        "past_ssb": figure_by_year(attached, "ssb_kg").reindex(years).to_numpy() / KG_PER_TONNE,
    }
    table = Draft({"past_years": check_size("years", len(years))}, inputs) | chosen_years(given)
    if given.has("releases"):
        return table | _releases(given, hatched=years - int(youngest))
    return table


def chosen_years(given: Given) -> Draft:
    """Make the cells that say which past years the recruitment is taken from, and how."""
    first, last = given["recruit_years"] or (None, None)
    return Draft(inputs={"recruits_from": first, "recruits_to": last, "by_spawners": given["by_spawners"]})


def recover(case: Case, at_age: pd.DataFrame | None) -> Options:
    """Return the options of the past years. Their recruits go back with `at_age`, as they came."""
    if not case.whole("past_years") or at_age is None:
        return {}
    cells = case.inputs
    ssb_kg = np.asarray(cells["past_ssb"]) * KG_PER_TONNE
    past = as_travelling(cells["past_year"], recruits=cells["past_recruits"], ssb_kg=ssb_kg)
    if "recruits_by_year" not in past:
        return {}
    at_age.attrs |= past
    options = recover_chosen_years(case)
    if case.flag("with_releases"):
        options |= _recover_releases(case)
    return options


def recover_chosen_years(case: Case) -> Options:
    """Return the option `recruit_years` from a saved workbook.

    It is None if recruits or recruits per spawner are typed, because the years then go unused and the two options may
    not be given together.
    """
    ends = [
        None if np.isnan(case.inputs[name]) else int(case.inputs[name]) for name in ("recruits_from", "recruits_to")
    ]
    is_recruitment_typed = not np.isnan([case.inputs["recruits"], case.inputs["rps"]]).all()
    return {"recruit_years": ends if any(ends) and not is_recruitment_typed else None}


def _releases(given: Given, hatched: "pd.Index[int]") -> Draft:
    """Return the yellow cells of each past year's hatchery share and number released.

    `hatched` is the year in which each row's recruits hatched, and so were released. Unless `--stocked` is given, the
    latest release is taken as the yearly release from now on. Releases that give no past class a share are refused.
    """
    rows = release_rows(given)
    of_past_classes = rows.reindex(hatched)
    released = of_past_classes["released"].to_numpy()
    share = hatchery_share(released, of_past_classes["mixing"].to_numpy(), of_past_classes["marked"].to_numpy())
    if np.isnan(share).all():
        place = given.table("releases").place()
        raise InputError(say.NO_COMMON_CLASS.format(place=place, first=hatched.min(), last=hatched.max()))
    inputs = {"past_share": share, "past_released": released}
    numbers_released = rows["released"].dropna()
    # Releases that `_recover_releases` made have only the past classes, so they bring the latest number with them.
    latest = came_with(given, "releases").get("stocked", numbers_released.iloc[-1] if len(numbers_released) else None)
    if given.has("stocked") or latest is None:
        return Draft({"with_releases": True}, inputs)
    given.notes.append(say.LATEST_RELEASE.format(latest))
    return Draft({"with_releases": True, "stocked_came": True}, inputs | {"stocked": latest})


def _recover_releases(case: Case) -> Options:
    """Return the releases. A number stocked that came with them goes back too, so that newer releases replace it."""
    cells = case.inputs
    hatched = np.asarray(cells["past_year"]) - np.floor(cells["age"][0])
    # The share already allows for unmarked fish, so it goes back as the mixing of a release that was all marked.
    releases = pd.DataFrame({"year": hatched, "released": cells["past_released"], "mixing": cells["past_share"]})
    releases = releases.dropna(subset="year").dropna(subset=["released", "mixing"], how="all")
    if releases.empty:
        return {}
    if case.flag("stocked_came") and not np.isnan(cells["stocked"]):
        releases.attrs["stocked"] = float(cells["stocked"])
        return {"releases": releases, "stocked": None}
    return {"releases": releases}
