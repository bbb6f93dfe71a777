"""The method `assessment` joins the other methods into one workbook, from the landings to the stock report."""

from collections.abc import Iterable

from workbook_engine.fishery.stock_report import options as form
from workbook_engine.frame.method import Method
from workbook_engine.methods import forecast, papers, per_recruit, series, status, stocking, vpa
from workbook_engine.methods.assessment import words as say
from workbook_engine.options import Option, choice, switch

_PERIOD = choice("period", say.PERIOD_HELP, ("year", "fiscal-year"))
_TERMINAL = choice("terminal", say.TERMINAL_HELP, ("recent-mean", "tuned", "given")).but(called=vpa.TERMINAL.called)
_REFERENCE = forecast.REFERENCE.but(default=("f_30spr", "f_0.1"))
# These options of the parts have no place here: an earlier part gives the figure, or the paper's terminal F needs them.
_NOT_OF_VPA = ("catch", "through_key", "terminal_f", "effort")
_NOT_OF_FORECAST = ("at_age", "plus_group")
_TEMPLATE_DEFAULTS = {"classes": 12, "ages": tuple(map(float, range(12))), "indices": 3, "landings": "kg"}


def _named(options: Iterable[Option], *names: str) -> list[Option]:
    """Return the options that have one of `names`."""
    return [option for option in options if option.name in names]


def _but_for(options: Iterable[Option], *names: str) -> list[Option]:
    """Return the options that have none of `names`."""
    return [option for option in options if option.name not in names]


def _merged(options: Iterable[Option], own: Iterable[Option]) -> tuple[Option, ...]:
    """Return one option for each name, where it first comes. Our `own` take the place of the parts'."""
    by_name: dict[str, Option] = {}
    for option in options:
        by_name.setdefault(option.name, option)
    return tuple((by_name | {option.name: option for option in own}).values())


_OPTIONS = [
    *series.METHOD.options,
    *_but_for(vpa.METHOD.options, *_NOT_OF_VPA),
    *_named(stocking.METHOD.options, "releases"),
    per_recruit.CATCH_EQUATION,
    *_named(status.METHOD.options, "ssb"),
    *status.RULES,
    *_but_for(forecast.METHOD.options, *_NOT_OF_FORECAST),
    *form.OPTIONS,
]
_OWN_OPTIONS = [
    _PERIOD,
    _TERMINAL,
    _REFERENCE,
    forecast.LAST_YEAR.but(help=say.LAST_YEAR_HELP),
    *(option.but(help=say.AGES_HELP) for option in _named(vpa.METHOD.options, "ages")),
    *(option.but(help=say.WEIGHT_AT_AGE_HELP) for option in _named(vpa.METHOD.options, "weight_at_age")),
    *(option.but(help=say.SSB_HELP) for option in _named(status.METHOD.options, "ssb")),
]
_TEMPLATE_OPTIONS = [
    switch("tuned", say.TUNED_HELP),
    *series.METHOD.template_options,
    *_named(vpa.METHOD.template_options, "indices", "objective", "index_timing", "steps", "recent_years"),
    per_recruit.CATCH_EQUATION,
    *_named(_OWN_OPTIONS, "ssb"),
    *status.RULES,
    forecast.YEARS_AHEAD,
    forecast.BETA,
    _REFERENCE,
    forecast.RELEASE_TIMES,
]
_OWN_TEMPLATE_OPTIONS = [
    _PERIOD.but(default="year"),
    *(option.but(default=_TEMPLATE_DEFAULTS[option.name]) for option in _named(_TEMPLATE_OPTIONS, *_TEMPLATE_DEFAULTS)),
]

METHOD = Method(
    name="assessment",
    title=say.TITLE,
    summary=say.SUMMARY,
    source=say.SOURCE.format(papers.AIZAWA_KURATA, papers.POPE),
    options=_merged(_OPTIONS, _OWN_OPTIONS),
    template_options=_merged(_TEMPLATE_OPTIONS, _OWN_TEMPLATE_OPTIONS),
    templates={"assessment": {}, "assessment-tuned": {"tuned": True}},
    order=6,
)
