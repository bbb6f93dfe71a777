"""These options are taken by several commands."""

from workbook_engine.options import choice, free_text
from workbook_engine.options import words as say
from workbook_engine.text import LANGUAGES

ENGINES = ("formualizer", "formulas", "libreoffice")
ENGINE = choice("engine", say.ENGINE, ENGINES, "formualizer")
LANG = choice("lang", say.LANG, LANGUAGES)
TITLE = free_text("title", say.TITLE)
