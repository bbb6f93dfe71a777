"""Draft the cohort analysis of an `assessment`, by giving `vpa` the catch at age that `series` works out."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block
from workbook_engine.errors import InputError
from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.joining import Laid
from workbook_engine.frame.part_inputs import PartGiven, as_if_typed, within
from workbook_engine.frame.plain import Plain
from workbook_engine.frame.remark import ERROR, WAITING
from workbook_engine.methods import vpa
from workbook_engine.methods.assessment import words as say
from workbook_engine.methods.assessment.inputs_added import with_earlier_years
from workbook_engine.methods.assessment.sheet_catch import catch_in_use
from workbook_engine.methods.assessment.sheet_stages import AGES, STOCK
from workbook_engine.methods.status.sheet_level import FEWEST_YEARS
from workbook_engine.methods.vpa.sheet_indices import BIOMASS
from workbook_engine.options import EndingInPlus
from workbook_engine.records import Table
from workbook_engine.text import listed

_LAST_YEAR = Plain(numbers=("last_year",))
# `vpa` drafts cells for these, but here they are fed.
_FED = ("year", "age", "age_or_older", "catch", "catch_unit", "through_key", "left_out", "left_out_weight")
_FED_WEIGHTS = ("weight", "large_fish")
_TABLE_NAME = "series"


def draft(given: Given, ages_draft: Draft, earlier: Case | None) -> tuple[Draft, int]:
    """Return the settings and yellow cells of the cohort analysis, and the last year that it uses.

    `series` is worked out from `ages_draft` first, and its catch and weights go to `vpa` as if they were the user's
    tables. Cells that formulas will feed are then dropped from the draft, and settings say which rows and ages of
    `series` they take.
    """
    ages = _worked_out(ages_draft)
    years = _years_to_use(given, ages)
    supplied = {"catch": _catch(ages), "years": tuple(years), "terminal": _terminal(given), "through_key": True}
    has_key_of_aged = not given.has("key", "length_at_age")
    if has_key_of_aged:  # `series` has then chosen the ages already, and None hides the option from `vpa`
        supplied["ages"] = None
    is_cut_short = given.has("ages") and not has_key_of_aged
    if not (given.has("plus_group") or is_cut_short):  # every landed fish has one of the key's ages, however old it is
        supplied["plus_group"] = True
    if not given.has("weight_at_age"):
        supplied["weight_at_age"] = _weights(ages, years)
    if given.has("index"):
        supplied["index"] = with_earlier_years(given.table("index"), _held_index(earlier))
    part_given = PartGiven(given, vpa.METHOD.options, supplied)
    stock = method_inputs.prepare(vpa.METHOD, part_given)

    window = _window(ages, stock, ages_are_chosen=part_given.has("ages"))
    fed = _FED if given.has("weight_at_age") else (*_FED, *_FED_WEIGHTS)
    typed = {name: value for name, value in stock.inputs.items() if name not in fed}
    if "index" in typed:
        all_years = ages["year"].values[window.settings["skipped_years"] :]
        typed["index"] = _index_of_all_years(part_given.table("index"), typed["index_name"], all_years)
    own_settings = {
        "typed_weights": given.has("weight_at_age"),
        "charted_years": len(years),
    }
    vpa_draft = within(STOCK, Draft(stock.settings, typed))
    own_draft = Draft(own_settings, {"last_year": _typed_last_year(given)})
    return vpa_draft | window | own_draft, years[-1]


def blank(given: Given, ages_draft: Draft) -> Draft:
    """Size the cohort analysis of a template to the rows and ages of its landings."""
    rows = ages_draft.settings["periods"]
    terminal = "tuned" if given["tuned"] else "recent-mean"
    supplied = {"year_rows": rows, "biomass": True, "plus_group": True, "terminal": terminal}
    stock = method_inputs.blank(vpa.METHOD, PartGiven(given, vpa.METHOD.template_options, supplied))
    typed = {name: value for name, value in stock.inputs.items() if name not in _FED}
    if given["tuned"]:  # as in a built workbook, a lone index follows the biomass
        typed["index_kind"] = [BIOMASS]
    return within(STOCK, Draft(stock.settings, typed)) | Draft({"charted_years": rows})


def recover(case: Case) -> Options:
    """Return the options of the cohort analysis, less those that the landings stand in for.

    The `recover` of `vpa` reads only yellow cells, so the catch is worked out again and handed to it as if typed.
    """
    with np.errstate(all="ignore"):  # the layout says what is wrong with the inputs
        feeds = catch_in_use(case, AGES.laid_out(case)).feeds
    stock = as_if_typed(STOCK.case_within(case, feeds))
    options = method_inputs.recover(vpa.METHOD, stock)
    for name in ("catch", "through_key", "terminal_f", "ages"):
        options.pop(name, None)
    if not case.flag("typed_weights"):
        del options["weight_at_age"]
    if options["terminal"] != "given":  # an index that is added later then tunes it
        del options["terminal"]
    if stock.flag("ages_chosen"):
        chosen = stock.inputs["age"].tolist()
        options["ages"] = EndingInPlus(chosen) if case.flag("pools") else chosen
    return options | _LAST_YEAR.recover(case)


def spare_rows(draft: Draft) -> int:
    """Count the rows of the landings that are still free."""
    return int(np.isnan(np.asarray(draft.inputs["year"], dtype=float)).sum())


def _worked_out(ages_draft: Draft) -> Laid:
    """Lay out the `series` part to get its NumPy results, and raise its first error or missing input, if any.

    Otherwise the later parts would fail on the empty results with a less helpful message.
    """
    with np.errstate(all="ignore"):
        ages = AGES.laid_out(Case("assessment", "en", ages_draft.settings, ages_draft.inputs))
    for level in (ERROR, WAITING):
        for notice in ages.part.notices:
            if notice.level is level and notice.raised:
                raise InputError(notice.message())
    return ages


def _typed_last_year(given: Given) -> int | None:
    """Return the last year that was asked for, by itself or as the end of `--years`."""
    if given.has("last_year") or not given.has("years"):
        return given["last_year"]
    return max(given["years"])


def _years_to_use(given: Given, ages: Laid) -> range:
    """Return the years of the stock, and refuse too few or a last year after the last with fish.

    They begin with the first of `--years`, or else where the workbook's stock began, or else with the first landings.
    By default they end with the last year whose records are whole.
    """
    year = ages["year"].values
    has_fish = ages["fish"].numbers.sum(axis=1) > 0
    if given.has("years"):
        first_year = int(min(given["years"]))
    else:
        first_year = int(_kept_first_year(given) or np.nanmin(year))
    last_year = int(_typed_last_year(given) or ages["last_whole_year"].numbers)
    last_with_fish = int(year[has_fish].max())
    if last_year > last_with_fish:
        raise InputError(say.LAST_YEAR_TOO_LATE.format(latest=last_with_fish))
    years = range(first_year, last_year + 1)
    if len(years) < FEWEST_YEARS:
        raise InputError(say.TOO_FEW_YEARS.format(count=len(years), fewest=FEWEST_YEARS))
    return years


def _kept_first_year(given: Given) -> float | None:
    """Return the first year of the stock in the workbook that `fill` adds to, or None if it skips no landings."""
    earlier: Case | None = given["earlier"] if given.takes("earlier") else None
    if earlier is None or not earlier.whole("skipped_years"):
        return None
    return float(np.nan_to_num(earlier.inputs["year"][earlier.whole("skipped_years")]))


def _terminal(given: Given) -> str:
    """Return the convention for the terminal F that was asked for, or else that the other options imply."""
    if given.has("terminal"):
        return given["terminal"]
    if given.has("index"):
        return "tuned"
    return "given" if given.has("last_f") else "recent-mean"


def _as_table(kind: str, ages: Laid, values: Floats) -> Table:
    """Return periods by ages as the table that the reader would have made of them, without spare rows and ages."""
    fish: Block = ages["fish"]
    axis = fish.axes[1]
    assert axis.or_older is not None
    has_fish = ~np.isnan(fish.values)
    rows = has_fish.any(axis=1)
    columns = has_fish.any(axis=0)
    frame = pd.DataFrame(values[rows][:, columns], columns=axis.labels.values[columns].tolist())
    frame.insert(0, "year", ages["year"].values[rows].astype(int))
    frame.attrs["plus_group"] = bool(axis.or_older.values[columns].any())
    return Table(kind, frame, _TABLE_NAME, "")


def _catch(ages: Laid) -> Table:
    """Return the fish at age from `series` as the catch table for `vpa`."""
    return _as_table("catch", ages, ages["fish"].values)


def _weights(ages: Laid, years: range) -> Table:
    """Return the mean weights at age from `series` as a table for `vpa`, and refuse `years` that lack kg.

    The workbook gets these weights by formula. This table only lets `vpa` check the other tables and count its tuning
    steps. An age not caught in a year takes its mean over all years.
    """
    fish = ages["fish"]
    kg = ages["kg"]
    year = ages["year"].values
    lacks_kg = (np.isnan(kg.values) & ~np.isnan(fish.values)).any(axis=1)
    unweighed = year[np.isin(year, years) & lacks_kg]
    if unweighed.size:
        raise InputError(say.NO_WEIGHTS.format(listed(unweighed.astype(int), most=8)) + say.GIVE_WEIGHTS)
    overall_mean_kg = divide(kg.numbers.sum(axis=0), fish.numbers.sum(axis=0))
    mean_kg = np.where(fish.values > 0, divide(kg.numbers, fish.numbers), overall_mean_kg)
    return _as_table("weight-at-age", ages, mean_kg)


def _window(ages: Laid, stock: Draft, *, ages_are_chosen: bool) -> Draft:
    """Return the settings that say which rows and ages of `series` the cohort analysis takes.

    It starts at the first year of the `stock` draft and takes all later rows, spare ones included, so that years typed
    later flow in. It takes every age unless `ages_are_chosen`.
    """
    periods, all_ages = ages["fish"].axes
    skipped_years = int(np.nanargmin(np.abs(ages["year"].values - stock.inputs["year"][0])))
    settings = {"skipped_years": skipped_years, "vpa_years": periods.size - skipped_years, "vpa_ages": all_ages.size}
    if ages_are_chosen:
        labels = all_ages.labels.values
        chosen = stock.inputs["age"]
        settings["skipped_ages"] = int(np.nanargmin(np.abs(labels - chosen[0])))
        settings["vpa_ages"] = len(chosen)
        settings["pools"] = bool(stock.inputs["plus_group"])
    return Draft(settings)


def _held_index(earlier: Case | None) -> pd.DataFrame | None:
    """Return the indices in the workbook that `fill` adds to, or None if it has none."""
    if earlier is None or not earlier.whole(STOCK.prefix + "indices"):
        return None
    return recover(earlier).get("index")


def _index_of_all_years(table: Table, names: list[str], years: Floats) -> Floats:
    """Return the indices `names` for all of `years`, even those after the last year that is analysed.

    The value of a year that is still running is thus already in place when that year becomes whole.
    """
    frame = table.frame.rename(columns=str.strip).set_index("year")
    return frame[names].reindex(years).to_numpy(float)
