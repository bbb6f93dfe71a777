"""Options of `audit` and `explain`."""

from workbook_engine.catalog.option import choice, number, words
from workbook_engine.catalog.shared import ENGINES
from workbook_engine.text import audit_output as say

AUDIT_ENGINE = choice("engine", say.ENGINE, (*ENGINES, "all"), "formualizer")
REPORT = words("report", say.REPORT, "OUT.xlsx")
DEPTH = number("depth", say.DEPTH, 2, minimum=0, maximum=100, whole=True)
