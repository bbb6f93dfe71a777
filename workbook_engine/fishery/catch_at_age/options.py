"""Declare the options that `vpa` and `multi-cohort` share."""

import re
import unicodedata
from typing import Any

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.limits import check_size
from workbook_engine.options import Option, age_range, number, size

HIGHEST_M = 5
LOWEST_F = 0.001
HIGHEST_F = 10
LEAST_TOLERANCE = 1e-12
LAST_YEAR = 9999
_ONE_M = number("m", say.M_HELP, minimum=0, maximum=HIGHEST_M)
_ONE_YEAR = number("years", say.YEARS_HELP, minimum=1, maximum=LAST_YEAR, whole=True)


def _m_values(value: Any) -> tuple[float, ...]:
    """Parse one M, such as `0.4`, or one for each age, such as `0.8,0.5,0.4`."""
    parts = re.split("[,，、]", value) if isinstance(value, str) else [value]
    return tuple(_ONE_M.convert(part) for part in parts)


def _year_range(value: Any) -> range:
    """Parse `2005-2024`, or a pair of years from Python."""
    if isinstance(value, str):
        ends = re.split(r"-|~|〜|\.\.", unicodedata.normalize("NFKC", value))
    else:
        ends = value
    first, last = map(_ONE_YEAR.convert, ends)
    if last < first:
        raise ValueError(value)
    return range(first, first + check_size("years", last - first + 1))


M = _ONE_M.but(convert=_m_values, repeatable=True, called=say.M_ENTERED)
AGES = age_range("ages", say.AGES_HELP).but(called=say.AGES_CALLED)
YEARS = Option(
    name="years",
    help=say.YEARS_HELP,
    metavar="FIRST-LAST",
    convert=_year_range,
    expects=say.A_YEAR_RANGE,
    called=say.YEARS_CALLED,
)
TEMPLATE_SIZE = (
    size("year_rows", say.YEAR_ROWS_HELP, 40, limit="years", minimum=2),
    age_range("ages", shared.AGES.help, "0-9"),
)
