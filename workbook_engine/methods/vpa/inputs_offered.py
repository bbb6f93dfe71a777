"""Offer the results of `vpa` as the tables of later methods, with the limits that must travel with them."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.catch_at_age.numerics import extent
from workbook_engine.frame.case import Case
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.inputs_last_year import typed_number
from workbook_engine.methods.vpa.sheet_entries import recent_years_of
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE
from workbook_engine.records.coverage.carried import Carried, standing_limit


def provide(kind: str, case: Case, results: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Return the catch at age, the current rates at age, or the whole catch and the biomass as a history.

    Each has the recruits and the spawning stock of every year among its `attrs`.
    """
    if kind == "catch":
        frame = _catch(case, results["at_age"].index)
    elif not case.flag("weights"):
        raise InputError(weighed.OFFERS_NO_WEIGHT)
    elif kind == "history":
        frame = _history(case, results["years"])
    else:
        frame = _rates(case, results["at_age"], results["years"])
    frame.attrs |= _by_year(case, results)
    frame.attrs["carried"] = [_limit(case, results["years"]).as_json()]
    return frame


def _limit(case: Case, years: pd.DataFrame) -> Carried:
    """Return the statement on the uncertainty of the last years, for every workbook built on this one.

    It applies to the last year and to any provisional years. For a tuned fit it includes the interval of the last
    biomass, if there is one.
    """
    last_year = years.index[-1]
    uncertain_years = sorted({*years.index[years["provisional"]], last_year})
    if case.choice("terminal") != "tuned":
        return standing_limit("last_years_assumed", tell.UNTUNED_LIMIT, uncertain_years)
    sentence = tell.TUNED_LIMIT
    if "biomass_low_kg" in years:
        low, high = years.loc[last_year, ["biomass_low_kg", "biomass_high_kg"]] / KG_PER_TONNE
        sentence += tell.PASSED_INTERVAL.format(year=last_year, low=low, high=high)
    return standing_limit("last_years_tuned", sentence, uncertain_years)


def _catch(case: Case, ages: pd.Index) -> pd.DataFrame:
    """Return the catch in fish, with a row for each year and age.

    The recruits go with it, so under the paper's convention it carries the caution that they may be far off.
    """
    typed = np.asarray(case.inputs["catch"], dtype=float)
    year_count, _ = extent(typed)
    years = pd.Index(case.inputs["year"][:year_count], name="year").astype(int)
    fish = typed[:year_count, : len(ages)] * (typed_number(case, "catch_unit") or 1)
    frame = pd.DataFrame(fish, years, ages).stack().rename("count").reset_index()
    if case.choice("terminal") == "paper" and not case.flag("weights"):  # with weights it has this caution already
        frame.attrs["warnings"] = [[say.PAPER_BIOMASS.code, say.PAPER_BIOMASS.en, say.PAPER_BIOMASS.ja]]
    return frame


def _history(case: Case, years: pd.DataFrame) -> pd.DataFrame:
    """Return the whole catch and the biomass by year, with the biomass in tonnes as the index of abundance."""
    frame = pd.DataFrame({"catch_kg": years["whole_catch_kg"], "index": years["biomass_kg"] / KG_PER_TONNE})
    frame = frame.reset_index()
    frame.attrs = {"index_name": weighed.BIOMASS.with_unit()[case.lang], "basis": "biomass"}
    return frame


def _rates(case: Case, at_age: pd.DataFrame, years: pd.DataFrame) -> pd.DataFrame:
    """Return the current rates at age for later methods, and refuse them if maturity is missing.

    Its `attrs` carry the recent mean of the recruits, the median recruits per spawner and the last year.
    """
    frame = at_age.reset_index()
    if frame["maturity"].isna().any():
        raise InputError(weighed.OFFERS_NO_MATURITY)
    typical = {
        "recruits": years["recruits"].iloc[-recent_years_of(case) :].mean(),
        "rps": years["rps"].dropna().median(),
    }
    frame.attrs = {name: float(value) for name, value in typical.items() if not np.isnan(value)}
    frame.attrs["last_year"] = int(years.index[-1])
    return frame


def _by_year(case: Case, results: Mapping[str, pd.DataFrame]) -> dict[str, Any]:
    """Return the yearly figures as plain lists, which a batch can save, with None where one is unknown."""
    years = results["years"]

    def listed(column: str) -> list[float | None]:
        values = years[column] if column in years else [np.nan] * len(years)
        return [None if np.isnan(value) else float(value) for value in values]

    return {
        "years": years.index.tolist(),
        "recruit_age": float(results["at_age"].index[0]),
        "recruits_by_year": listed("recruits"),
        "ssb_kg_by_year": listed("ssb_kg"),
        "ssb_name": weighed.SSB.with_unit()[case.lang],
        "provisional_years": years.index[years["provisional"]].tolist(),
    }
