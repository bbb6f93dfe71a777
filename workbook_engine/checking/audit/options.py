"""Options of `audit` and `explain`."""

from workbook_engine.checking.audit import words_output as say
from workbook_engine.options import choice, free_text, number
from workbook_engine.options.common import ENGINES

AUDIT_ENGINE = choice("engine", say.ENGINE, (*ENGINES, "all"), "formualizer")
REPORT = free_text("report", say.REPORT, "OUT.xlsx")
DEPTH = number("depth", say.DEPTH, 2, minimum=0, maximum=100, whole=True)
