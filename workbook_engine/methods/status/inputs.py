"""Turn the options of `status` into yellow cells, and back."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.at_age.past import came_with, figure_by_year
from workbook_engine.fishery.coverage.inputs import coverage_draft
from workbook_engine.fishery.stock_report.inputs import form_draft, recover_form
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import check_size
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.inputs_catch import KEPT, Catches, by_year, catches
from workbook_engine.methods.status.notices import MOST_TONNES
from workbook_engine.methods.status.sheet_entries import FROM_VPA, KG_PER_UNIT, MOST_DECIMALS, WITH_RULE
from workbook_engine.options import flag_of
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.text import listed

PLAIN = Plain(numbers=("low_below", "high_above", "trend_years", "trend_change"), switches=("by_range",))
ADDED_TO = ("counts",)
KG_PER_TONNE = KG_PER_UNIT["t"]
_TYPE_TWO = Plain(numbers=("target_level", "abc_beta"))
_LEAST_FOR_TONNES = 10_000  # kg
_CATCH_COLUMNS = {"t": "catch (t)", "kg": "catch (kg)", "fish": "catch (fish)", "": "catch"}


@dataclass(frozen=True)
class _Index:
    """An index has a value by year, a name, and a `basis`: what it measures, as a key of `words.BASES`."""

    values: "pd.Series[float]"
    name: str
    basis: str


def prepare(given: Given) -> Draft:
    """Make a row for every year. One that the tables skip stays empty, for the workbook to point out."""
    catch = catches(given)
    index = _index(given, catch.by_year)
    known = catch.by_year.index
    if index is not None:
        known = known.union(index.values.dropna().index)
    years = range(known.min(), known.min() + check_size("years", known.max() - known.min() + 1))
    draft = _catch_draft(catch, years) | _coverage_draft(given, catch, years, index)
    if index is None:
        return draft | Draft({"basis": "catch"}) | form_draft(given, _last_year(catch.by_year, draft))
    draft |= _index_draft(index, years)
    if index.basis in WITH_RULE:
        draft |= _TYPE_TWO.draft(given)
    return draft | form_draft(given, _last_year(index.values, draft))


def blank(given: Given) -> Draft:
    """Size a template."""
    draft = Draft({"years": given["year_rows"], "catch_unit": given["catch_unit"]})
    if given["catch_alone"]:
        return draft | Draft({"basis": "catch"})
    return draft | Draft({"index_decimals": 2}) | _TYPE_TWO.blank(given)


def recover(case: Case) -> Options:
    """Return the options that would give `case`. Catch and index come apart, so that either can be replaced alone."""
    year = case.inputs["year"]
    history = entered_rows({"year": year, _CATCH_COLUMNS[case.choice("catch_unit")]: case.inputs["catch"]})
    if np.isnan(case.inputs["catch"]).all():
        history = None
    if history is not None:
        history.attrs = {KEPT: True, "catch_unit_stated": case.flag("large_catch")}
    options = {"history": history, "pool_markets": case.flag("pool_markets") or None} | recover_form(case)
    options |= {name: case.choice(name) or None for name in ("species", "market")}
    basis = case.choice("basis") or "index"
    if basis == "catch":
        return options
    index = pd.DataFrame({"year": year, "index": case.inputs["index"]}).dropna(subset="index")
    index.attrs = {KEPT: True, "basis": basis, "index_name": str(case.inputs.get("index_name", ""))}
    options |= {
        "index": index if len(index) else None,
        "index_name": index.attrs["index_name"] or None,
        "ssb": basis == "ssb" or None,
    }
    return options | _TYPE_TWO.recover(case)


def _catch_draft(catch: Catches, years: range) -> Draft:
    """Make the column of catches, in tonnes where those read better."""
    values = catch.by_year.reindex(years)
    unit = catch.unit
    if unit == "kg" and values.max() >= _LEAST_FOR_TONNES:
        values = values / KG_PER_TONNE
        unit = "t"
    settings = {"years": len(years), "catch_unit": unit, **catch.stock}
    if unit == "t" and values.max() > MOST_TONNES and catch.is_unit_stated:
        settings["large_catch"] = True  # so that it is not taken for kg
    if catch.year_start > 1:
        settings["year_start"] = catch.year_start
    return Draft(settings, {"year": list(years), "catch": values.to_numpy()})


def _coverage_draft(given: Given, catch: Catches, years: range, index: _Index | None) -> Draft:
    """Make the cells of the gaps, the running year and the total catch. A cohort analysis brings its own cautions."""
    if index is not None and index.basis in FROM_VPA:
        for name in ("total_catch", "months"):
            if given.has(name):
                raise InputError(say.NOT_FOR_VPA.format(flag=flag_of(name)))
        return Draft()
    if given.has("total_catch") and catch.unit != "kg":
        raise InputError(say.TOTAL_NEEDS_WEIGHT)
    if given["species"]:
        given.sample_names.setdefault("species", given["species"])
    return coverage_draft(given, catch.covered, list(years), catch.earlier, year_start=catch.year_start)


def _last_year(judged: "pd.Series[float]", draft: Draft) -> float:
    """Return the year that the report will be of: the last with a figure, unless that is still running."""
    rows = pd.DataFrame({name: draft.inputs.get(name, np.nan) for name in ("year", "months", "total_catch")})
    running = rows["year"][(rows["months"] < MONTHS) & rows["total_catch"].isna()]
    return float(judged.dropna().index.difference(running.tolist()).max())


def _index_draft(index: _Index, years: range) -> Draft:
    """Return the settings and yellow cells of the index.

    An ordinary index has no known unit, so it is shown with the decimals that give its median three significant digits.
    A biomass or a spawning stock is in tonnes and needs neither those nor a name.
    """
    inputs = {"index": index.values.reindex(years).to_numpy()}
    if index.basis != "index":
        return Draft({"basis": index.basis}, inputs)
    decimals = int(np.clip(2 - np.floor(np.log10(index.values.median() or 1)), 0, MOST_DECIMALS))
    return Draft({"index_decimals": decimals}, inputs | {"index_name": "" if index.name == "index" else index.name})


def _index(given: Given, catch: "pd.Series[float]") -> _Index | None:
    """Return the index of abundance to judge the stock by, or None if there is only the catch.

    A file given as `--index` wins over an index column in the table of catches. An index that `fill` recovered from the
    workbook gives way to either. A separate index must share a year with `catch`.
    """
    beside = _beside_catch(given)
    if not given.has("index") or (beside is not None and came_with(given, "index").get(KEPT)):
        return beside
    if beside is not None:
        given.notes.append(say.INDEX_REPLACED)
    index = _from_its_own_table(given)
    if catch.dropna().index.intersection(index.values.dropna().index).empty:
        raise InputError(say.NO_COMMON_YEAR.format(place=given.table("index").place()))
    return index


def _beside_catch(given: Given) -> _Index | None:
    """Return the index that came in the table of catches, or None if it has none.

    A table that brings recruits by year is from a cohort analysis. Its index is the biomass, or the spawning stock with
    `--ssb`.
    """
    table = given.tables.get("history")
    if table is None or table.kind != "history":
        return None
    values = by_year(table.frame, "index")
    came = came_with(given, "history")
    if values.isna().all():
        return None
    if not figure_by_year(came, "recruits").empty:
        if not given["ssb"]:
            return _Index(values, name="", basis="biomass")
        ssb = figure_by_year(came, "ssb_kg")
        if ssb.isna().all():
            raise InputError(say.NO_SSB.format(place=table.place()))
        return _Index(ssb / KG_PER_TONNE, name="", basis="ssb")
    return _Index(values, name=given["index_name"] or came.get("index_name", ""), basis="index")


def _from_its_own_table(given: Given) -> _Index:
    """Return the table's only index, or the one that `index_name` picks."""
    table = given.table("index")
    came = came_with(given, "index")
    name = given["index_name"]
    columns = [str(column) for column in table.frame.columns if column != "year"]
    if len(columns) > 1:
        matches = [column for column in columns if name and column == name]
        matches = matches or [column for column in columns if name and name.casefold() in column.casefold()]
        if len(matches) != 1:
            raise InputError(say.WHICH_INDEX.format(place=table.place(), names=listed(columns)))
        columns = matches
    values = by_year(table.frame, columns[0])
    if values.isna().all():
        raise InputError(say.NO_INDEX.format(place=table.place()))
    if not came.get(KEPT):
        return _Index(values, name=name or columns[0], basis="index")
    if given["ssb"] and came["basis"] != "ssb":
        raise InputError(say.NO_SSB.format(place=table.place()))
    return _Index(values, name=name or came["index_name"], basis=came["basis"])
