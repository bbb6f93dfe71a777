"""An engine is known to part from Excel in these cases. There, a value that differs is not checked, and is no fault."""

import re
import unicodedata
from itertools import pairwise

from workbook_engine.book.address import Cell
from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking.any_workbook import runnable as functions
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.code import FunctionCall, Usage
from workbook_engine.checking.graph.forms import Form
from workbook_engine.xlsx.formula_text import Area

# What Excel may take for a number, a date or a time, by rules that depend on the locale.
_CONVERTIBLE = re.compile(
    r"(?=.*\d)(?:[-+/:.,%$¥\\£€()<>=\s\d年月日時分秒]|[EHMRST](?=[-+\d])|令和|平成|昭和|[AP]M"
    r"|(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*+)++",
    re.IGNORECASE,
)
_NUMERIC_CRITERION = re.compile(r"[<>=]{0,2}-?[0-9]+(?:\.[0-9]+)?")
_TRUSTED_ERRORS = ("#DIV/0!", "#N/A", "#NUM!", "#REF!")
# Arguments are numbered from 0. A look-up is exact if the one of its `_EXACTNESS_ARGUMENT` is spelled as in `_EXACT`.
_SEARCHED_ARGUMENT = 1
_EXACT = ("0", "FALSE", "")
_EXACTNESS_ARGUMENT = {"VLOOKUP": 3, "HLOOKUP": 3, "MATCH": 2, "LOOKUP": 3}
# Programs differ in which arguments the other functions refuse.
_FAILING_ALIKE = {"ABS", "AVERAGE", "EXP", "IF", "LN", "LOG10", "MAX", "MIN", "ROUND", "SQRT", "SUM", "VLOOKUP"}
_COUNTING_BLANKS = {"ROWS", "COLUMNS", "COUNTBLANK", "INDEX", "SUMPRODUCT"}


def is_doubtful(book: Workbook, cell: Cell, form: Form, ours: object) -> bool:
    """Tell whether `ours`, which the engine made of the formula in `cell`, may differ from Excel's for no fault."""
    called = form.code.functions
    if book.package.rounds_as_displayed or called & functions.UNSURE:
        return True
    if book.package.counts_from_1904 and called & functions.OF_DATES:
        return True
    return (
        _is_doubtful_error(form, ours, book.value(cell))
        or _turns_on_blanks(book, cell, form)
        or _reads_ambiguous_values(book, cell, form)
    )


def _is_doubtful_error(form: Form, ours: object, saved: object) -> bool:
    """Tell whether an error in the engine's value (`ours`) or the saved one may be the engine's doing.

    Only some kinds of error are trusted. If just one of the two values is an error, the formula must also use only
    functions that fail alike in every program.
    """
    if isinstance(ours, ErrorValue):
        # Text counts as 0 in a sheet that came from Lotus 1-2-3, so #VALUE! is trusted only where nothing was saved.
        is_trusted = ours in _TRUSTED_ERRORS or (ours == "#VALUE!" and saved is None)
        if not is_trusted:
            return True
    only_one_fails = saved is not None and isinstance(ours, ErrorValue) != isinstance(saved, ErrorValue)
    return only_one_fails and not form.code.functions <= _FAILING_ALIKE


def _is_searching(form: Form) -> bool:
    """Tell whether the formula picks cells by a criterion, as SUMIF does, or looks a value up."""
    return not form.code.functions.isdisjoint({*functions.WITH_CRITERIA, *_EXACTNESS_ARGUMENT})


def _turns_on_blanks(book: Workbook, cell: Cell, form: Form) -> bool:
    """Tell whether the result depends on empty cells in a way that an engine may not reproduce.

    That is so if the formula searches for an empty cell, which may stand for 0, or counts the blanks of a whole column.
    """
    single_cells = (link.area(cell).first for link in form.links if not link.is_range)
    if _is_searching(form) and any(book.content(read) is None for read in single_cells):
        return True
    # An empty cell can meet the criteria "", "=" and any that begins with "<>".
    asks_for_blanks = any(text[:2] in ("", "=", "<>") for text in form.code.texts)
    return form.has_whole_lines and (asks_for_blanks or bool(form.code.functions & _COUNTING_BLANKS))


def _reads_ambiguous_values(book: Workbook, cell: Cell, form: Form) -> bool:
    """Tell whether the formula reads values or ranges that programs take in different ways.

    Those are numbers that are joined into a text, texts that may pass for a number or a date, wildcards in a search,
    TRUE or FALSE given to SUM or its kin, unusual array formulas, and look-ups in unsorted tables.
    """
    called = form.code.functions
    has_criteria = bool(called & functions.WITH_CRITERIA)
    values_read = [book.value(precedent) for precedent in book.precedents(cell, form)]
    if functions.joins(form) and not has_criteria and any(type(value) is float for value in values_read):
        return True  # programs spell numbers differently
    if form.code.signs is not None and all(usage.function == "SUM" for usage in form.code.usages):
        return False  # a plain SUM skips text, however it is spelled
    texts = {value for value in values_read if type(value) is str}
    texts.update(text for text in form.code.texts if not (has_criteria and _NUMERIC_CRITERION.fullmatch(text)))
    if any(_CONVERTIBLE.fullmatch(unicodedata.normalize("NFKC", text)) for text in texts):
        return True
    if _is_searching(form) and any(re.search(r"[*?~]", text) for text in texts):
        return True  # wildcards
    if called & functions.OF_RANGES and any(type(value) is bool for value in values_read):
        return True
    return any(
        _is_array_of_unusual_function(usage) or _is_searched_unsorted(book, link.area(cell), usage)
        for link, usage in zip(form.links, form.code.usages, strict=True)
        if link.is_range
    )


def _is_array_of_unusual_function(usage: Usage) -> bool:
    """Tell whether the range is in something like IF within SUMPRODUCT, whose result depends on how it was entered."""
    # A range that is only part of an argument has no `function`, so the calls round it are looked at.
    call: FunctionCall | None = usage.call
    while not usage.function and call and call.name != "SUMPRODUCT":
        if call.name and call.name not in functions.OF_EACH_VALUE:
            return True
        call = call.outer
    is_unusual_function = usage.function not in {"", *functions.OF_RANGES, *functions.OF_EACH_VALUE}
    return is_unusual_function and usage.call.is_within("SUMPRODUCT")


def _is_searched_unsorted(book: Workbook, area: Area, usage: Usage) -> bool:
    """Tell whether it is an approximate look-up in an unsorted table, which finds whatever its search happens on."""
    if usage.function not in _EXACTNESS_ARGUMENT or usage.argument != _SEARCHED_ARGUMENT:
        return False
    if any("".join(argument) in _EXACT for argument in usage.call.arguments[_EXACTNESS_ARGUMENT[usage.function] :]):
        return False
    is_across = usage.function == "HLOOKUP" or (usage.function != "VLOOKUP" and area.shape[1] > area.shape[0])
    if is_across:
        searched_line = area._replace(bottom=area.top)
    else:
        searched_line = area._replace(right=area.left)
    values = [book.value(cell) for cell in book.within(searched_line)]
    numbers = [value for value in values if type(value) is float]
    return len(numbers) < len(values) or any(earlier >= later for earlier, later in pairwise(numbers))
