"""These are the options of `demo`."""

from workbook_engine.demos import words as say
from workbook_engine.options import choice

PAPERS = ("sagami", "office", "sardine", "flounder", "croaker", "yellowfin", "assessment")
PAPER = choice("paper", say.PAPER, PAPERS)
