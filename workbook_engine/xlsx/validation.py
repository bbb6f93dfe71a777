"""This module turns the rule of a yellow cell into Excel's data validation."""

from typing import Any

from workbook_engine.book.rule import PLUS_MARKS, Rule
from workbook_engine.frame import words as say
from workbook_engine.text import Language

_RELATIVE_NUDGE = 1e-12
_LEAST_NUDGE = 1e-30


def validation(rule: Rule, first_cell: str, lang: Language) -> dict[str, Any]:
    """Return XlsxWriter's options for a block of cells, of which `first_cell` is the top left."""
    messages = {"error_title": say.REFUSED_TITLE[lang], "error_message": say.REFUSED.format(rule.describe())[lang]}
    if rule.text:
        return {"validate": "length", "criteria": "<=", "value": rule.longest, **messages}
    if rule.or_older:
        return {"validate": "custom", "value": _is_age(first_cell, lang), **messages}
    kind = "integer" if rule.whole else "decimal"
    return {"validate": kind, "criteria": "between", "minimum": _least(rule), "maximum": rule.maximum, **messages}


def _is_age(cell: str, lang: Language) -> str:
    """Return the formula that takes a number of 0 or more, or anything that ends in a plus mark."""
    is_number = f"AND(ISNUMBER({cell}),{cell}>=0)"
    is_marked = [f'RIGHT({cell},{len(mark)})="{mark}"' for mark in PLUS_MARKS[lang]]
    return f"=OR({is_number},{','.join(is_marked)})"


def _least(rule: Rule) -> float:
    """Return the least number allowed. Excel has no "above a and at most b", so an open end is nudged up."""
    if not rule.above_minimum:
        return rule.minimum if rule.whole else float(rule.minimum)
    if rule.whole:
        return rule.minimum + 1
    return rule.minimum + max(abs(rule.minimum) * _RELATIVE_NUDGE, _LEAST_NUDGE)
