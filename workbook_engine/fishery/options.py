"""These options are taken by several methods or commands."""

from workbook_engine.fishery import words as say
from workbook_engine.fishery.coverage import words as coverage_words
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.options import age_range, choice, free_text, number, size, switch, table

COUNTS = table("counts", say.COUNTS)
LENGTH_COUNTS = table("counts", say.LENGTHS)
KEY = table("key", say.KEY_HELP, replaces=("length_at_age", "key_rule", "weight_a", "weight_b"))
LENGTH_AT_AGE = table("length_at_age", say.LENGTH_AT_AGE, replaces=("key", "key_n"))
GRADES = table("grades", say.GRADES)
AGED = table("aged", say.AGED)
CATCH = table("catch", say.CATCH)
EFFORT = table("effort", say.EFFORT)

POOL_MARKETS = switch("pool_markets", coverage_words.POOL_MARKETS_HELP)
TOTAL_CATCH = table("total_catch", coverage_words.TOTAL_CATCH_HELP)
MONTHS = free_text("months", coverage_words.MONTHS_HELP, "YEAR=N").but(repeatable=True)
REPLACE = switch("replace", coverage_words.REPLACE_HELP)
ADD = switch("add", coverage_words.ADD_HELP)
COVERAGE = (POOL_MARKETS, TOTAL_CATCH, MONTHS, REPLACE, ADD)

SPECIES = free_text("species", say.SPECIES)
MARKET = free_text("market", say.MARKET)
SAMPLE = (number("year", say.YEAR_HELP, whole=True).but(metavar="YEAR"), MARKET, SPECIES, POOL_MARKETS)
GROWTH = (number("linf", say.LINF_HELP, above=0), number("k", say.K_HELP, above=0), number("t0", say.T0_HELP))
WEIGHT = (number("weight_a", say.WEIGHT_A_HELP, above=0), number("weight_b", say.WEIGHT_B_HELP, minimum=1, maximum=5))
AGES = age_range("ages", say.AGES)
MEASURED = number("measured", say.MEASURED_HELP, minimum=1, whole=True).but(called=say.MEASURED_NAME)
KEY_RULE = choice("key_rule", say.KEY_RULE, ("probability", "density"), "probability")

CLASS_ROWS = size("classes", say.CLASS_ROWS, 60, limit="classes")
GRADE_ROWS = size("grade_rows", say.GRADE_ROWS, 12, limit="classes")
TEMPLATE_AGES = age_range("ages", say.AGES, "0-11")


BY = choice("by", say.BY_HELP, ("grade", "length")).but(called=say.BY_NAME)
KEY_FROM = choice("key_from", say.KEY_FROM_HELP, ("key", "length-at-age"), "key").but(called=say.KEY_FROM_NAME)
GRADE_UNIT = choice("grade_unit", say.GRADE_UNIT_HELP, ("cm", "kg"), "kg")

SLICING = (
    choice("rounding", slicing_words.ROUNDING_HELP, ("nearest", "down"), "nearest"),
    switch("split", slicing_words.SPLIT_HELP),
)
