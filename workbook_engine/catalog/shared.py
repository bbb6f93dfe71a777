"""Options that several methods or commands take."""

from workbook_engine.catalog.option import age_range, choice, number, size, table, words
from workbook_engine.text import LANGUAGES
from workbook_engine.text import options as say

ENGINES = ("formualizer", "formulas", "libreoffice")
ENGINE = choice("engine", say.ENGINE, ENGINES, "formualizer")
LANG = choice("lang", say.LANG, LANGUAGES)
TITLE = words("title", say.TITLE)

COUNTS = table("counts", say.COUNTS)
LENGTH_COUNTS = table("counts", say.LENGTHS)
KEY = table("key", say.KEY, replaces=("length_at_age", "key_rule", "weight_a", "weight_b"))
LENGTH_AT_AGE = table("length_at_age", say.LENGTH_AT_AGE, replaces=("key", "key_n"))
GRADES = table("grades", say.GRADES)
AGED = table("aged", say.AGED)
CATCH = table("catch", say.CATCH)
EFFORT = table("effort", say.EFFORT)

SPECIES = words("species", say.SPECIES)
SAMPLE = (number("year", say.YEAR, whole=True).but(metavar="YEAR"), words("market", say.MARKET), SPECIES)
GROWTH = (number("linf", say.LINF, above=0), number("k", say.K, above=0), number("t0", say.T0))
WEIGHT = (number("weight_a", say.WEIGHT_A, above=0), number("weight_b", say.WEIGHT_B, minimum=1, maximum=5))
AGES = age_range("ages", say.AGES)
MEASURED = number("measured", say.MEASURED, minimum=1, whole=True)
KEY_RULE = choice("key_rule", say.KEY_RULE, ("probability", "density"), "probability")

CLASS_ROWS = size("classes", say.CLASS_ROWS, 60, limit="classes")
GRADE_ROWS = size("grade_rows", say.GRADE_ROWS, 12, limit="classes")
TEMPLATE_AGES = age_range("ages", say.AGES, "0-11")

PAPERS = ("sagami", "sardine", "flounder", "croaker", "yellowfin")
PAPER = choice("paper", say.PAPER, PAPERS)
