"""These are the options of `explain`."""

from workbook_engine.checking.explain import words as say
from workbook_engine.options import number

DEPTH = number("depth", say.DEPTH, 2, minimum=0, maximum=100, whole=True)
