"""Where an engine is known to part from Excel. There, a value that differs is not checked, and is no fault."""

import re
import unicodedata
from itertools import pairwise

from workbook_engine.book.address import Cell
from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking.review.contents.code import Call, Role
from workbook_engine.checking.review.contents.forms import Form
from workbook_engine.checking.review.contents.workbook import Workbook
from workbook_engine.checking.review.recalculation import runnable as functions
from workbook_engine.xlsx.formula_text import Area

# What Excel may take for a number, a date or a time, by rules that depend on the locale.
_CONVERTIBLE = re.compile(
    r"(?=.*\d)(?:[-+/:.,%$¥\\£€()<>=\s\d年月日時分秒]|[EHMRST](?=[-+\d])|令和|平成|昭和|[AP]M"
    r"|(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*+)++",
    re.IGNORECASE,
)
_NUMERIC_CRITERION = re.compile(r"[<>=]{0,2}-?[0-9]+(?:\.[0-9]+)?")
_TRUSTED_ERRORS = ("#DIV/0!", "#N/A", "#NUM!", "#REF!")
_SEARCHED_ARGUMENT = 1
_EXACT = ("0", "FALSE", "")
_EXACTNESS_ARGUMENT = {"VLOOKUP": 3, "HLOOKUP": 3, "MATCH": 2, "LOOKUP": 3}
# Programs differ in which arguments the other functions refuse.
_FAILING_ALIKE = {"ABS", "AVERAGE", "EXP", "IF", "LN", "LOG10", "MAX", "MIN", "ROUND", "SQRT", "SUM", "VLOOKUP"}
_COUNTING_BLANKS = {"ROWS", "COLUMNS", "COUNTBLANK", "INDEX", "SUMPRODUCT"}


def is_doubtful(book: Workbook, cell: Cell, form: Form, ours: object) -> bool:
    called = form.code.functions
    texts = form.code.texts
    if book.package.rounds_as_displayed or called & functions.UNSURE:
        return True
    if book.package.counts_from_1904 and called & functions.OF_DATES:
        return True
    # Text counts as 0 in a sheet that came from Lotus 1-2-3, so #VALUE! is trusted only where nothing was saved.
    if (
        isinstance(ours, ErrorValue)
        and ours not in _TRUSTED_ERRORS
        and (ours != "#VALUE!" or book.value(cell) is not None)
    ):
        return True
    saved = book.value(cell)
    if (
        saved is not None
        and isinstance(ours, ErrorValue) != isinstance(saved, ErrorValue)
        and not called <= _FAILING_ALIKE
    ):
        return True
    has_criteria = bool(called & functions.WITH_CRITERIA)
    is_searching = has_criteria or bool(called & _EXACTNESS_ARGUMENT.keys())
    if is_searching and any(
        not link.is_range and book.content(Cell(*link.area(cell)[:3])) is None for link in form.links
    ):
        return True  # an empty cell may stand for 0, for no text or for nothing
    if form.has_whole_lines and (called & _COUNTING_BLANKS or any(text[:2] in ("", "=", "<>") for text in texts)):
        return True
    read = [book.value(precedent) for precedent in book.precedents(cell, form)]
    if functions.joins(form) and not has_criteria and any(type(value) is float for value in read):
        return True  # programs spell numbers differently
    if form.code.signs is not None and all(role.function == "SUM" for role in form.code.roles):
        return False
    words = {value for value in read if type(value) is str}
    words.update(text for text in texts if not (has_criteria and _NUMERIC_CRITERION.fullmatch(text)))
    if any(_CONVERTIBLE.fullmatch(unicodedata.normalize("NFKC", text)) for text in words):
        return True
    if is_searching and any(re.search(r"[*?~]", text) for text in words):
        return True
    if called & functions.OF_RANGES and any(type(value) is bool for value in read):
        return True
    ranges = [(link.area(cell), role) for link, role in zip(form.links, form.code.roles, strict=True) if link.is_range]
    return any(_is_array_of_unusual_function(role) or _is_searched_unsorted(book, area, role) for area, role in ranges)


def _is_array_of_unusual_function(role: Role) -> bool:
    """Such as IF within SUMPRODUCT, whose result depends on how the formula was entered."""
    call: Call | None = role.call
    while not role.function and call and call.name != "SUMPRODUCT":
        if call.name and call.name not in functions.OF_EACH_VALUE:
            return True
        call = call.outer
    return role.function not in {"", *functions.OF_RANGES, *functions.OF_EACH_VALUE} and role.call.is_within(
        "SUMPRODUCT"
    )


def _is_searched_unsorted(book: Workbook, area: Area, role: Role) -> bool:
    """An approximate look-up in what is not sorted finds whatever the program's own search happens on."""
    if role.function not in _EXACTNESS_ARGUMENT or role.argument != _SEARCHED_ARGUMENT:
        return False
    if any("".join(argument) in _EXACT for argument in role.call.arguments[_EXACTNESS_ARGUMENT[role.function] :]):
        return False
    is_across = role.function == "HLOOKUP" or (role.function != "VLOOKUP" and area.shape[1] > area.shape[0])
    if is_across:
        line = area._replace(bottom=area.top)
    else:
        line = area._replace(right=area.left)
    values = [book.value(cell) for cell in book.within(line)]
    numbers = [value for value in values if type(value) is float]
    return len(numbers) < len(values) or any(a >= b for a, b in pairwise(numbers))
