"""Turn the options of `assessment` into the yellow cells of its parts, and back. Each part drafts its own."""

from dataclasses import replace

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.fishery.catch_at_age.inputs import marked_plus_group
from workbook_engine.fishery.stock_report.inputs import form_draft, recover_form
from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.part_inputs import PartGiven, within
from workbook_engine.frame.plain import Plain
from workbook_engine.methods import series
from workbook_engine.methods.assessment import inputs_stock
from workbook_engine.methods.assessment import words as say
from workbook_engine.methods.assessment.inputs_added import with_earlier_years
from workbook_engine.methods.assessment.sheet_stages import AGES, FORECAST, LEVEL, POINTS, RELEASES, STOCK
from workbook_engine.methods.forecast import METHOD as FORECAST_METHOD
from workbook_engine.methods.forecast import inputs as forecast
from workbook_engine.methods.forecast import inputs_past
from workbook_engine.methods.per_recruit import inputs as per_recruit
from workbook_engine.methods.status import inputs as status
from workbook_engine.methods.stocking import inputs as stocking
from workbook_engine.options import EndingInPlus

ADDED_TO = (*method_inputs.added_to(series.METHOD), "index", "releases")
_YEARLY = ("year", "fiscal-year")
_TYPED_RECRUITMENT = ("recruits", "rps")


def prepare(given: Given) -> Draft:
    """Draft the parts in their order. The cohort analysis is checked against the ages that the landings give."""
    earlier: Case | None = given["earlier"] if given.takes("earlier") else None
    ages = _ages_draft(given, earlier)
    given.need("m", "maturity")
    stock, last_year = inputs_stock.draft(given, ages, earlier)
    draft = ages | stock
    draft |= _releases_draft(given, draft, earlier)
    draft |= _later_parts(given, draft)
    return draft | within(FORECAST, _recruitment(given)) | form_draft(given, last_year)


def blank(given: Given) -> Draft:
    """Size a template. It has the table of releases whatever the stock, since that may stay empty."""
    ages = method_inputs.blank(series.METHOD, given) | Draft({"unlinked": True})
    draft = ages | inputs_stock.blank(given, ages)
    draft |= _room_for_releases(draft, rows=draft.settings["vpa_years"])

    choices = PartGiven(given, FORECAST_METHOD.options, {"release_times": given["release_times"]})
    return draft | _later_parts(choices, draft) | within(FORECAST, Draft(inputs={"by_spawners": 0}))


def recover(case: Case) -> Options:
    """Return the options that would give `case`, gathered from each part's own settings and cells.

    The landings and the aged fish are left out, since `prepare` takes them from the case itself.
    """
    level = LEVEL.case_within(case)
    options = method_inputs.recover(series.METHOD, AGES.case_within(case))
    options |= inputs_stock.recover(case)
    options |= per_recruit.PLAIN.recover(POINTS.case_within(case))
    options |= status.PLAIN.recover(level) | {"ssb": level.choice("basis") == "ssb"}
    options["releases"] = _typed_releases(case)
    return options | _recover_forecast(FORECAST.case_within(case)) | recover_form(case)


def _ages_draft(given: Given, earlier: Case | None) -> Draft:
    """Return the draft of `series`, which gives the catch at age, and refuse periods shorter than a year.

    With a given key or length at age, `series` keeps all of the key's ages and `--ages` applies only to the cohort
    analysis. With aged fish and no `--ages`, a plus group in the maturity table sets the oldest age.
    """
    supplied: Options = {}
    if given.has("key", "length_at_age"):
        supplied["ages"] = None
    elif given.has("aged") and given.has("maturity") and not given.has("ages"):
        supplied["ages"] = _ages_of_maturity(given)
    if earlier:
        supplied["earlier"] = replace(earlier, method=AGES.method)
    draft = method_inputs.prepare(series.METHOD, PartGiven(given, (), supplied))
    if draft.settings["period"] not in _YEARLY:
        raise InputError(say.NEEDS_YEARS)
    return draft | Draft({"unlinked": not given["linked"]})


def _ages_of_maturity(given: Given) -> EndingInPlus | None:
    """Return the maturity table's ages from that of the youngest aged fish, or None unless it ends in a plus group.

    The few aged fish that are older then join that plus group.
    """
    table = given.table("maturity")
    youngest = given.table("aged").frame["age"].min()
    ages = [age for age in sorted(age_columns(table)) if age >= youngest]
    if marked_plus_group(table) is None or not ages:
        return None
    return EndingInPlus(ages)


def _releases_draft(given: Given, draft: Draft, earlier: Case | None) -> Draft:
    """Draft the table of releases, with those of `--releases` added to those that the workbook has.

    The table keeps its size while it has a spare row, and otherwise gets as many spare rows as the landings have. The
    setting `typed_stocked` says that the forecast's releases are typed, and not fed from the last in this table.
    """
    earlier_rows = earlier.whole(RELEASES.prefix + "release_years") if earlier else 0
    if not given.has("releases"):
        return _room_for_releases(draft, earlier_rows) if earlier_rows else Draft()
    releases = with_earlier_years(given.table("releases"), _typed_releases(earlier))
    typed = stocking.releases_draft(PartGiven(given, (), {"releases": releases}))
    used_rows = typed.settings["release_years"]
    rows = earlier_rows if used_rows < earlier_rows else used_rows + inputs_stock.spare_rows(draft)
    return within(RELEASES, typed) | _room_for_releases(draft, rows) | Draft({"typed_stocked": given.has("stocked")})


def _room_for_releases(draft: Draft, rows: int) -> Draft:
    """Return the settings that add the part `stocking`, with `rows` of releases and the stock's years and ages."""
    sizes = {"years": draft.settings["vpa_years"], "ages": draft.settings["vpa_ages"], "release_years": rows}
    return within(RELEASES, Draft(sizes)) | Draft({"with_releases": True})


def _later_parts(given: Given, draft: Draft) -> Draft:
    """Size the parts that follow the cohort analysis to match it, and draft their choices."""
    years = draft.settings[STOCK.prefix + "years"]
    ages = draft.settings[STOCK.prefix + "ages"]
    points = per_recruit.PLAIN.blank(given) | Draft({"ages": ages})
    level_settings = {
        "years": years,
        "basis": "ssb" if given["ssb"] else "biomass",
        "catch_unit": "t",
        "without_rule": True,
    }
    level = status.PLAIN.blank(given) | Draft(level_settings)
    forecast_settings = {"ages": ages, "past_years": years, "with_releases": "with_releases" in draft.settings}
    forecast_draft = forecast.PLAIN.blank(given) | forecast.choices_draft(given) | Draft(forecast_settings)
    return within(POINTS, points) | within(LEVEL, level) | within(FORECAST, forecast_draft)


def _recruitment(given: Given) -> Draft:
    """Draft the forecast's recruitment. Unless one is typed, the sheet takes it from the years that are chosen."""
    forecast.refuse_two_recruitments(given)
    return inputs_past.chosen_years(given) | Draft(inputs={name: given[name] for name in _TYPED_RECRUITMENT})


def _typed_releases(case: Case | None) -> pd.DataFrame | None:
    """Return the releases that a workbook holds, or None if there is no workbook or it has no such table."""
    if case is None or not case.flag("with_releases"):
        return None
    return stocking.typed_releases(RELEASES.case_within(case))


def _recover_forecast(case: Case) -> Options:
    """Return the options behind the forecast's choices and recruitment. `case` is that part's own."""
    options = forecast.PLAIN.recover(case) | Plain(numbers=_TYPED_RECRUITMENT).recover(case)
    return options | forecast.recover_choices(case) | inputs_past.recover_chosen_years(case)
