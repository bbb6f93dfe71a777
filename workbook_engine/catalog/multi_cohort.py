from typing import Any

from workbook_engine.catalog import catch_at_age, shared
from workbook_engine.catalog.option import Method, Option, choice, number, size, switch
from workbook_engine.text import multi_cohort as say
from workbook_engine.text import papers

_A_NUMBER = number("initial_recruits", say.START_HELP, above=0)


def _start(value: Any) -> float | str:
    return "best" if str(value).lower() == "best" else float(_A_NUMBER.convert(value))


UPDATE = choice("update", say.UPDATE_HELP, ("paper", "tanaka"), "paper")
ZEROS = choice("zeros", say.ZEROS_HELP, ("missing", "observed"), "missing")
TOLERANCE = number("tolerance", say.TOLERANCE_HELP, 1, minimum=catch_at_age.LEAST_TOLERANCE)

METHOD = Method(
    "multi-cohort",
    say.TITLE,
    say.SUMMARY,
    papers.WANG_TANAKA,
    options=(
        shared.CATCH,
        shared.EFFORT.but(help=say.EFFORT_HELP),
        catch_at_age.M,
        Option("initial_recruits", say.START_HELP, "N|best", _start, say.A_START, "best"),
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
)
