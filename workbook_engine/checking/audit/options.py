"""These are the options of `audit`."""

from workbook_engine.checking.audit import words_output as say
from workbook_engine.options import choice, free_text
from workbook_engine.options.common import ENGINES

AUDIT_ENGINE = choice("engine", say.ENGINE, (*ENGINES, "all"), "formualizer")
REPORT = free_text("report", say.REPORT, "OUT.xlsx")
