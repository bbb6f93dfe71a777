"""`audit`, `explain` and `diff`. They work on the book model, and know no method."""

from workbook_engine.auditing.checking import audit
from workbook_engine.auditing.differing import Difference, diff
from workbook_engine.auditing.explaining import Explanation, Precedent, explain
from workbook_engine.auditing.outcome import Audit, Finding

__all__ = ["Audit", "Difference", "Explanation", "Finding", "Precedent", "audit", "diff", "explain"]
