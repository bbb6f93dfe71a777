"""The method `forecast` carries a stock forward under several choices of F and of releases."""

import re
import unicodedata
from typing import Any

from workbook_engine.fishery.at_age import options as shared
from workbook_engine.fishery.at_age.words_points import POINTS
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.forecast import words as say
from workbook_engine.options import Option, number, size, switch, table
from workbook_engine.options.words import ONE_OF
from workbook_engine.text import listed

REFERENCE_POINTS = ("f_30spr", "f_0.1", "f_20spr", "f_40spr", "f_max")
LAST_YEAR = number("last_year", say.LAST_YEAR_HELP, minimum=1, maximum=9999, whole=True).but(metavar="YEAR")


def _reference_point(value: Any) -> str:
    """Return the name in results of a point that is spelled as `F30%SPR`, `f30spr` or `f_30spr`."""

    def letters(spelling: str) -> str:
        return re.sub("[_% ]", "", unicodedata.normalize("NFKC", spelling).lower())

    names = [letters(name) for name in REFERENCE_POINTS]
    return REFERENCE_POINTS[names.index(letters(str(value)))]


def _year_span(value: Any) -> tuple[int | None, int | None]:
    """Return the first and last year of `2015-2021`. Either may be left out."""
    ends = re.split(r"-|~|〜|\.\.", unicodedata.normalize("NFKC", value)) if isinstance(value, str) else value
    first, last = (None if end in ("", None) else LAST_YEAR.convert(end) for end in ends)
    if first and last and last < first:
        raise ValueError(value)
    return first, last


YEARS_AHEAD = number("years_ahead", say.YEARS_AHEAD_HELP, 10, minimum=2, maximum=50, whole=True)
BETA = number("beta", say.BETA_HELP, minimum=0, maximum=5).but(repeatable=True, default=(1, 0.8, 0.6))
REFERENCE = Option(
    name="reference",
    help=say.REFERENCE_HELP,
    metavar="|".join(name.replace("_", "") for name in REFERENCE_POINTS),
    convert=_reference_point,
    expects=ONE_OF.format(listed(POINTS[name] for name in REFERENCE_POINTS)),
    repeatable=True,
)
RELEASE_TIMES = number("release_times", say.RELEASE_TIMES_HELP, minimum=0, maximum=10).but(
    repeatable=True, default=(0, 1, 1.5)
)
RECRUIT_YEARS = Option(
    name="recruit_years",
    help=say.RECRUIT_YEARS_HELP,
    metavar="FIRST-LAST",
    convert=_year_span,
    expects=say.A_YEAR_SPAN,
    replaces=("recruits", "rps"),
)

METHOD = Method(
    "forecast",
    say.TITLE,
    say.SUMMARY,
    say.SOURCE.format(papers.POPE),
    options=(
        shared.AT_AGE.but(help=say.AT_AGE_HELP),
        shared.PLUS_GROUP,
        LAST_YEAR,
        YEARS_AHEAD,
        BETA,
        REFERENCE,
        number("target_f", say.TARGET_F_HELP, minimum=0, maximum=10).but(repeatable=True),
        number("recruits", say.RECRUITS_HELP, minimum=0).but(
            replaces=("rps", "breakpoint", "by_spawners", "recruit_years")
        ),
        shared.RPS.but(replaces=("recruits", "recruit_years")),
        switch("by_spawners", say.BY_SPAWNERS_HELP).but(replaces=("recruits",)),
        number("breakpoint", say.BREAKPOINT_HELP, above=0).but(replaces=("recruits",)),
        RECRUIT_YEARS,
        table("releases", say.RELEASES_HELP),
        number("stocked", say.STOCKED_HELP, minimum=0),
        number("stocking_efficiency", say.EFFICIENCY_HELP, minimum=0, maximum=1),
        RELEASE_TIMES,
        number("limit", say.LIMIT_HELP, minimum=0),
        number("ban", say.BAN_HELP, minimum=0),
    ),
    template_options=(
        shared.AGE_ROWS,
        YEARS_AHEAD,
        BETA,
        REFERENCE.but(default=REFERENCE_POINTS[:2]),
        RELEASE_TIMES,
        size("year_rows", say.YEAR_ROWS_HELP, 30, limit="years", minimum=2),
    ),
    templates={"forecast": {}},
    order=170,
)
