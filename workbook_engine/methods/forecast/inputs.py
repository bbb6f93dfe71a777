"""Turn the options of `forecast` into yellow cells, and back. Spawning stock is kg in an option, tonnes in a cell."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery.at_age.inputs import RATES, given_or_carried, rates_draft, recover_rates
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.forecast import inputs_past
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE
from workbook_engine.options import flag_of

PLAIN = Plain(settings=("years_ahead",), numbers=("stocked", "stocking_efficiency"))
MOST_SCENARIOS = 8  # of each kind
_COLUMNS = (*RATES, "number_last", "f_last")
_SPAWNING_STOCKS = ("breakpoint", "limit", "ban")


def prepare(given: Given) -> Draft:
    """Take the last year's stock, the recruitment and the scenarios."""
    rates = rates_draft(given, _COLUMNS)
    refuse_two_recruitments(given)
    past = inputs_past.draft(given, youngest=rates.inputs["age"][0])
    return rates | _recruitment(given, past) | choices_draft(given)


def refuse_two_recruitments(given: Given) -> None:
    """Refuse options that each say what the recruitment is."""
    for other in ("rps", "breakpoint", "recruit_years"):
        given.not_both("recruits", other)
    given.not_both("rps", "recruit_years")


def choices_draft(given: Given) -> Draft:
    """Make the cells of the scenarios and of the harvest rule, which do not depend on the stock.

    The releases are compared only if an option speaks of them.
    """
    tonnes = {name: given[name] / KG_PER_TONNE for name in _SPAWNING_STOCKS if given.has(name)}
    draft = Draft({"references": _points(given)}, tonnes) | _listed(given, "beta", "scenarios")
    if given.has("target_f"):
        draft |= _listed(given, "target_f", "f_scenarios")
    if given.has("releases", "stocked", "release_times"):
        draft |= _listed(given, "release_times", "release_scenarios")
    return draft


def blank(given: Given) -> Draft:
    """Size a template, which has room for every kind of scenario and for the past recruits."""
    settings = {
        "ages": given["age_rows"],
        "references": _points(given),
        "f_scenarios": 1,
        "past_years": given["year_rows"],
        "with_releases": True,
    }
    scenarios = _listed(given, "beta", "scenarios") | _listed(given, "release_times", "release_scenarios")
    return Draft(settings, {"by_spawners": 0}) | scenarios


def recover(case: Case) -> Options:
    """Return the options that would give `case`."""
    options = recover_rates(case, ["last_year", "recruits", "rps"], _COLUMNS) | recover_choices(case)
    return options | inputs_past.recover(case, options["at_age"])


def recover_choices(case: Case) -> Options:
    """Return the options of the scenarios, the harvest rule and the kind of recruitment.

    A typed number of recruits per spawner also sets `by_spawners`, so that `fill` keeps that kind of recruitment.
    """
    options: Options = {"reference": case.choices("references") or None}
    for name in ("beta", "target_f", "release_times"):
        options[name] = [float(number) for number in case.inputs.get(name, ()) if not np.isnan(number)] or None
    for name in _SPAWNING_STOCKS:
        if not np.isnan(case.inputs[name]):
            options[name] = float(case.inputs[name]) * KG_PER_TONNE
    follows_spawners = case.inputs["rps"] > 0 or case.inputs.get("by_spawners", 0) > 0
    return options | {"by_spawners": bool(follows_spawners) or None}


def _recruitment(given: Given, past: Draft) -> Draft:
    """Return the yellow cells of the last year and of the future recruits, or recruits per spawner.

    `past` is the draft of the past years. With those, the recruitment may stay empty for the sheet to work out. Without
    them it must be given or come with the table.
    """
    name = "rps" if given["by_spawners"] or given.has("rps", "breakpoint") else "recruits"
    if past.settings:
        return given_or_carried(given, ["last_year"]) | Draft(inputs={name: given[name]}) | past
    figures = given_or_carried(given, ["last_year", name])
    if figures.inputs[name] is None:
        raise InputError(say.NEEDS[name])
    return figures


def _points(given: Given) -> list[str]:
    """Return the names of the reference points to fish at, each once and in the order given."""
    return list(dict.fromkeys(given["reference"] or ()))


def _listed(given: Given, name: str, setting: str) -> Draft:
    """Make a yellow column of the different values of an option, with its length as `setting`.

    It is refused if it has no value, or more than there may be scenarios.
    """
    values: Sequence[float] = list(dict.fromkeys(given[name]))
    if not 0 < len(values) <= MOST_SCENARIOS:
        raise InputError(say.SCENARIO_COUNT.format(flag=flag_of(name), count=len(values), most=MOST_SCENARIOS))
    return Draft({setting: len(values)}, {name: values})
