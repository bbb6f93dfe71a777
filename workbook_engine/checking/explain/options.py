"""These are the options of `explain`."""

from workbook_engine.checking.explain import words as say
from workbook_engine.options import free_text, number

DEPTH = number("depth", say.DEPTH, 2, minimum=0, maximum=100, whole=True)


TO = free_text("to", say.TO, "CELL|SHEET|INPUT")
