"""Turn the options of `vpa` into yellow cells, and back."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.fishery.catch_at_age import inputs as catch_at_age
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.vpa import inputs_indices, inputs_weights
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa.numerics_linked import RECENT_YEARS
from workbook_engine.methods.vpa.sheet_last_year import CURRENT_YEARS
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE
from workbook_engine.options import EndingInPlus
from workbook_engine.records import Table

PLAIN = Plain(settings=("terminal",), switches=("plus_group",))
_TERMINAL_F = Plain(needed=("terminal_f",))


def prepare(given: Given) -> Draft:
    """Check that the tables fit together, and make the settings and yellow cells of them."""
    given.need("catch", "m")
    table = given.table("catch")
    by_paper = given["terminal"] == "paper"
    ages = catch_at_age.chosen_ages(given)
    rows = catch_at_age.catch_rows(given)
    marked = catch_at_age.marked_plus_group(table) == ages[-1]
    asked = isinstance(given["ages"], EndingInPlus)
    if marked and not (given["plus_group"] or asked):
        given.notes.append(say.MARKED_PLUS_GROUP.format(place=table.place(), age=ages[-1]))
    plus_group = given["plus_group"] or marked or asked
    pooled = [age for age in sorted(age_columns(table)) if plus_group and age > ages[-1]]
    _refuse_empty_end(table, rows[ages + pooled], zeros_too=not by_paper)
    catch = _known(table, rows[ages + pooled], pooled)
    if pooled:
        rows = rows.copy()
        rows[ages[-1]] = catch[[ages[-1], *pooled]].sum(axis=1)
        given.notes.append(say.POOLED.format(place=table.place(), age=ages[-1]))
    catch_at_age.note_left_out(given, rows, [age for age in age_columns(table) if age not in ages + pooled])
    draft = catch_at_age.catch_draft(given, rows, ages, with_effort=by_paper and given.has("effort"))
    draft |= Draft(_retrospective(given, len(rows), by_paper=by_paper), {"plus_group": plus_group})
    if given.has("weight_at_age", "maturity"):
        draft |= inputs_weights.draft(given, catch.set_axis(draft.inputs["year"]), ages, plus_group=plus_group)
    if given["terminal"] == "tuned":
        draft |= inputs_indices.draft(given, draft)
    return draft | (_TERMINAL_F.draft(given) if by_paper else Draft())


def blank(given: Given) -> Draft:
    """Size a template."""
    draft = catch_at_age.blank_draft(given, with_effort=given["terminal"] == "paper")
    draft |= Draft({"weights": True} if given["biomass"] else {})
    return draft | (inputs_indices.blank(given) if given["terminal"] == "tuned" else Draft())


def recover(case: Case) -> Options:
    """Return the options that would give a saved workbook, by which `fill` keeps what was typed."""
    options = catch_at_age.recover_catch(case) | _TERMINAL_F.recover(case)
    options["retrospective"] = case.whole("retrospective") or None
    if case.flag("weights"):
        options |= inputs_weights.recover(case, options.get("catch"))
    return options | (inputs_indices.recover(case) if case.choice("terminal") == "tuned" else {})


def provide(kind: str, case: Case, results: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Offer a later method the current rates at age, or the catch and the biomass as a history."""
    years = results["years"]
    if not case.flag("weights"):
        raise InputError(weighed.OFFERS_NO_WEIGHT)
    if kind == "history":
        frame = years[["catch_kg", "biomass_kg"]].rename(columns={"biomass_kg": "index"}).reset_index()
        frame["index"] /= KG_PER_TONNE
        frame.attrs = {"index_name": weighed.BIOMASS.with_unit()[case.lang]}
        return frame
    frame = results["at_age"].reset_index()
    if frame["maturity"].isna().any():
        raise InputError(weighed.OFFERS_NO_MATURITY)
    typical = {"recruits": years["recruits"].iloc[-CURRENT_YEARS:].mean(), "rps": years["rps"].dropna().median()}
    frame.attrs = {name: float(value) for name, value in typical.items() if not np.isnan(value)}
    frame.attrs["last_year"] = int(years.index[-1])
    return frame


def _retrospective(given: Given, years: int, *, by_paper: bool) -> dict[str, int]:
    """Return the setting for `--retrospective`, and refuse more peels than the years allow."""
    peels = given["retrospective"]
    needed = 2 if by_paper else RECENT_YEARS + 1
    if peels and years - peels < needed:
        raise InputError(say.TOO_MANY_PEELS.format(peels=peels, years=years, needed=needed))
    if peels:
        return {"retrospective": peels}
    return {}


def _refuse_empty_end(table: Table, catch: pd.DataFrame, *, zeros_too: bool) -> None:
    """Refuse a table that ends in rows for years still to come, and name the years that would work."""
    is_filled = catch > 0 if zeros_too else catch.notna()
    has_catch = is_filled.any(axis=1)
    if has_catch.any() and not has_catch.iloc[-1]:
        years = table.frame["year"][catch.index].astype(int)
        first = years.iloc[0]
        last = years[has_catch].iloc[-1]
        end = years.iloc[-1]
        raise InputError(say.EMPTY_END.format(place=table.place(catch.index[-1]), year=end, first=first, last=last))


def _known(table: Table, catch: pd.DataFrame, pooled: list[float]) -> pd.DataFrame:
    """Refuse an unknown catch, except at the end of a plus group: there that year's table pooled the ages sooner."""
    trailing = catch[pooled].isna().iloc[:, ::-1].cummin(axis=1).astype(bool)
    catch = catch.mask(trailing.reindex(columns=catch.columns, fill_value=False), 0.0)
    for row, unknown in catch.isna().iterrows():
        if unknown.any():
            year = int(table.frame["year"][row])
            age = float(unknown.idxmax())
            raise InputError(say.UNKNOWN_CATCH.format(place=table.place(row, age), year=year, age=age))
    return catch
