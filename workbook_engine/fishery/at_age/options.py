"""Declare the options of the methods that start from rates at age."""

from workbook_engine.fishery.at_age import words as say
from workbook_engine.options import number, size, switch, table

AT_AGE = table("at_age", say.AT_AGE_HELP)
PLUS_GROUP = switch("plus_group", say.PLUS_GROUP_HELP)
RPS = number("rps", say.RPS_HELP, above=0)
AGE_ROWS = size("age_rows", say.AGE_ROWS_HELP, 20, limit="ages", minimum=2)
