"""The method `multi-cohort` fits all year classes to the catch at age at once, as Wang and Tanaka did."""

from typing import Any

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.catch_at_age import options as catch_at_age
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.options import Option, choice, number, size, switch

_A_NUMBER = number("initial_recruits", say.START_HELP, above=0)


def _start(value: Any) -> float | str:
    """Read the starting recruits, which are a positive number or the word "best"."""
    if str(value).lower() == "best":
        return "best"
    return float(_A_NUMBER.convert(value))


UPDATE = choice("update", say.UPDATE_HELP, ("paper", "tanaka"), "paper").but(called=say.UPDATE_CALLED)
ZEROS = choice("zeros", say.ZEROS_HELP, ("missing", "observed"), "missing").but(called=say.ZEROS_CALLED)
TOLERANCE = number("tolerance", say.TOLERANCE_HELP, 1, minimum=catch_at_age.LEAST_TOLERANCE).but(called=say.TOLERANCE)

METHOD = Method(
    "multi-cohort",
    say.TITLE,
    say.SUMMARY,
    papers.WANG_TANAKA,
    options=(
        shared.CATCH,
        shared.EFFORT.but(help=say.EFFORT_HELP),
        catch_at_age.M,
        Option(
            name="initial_recruits",
            help=say.START_HELP,
            metavar="N|best",
            convert=_start,
            expects=say.A_START,
            default="best",
            called=say.START,
        ),
        UPDATE,
        ZEROS,
        TOLERANCE,
        size("iterations", say.ITERATIONS_HELP, None, limit="iterations"),
        catch_at_age.AGES,
        catch_at_age.YEARS,
    ),
    template_options=(
        UPDATE,
        ZEROS,
        TOLERANCE,
        switch("no_effort", say.NO_EFFORT_HELP),
        size("iterations", say.SHEETS_HELP, 30, limit="iterations"),
        *catch_at_age.TEMPLATE_SIZE,
    ),
    templates={"multi-cohort": {"ages": "0-7"}},
    order=150,
)
