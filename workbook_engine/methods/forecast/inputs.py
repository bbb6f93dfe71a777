"""`forecast`: its options as yellow cells, and back. Spawning stock is kg in an option, and tonnes in a cell."""

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery.at_age.inputs import RATES, given_or_carried, rates_draft, recover_rates
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE

PLAIN = Plain(settings=("years_ahead",), numbers=("stocked", "stocking_efficiency"))
MOST_SCENARIOS = 8
_COLUMNS = (*RATES, "number_last", "f_last")
_SPAWNING_STOCKS = ("breakpoint", "limit", "ban")


def prepare(given: Given) -> Draft:
    rates = rates_draft(given, _COLUMNS)
    for other in ("rps", "breakpoint"):
        given.not_both("recruits", other)
    if given["by_spawners"] or given.has("rps", "breakpoint"):
        recruitment = "rps"
    else:
        recruitment = "recruits"
    figures = given_or_carried(given, ["last_year", recruitment])
    if figures.inputs[recruitment] is None:
        raise InputError(say.NEEDS[recruitment])
    tonnes = {name: given[name] / KG_PER_TONNE for name in _SPAWNING_STOCKS if given.has(name)}
    return rates | figures | _scenarios(given) | Draft(inputs=tonnes)


def blank(given: Given) -> Draft:
    return Draft({"ages": given["age_rows"]}) | _scenarios(given)


def recover(case: Case) -> Options:
    typed = {name: float(case.inputs[name]) for name in _SPAWNING_STOCKS if not np.isnan(case.inputs[name])}
    return recover_rates(case, ["last_year", "recruits", "rps"], _COLUMNS) | {
        "beta": [float(beta) for beta in case.inputs["beta"] if not np.isnan(beta)] or None,
        "by_spawners": bool(case.inputs["rps"] > 0) or None,
        **{name: tonnes * KG_PER_TONNE for name, tonnes in typed.items()},
    }


def _scenarios(given: Given) -> Draft:
    betas = list(dict.fromkeys(given["beta"]))
    if not 0 < len(betas) <= MOST_SCENARIOS:
        raise InputError(say.SCENARIO_COUNT.format(count=len(betas), most=MOST_SCENARIOS))
    return Draft({"scenarios": len(betas)}, {"beta": betas})
