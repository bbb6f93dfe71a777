"""A user's formula is respelled here, so that an engine reads it as a spreadsheet does."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from workbook_engine.xlsx.formula_text import (
    BROKEN_REFERENCE,
    LAST_COLUMN,
    LAST_ROW,
    Corner,
    Reference,
    String,
    only_reference,
    pieces,
    references,
    rewritten,
)
from workbook_engine.xlsx.package import Package

# This is a word, with any sheet before it, that is not a function, a sheet's name or part of an error such as #N/A.
_NAME = re.compile(r"(?<![\w.#/'\]])(?:(?P<sheet>'(?:[^']|'')+'|[\w.]+)!)?(?P<name>[^\W\d][\w.]*+)(?![(!/])")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_TOKEN = re.compile(r"[\w.]*\(|[),]")  # the opening of a call, its closing, or a comma
_SINCE_DATE = re.compile(r'"([<>]=?)((?:19|20)[0-9]{2})[-/]([0-9]{1,2})[-/]([0-9]{1,2})"')
_MARK_OF_A_FILE = re.compile(r"[\[\]/\\:]")  # a bracket or part of a path, which no sheet's name may have
_COMPARISON = re.compile(r"<>|[<>]=?|=|")
# Dates, times, percentages and the like, which a spreadsheet takes for numbers by the rules of its locale.
_READ_BY_LOCALE = re.compile(
    r"(?i)(?:[MTSHR]|[明大昭平令][治正和成]|[¥\\$(])?(?=.{0,9}[0-9])[-0-9/.,:%)年月日時分 ]{1,40}"
)
# These functions may read a quoted text as a number.
_COERCING = re.compile(r"(?i)\b(?:SUMIFS?|COUNTIFS?|AVERAGEIF|VALUE)\(")
_DAY_0 = date(1899, 12, 30)
_DAY_0_OF_1904 = date(1904, 1, 1)


def for_an_engine(formula: str, sheet: str, package: Package) -> str | None:
    """Rewrite a user's formula so that an engine reads it as a spreadsheet does, or return None.

    Defined names become ranges, dates in criteria become numbers, and ranges get their true size. None means that a
    quoted text in it would be read differently in each locale.
    """
    formula = _with_summed_ranges_sized(without_names(formula, sheet, package))
    if _COERCING.search(formula):
        formula = "".join(_dated(piece, package) if type(piece) is String else str(piece) for piece in pieces(formula))
        if any(_depends_on_locale(piece) for piece in pieces(formula) if type(piece) is String):
            return None
    return _within_the_file(formula, sheet, package)


def without_names(formula: str, sheet: str, package: Package) -> str:
    """Replace each defined name that stands for a number or a fixed range by what it stands for.

    Any other word stays, in capitals. `pieces` gives the code between references and quoted texts as plain `str`, and
    only that is searched.
    """

    def spelled_out(name: re.Match[str]) -> str:
        if name["sheet"]:
            sheet_of_name = package.sheet_called(name["sheet"].strip("'").replace("''", "'"))
        else:
            sheet_of_name = sheet
        if sheet_of_name:
            meaning = package.names_on(sheet_of_name).get(name["name"].casefold(), "")
        else:
            meaning = ""
        if _NUMBER.fullmatch(meaning):
            return f"({meaning})"
        reference = only_reference(meaning)
        if reference and all(map(_is_fixed, reference.corners)):
            return str(reference)
        return name[0].upper()

    return "".join(_NAME.sub(spelled_out, piece) if type(piece) is str else str(piece) for piece in pieces(formula))


def _is_fixed(corner: Corner) -> bool:
    """Tell whether the corner has all its `$` signs. A name without them means other cells wherever it is used."""
    return bool((corner.row is None or corner.row_mark) and (corner.column is None or corner.column_mark))


def _with_summed_ranges_sized(formula: str) -> str:
    """Give the third range of a SUMIF or AVERAGEIF the shape of its first.

    A spreadsheet takes only the top left cell of the range that it sums, and the size of the range that it tests.
    """
    parts = list(pieces(formula))
    for name, arguments in _calls(parts):
        if name not in ("SUMIF", "AVERAGEIF") or len(arguments) != 3:
            continue
        tested_places, _, summed_places = arguments
        if len(tested_places) != 1 or len(summed_places) != 1:
            continue
        tested = parts[tested_places[0]]
        summed = parts[summed_places[0]]
        assert isinstance(tested, Reference)
        assert isinstance(summed, Reference)
        rows, columns = tested.area("").shape
        area = summed.area("")
        if area.shape != (rows, columns):
            corners = Corner(area.top, area.left), Corner(area.top + rows - 1, area.left + columns - 1)
            parts[summed_places[0]] = Reference(summed.sheet, corners)
    return "".join(map(str, parts))


class _Call(NamedTuple):
    function: str
    arguments: list[list[int]]  # for each, the places among the formula's parts of the references that stand bare in it


def _calls(parts: list[Reference | str]) -> Iterator[_Call]:
    """Yield each call of a function in a formula, the innermost first."""
    open_calls: list[_Call] = []
    for place, part in enumerate(parts):
        if isinstance(part, Reference) and open_calls:
            open_calls[-1].arguments[-1].append(place)
        if type(part) is not str:  # a reference or a quoted text, whose brackets and commas are not the formula's
            continue
        for token in _TOKEN.findall(part):
            if token.endswith("("):
                open_calls.append(_Call(token[:-1].upper(), [[]]))
            elif open_calls and token == ",":
                open_calls[-1].arguments.append([])
            elif open_calls and token == ")":
                yield open_calls.pop()


def _dated(text: str, package: Package) -> str:
    """Respell a criterion such as ">=1993/4/1" with the number of that day. Any other text stays as it is."""
    found = _SINCE_DATE.fullmatch(text)
    if not found:
        return text
    comparison, year, month, day = found.groups()
    try:
        when = date(int(year), int(month), int(day))
    except ValueError:
        return text
    day_0 = _DAY_0_OF_1904 if package.counts_from_1904 else _DAY_0
    return f'"{comparison}{(when - day_0).days}"'


def _depends_on_locale(text: str) -> bool:
    """Tell whether a quoted criterion could be a date, a time or the like, which each locale reads its own way."""
    operand = _COMPARISON.sub("", text[1:-1], count=1)
    return not _NUMBER.fullmatch(operand) and bool(_READ_BY_LOCALE.fullmatch(unicodedata.normalize("NFKC", operand)))


def _within_the_file(formula: str, sheet: str, package: Package) -> str:
    """Return the formula with its references made fit for an engine.

    A missing sheet becomes #REF!. A reference to another file is put in brackets, for which `clean_copy` refuses to run
    the formula. Whole rows and columns are cut to the largest sheet that the formula names, so that paired ranges keep
    one size.
    """
    sheets_named = {package.sheet_called(reference.sheet or sheet) for reference in references(formula)}

    def resolved(reference: Reference) -> object:
        target = package.sheet_called(reference.sheet or sheet)
        if target is None:
            is_another_file = _MARK_OF_A_FILE.search(reference.sheet)
            return f"[{reference}]" if is_another_file else BROKEN_REFERENCE
        area = reference.area(target)
        top, left, bottom, right = area.sides
        takes_whole_columns = bottom - top >= LAST_ROW
        takes_whole_rows = right - left >= LAST_COLUMN
        if takes_whole_columns:
            bottom = top + max(1, *(package.cells(name).rows for name in sheets_named if name)) - 1
        if takes_whole_rows:
            right = left + max(1, *(package.cells(name).columns for name in sheets_named if name)) - 1
        # The top left corner comes first, because formualizer gives up on a file that has a range such as B5:A1.
        corners = [Corner(top, left)]
        if len(reference.corners) > 1:
            corners.append(Corner(bottom, right))
        return Reference(target if reference.sheet else "", tuple(corners))

    return rewritten(formula, resolved)
