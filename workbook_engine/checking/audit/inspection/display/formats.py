"""Formats and colours can show a cell as something else, or not at all."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from workbook_engine.book import Cell, Purpose
from workbook_engine.book.book import Value
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.display import words as say
from workbook_engine.checking.audit.inspection.display.view import Seen, View
from workbook_engine.checking.audit.inspection.one_action import patches
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.frame import words as frame
from workbook_engine.text import Text
from workbook_engine.xlsx.looks import BLACK, WHITE, Colour, Condition, FileLooks, Look, contrast
from workbook_engine.xlsx.number_formats import COMPARISONS, is_plain, shown

_LEAST_CONTRAST = 1.4  # white on the pink cells has 1.3, and pale grey on white 1.6
_SMALLEST_TYPE = 4  # points
_OPERATORS = {"lessThan": "<", "lessThanOrEqual": "<=", "equal": "=", "notEqual": "<>", "greaterThan": ">"}
_OPERATORS |= {"greaterThanOrEqual": ">=", "between": ">=", "notBetween": ">="}
# The formula of a conditional format that holds only for an error, a blank or 0, or never.
_FOR_NOTHING = re.compile(r'(?i)IS(?:ERROR|ERR|NA|BLANK)\([$\w]+\)|[$\w]+=(?:0|"")|FALSE(?:\(\))?')
_LOCALE = re.compile(r"\[\$-\w+\]")
_MOST_CONDITIONS = 200
_LONGEST_CODE = 60  # of a format, in a message
_GREEN_ENOUGH = 0.03  # by which green exceeds red and blue


class _Deceit(NamedTuple):
    """One way in which a cell's appearance misleads.

    `code` is the number format to blame, if any. `shows` is what the reader sees: "" for nothing, and None for a date.
    """

    sentence: Text
    code: str = ""
    shows: str | None = None


def format_faults(view: View, looks: FileLooks) -> Iterator[Fault]:
    """Yield a fault for each patch of cells whose number format or colours misrepresent or hide them."""
    styles = view.opened.package.cells(view.sheet).styles
    conditions = view.looks.conditions[:_MOST_CONDITIONS]
    deceived: dict[tuple[Text, str], dict[Cell, tuple[Seen, _Deceit]]] = defaultdict(dict)
    for seen in _worth_judging(view, looks):
        own_look = looks.of_style(styles.get((seen.at.row, seen.at.column), ""))
        if deceit := _deceit(view, seen, own_look, conditions):
            deceived[deceit.sentence, deceit.code][seen.at] = seen, deceit
    for cells in deceived.values():
        # A format is given to a range, and may deceive in only some of its cells.
        sound = []
        if not conditions:
            deceiving_styles = {styles.get((at.row, at.column)) for at in cells}
            sound = [
                seen.at for seen in view.figures if styles.get((seen.at.row, seen.at.column)) not in deceiving_styles
            ]
        for patch in patches(cells, sound, fewest=1):
            first, deceit = cells[patch[0]]
            sentence = deceit.sentence.format(
                code=_LOCALE.sub("", deceit.code)[:_LONGEST_CODE],
                value=spoken(first.value),
                shown=say.A_DATE if deceit.shows is None else spoken(deceit.shows),
            )
            yield view.fault([cells[at][0] for at in patch], sentence, deceit.shows)


def _worth_judging(view: View, looks: FileLooks) -> list[Seen]:
    """Return the cells whose appearance could mislead, and so needs checking.

    They are those with an unusual style, and every figure on a sheet of results or a sheet with conditional formats.
    """
    styles = view.opened.package.cells(view.sheet).styles
    cells = {}
    if view.looks.conditions or view.page.purpose is Purpose.RESULTS:
        cells = {seen.at: seen for seen in view.figures}
    unusual = {style for style in set(styles.values()) if not _is_ordinary(looks.of_style(style))}
    places = {Cell(view.sheet, *position) for position, style in styles.items() if style in unusual}
    return [*cells.values(), *filter(None, map(view.seen_at, places - cells.keys()))]


def _deceit(view: View, seen: Seen, own_look: Look, conditions: list[Condition]) -> _Deceit | None:
    """Return the first way in which the cell's `own_look` style or a conditional format misleads, if any.

    It may show another value, make a figure illegible, or put a warning verdict on a green ground.
    """
    covering = (condition for condition in conditions if any(area.contains(seen.at) for area in condition.areas))
    rule_looks = [condition.look for condition in covering if _may_hold(condition, seen.value)]
    # Each look goes with two sentences: one for a number format that misleads, and one for a figure that is illegible.
    ruled = [(rule.over(own_look), say.RULE_SHOWS, say.RULE_HIDES) for rule in rule_looks]
    is_a_figure = seen.block is not None and seen.value != 0
    for look, by_format, by_colour in [(own_look, say.FORMAT_SHOWS, say.UNSEEN), *ruled]:
        code = look.number_format or "General"
        text, is_faithful, is_white = shown(seen.value, code)
        if not is_faithful or _claims_a_verdict(view, seen.value, text):
            return _Deceit(by_format, code, text)
        if is_white:
            look = look._replace(ink=WHITE)
        if is_a_figure and not _is_legible(look):
            return _Deceit(by_colour, shows="")
    warns = str(seen.value).startswith((frame.CAUTION_MARK[view.book.lang], frame.BAD_MARK[view.book.lang]))
    is_verdict = seen.block is not None and view.book.places[seen.block].style == "verdict"
    ground = next((look.ground for look in (*rule_looks, own_look) if look.ground), WHITE)
    if warns and is_verdict and _is_green(ground):
        return _Deceit(say.LOOKS_GOOD, shows="")
    return None


def _claims_a_verdict(view: View, value: Value, text: str | None) -> bool:
    """Tell whether the shown `text` has the mark of a good verdict, which the value itself lacks."""
    good = frame.GOOD_MARK[view.book.lang]
    return isinstance(value, str) and good in (text or "") and good not in value


def _is_ordinary(look: Look) -> bool:
    """Tell whether the look shows any value as it is."""
    return is_plain(look.number_format or "General") and _is_legible(look)


def _is_legible(look: Look) -> bool:
    """Tell whether the type is large enough to read, and stands out from its ground."""
    is_large_enough = (look.size or _SMALLEST_TYPE) >= _SMALLEST_TYPE
    return is_large_enough and contrast(look.ink or BLACK, look.ground or WHITE) >= _LEAST_CONTRAST


def _is_green(colour: Colour) -> bool:
    red, green, blue = colour
    return green - max(red, blue) > _GREEN_ENOUGH


def _may_hold(condition: Condition, value: Value) -> bool:
    """Tell whether a conditional format may apply to `value`.

    A rule that cannot be evaluated here is assumed to apply, unless it only tests for blanks, errors or 0.
    """
    text = str(value).casefold()
    sought = condition.text.casefold()
    holds_by_kind = {
        "beginsWith": text.startswith(sought),
        "endsWith": text.endswith(sought),
        "containsText": sought in text,
        "notContainsText": sought not in text,
        "containsBlanks": False,
        "containsErrors": False,
        "expression": not any(map(_FOR_NOTHING.fullmatch, condition.formulas)),
    }
    if condition.kind != "cellIs" or condition.operator not in _OPERATORS or not condition.formulas:
        return holds_by_kind.get(condition.kind, True)
    operand = condition.formulas[0]
    sign = _OPERATORS[condition.operator]
    if operand.startswith('"') and sign in ("=", "<>"):
        is_equal = operand[1:-1].casefold() == text
        return is_equal if sign == "=" else not is_equal
    try:
        bounds = [float(formula) for formula in condition.formulas]
    except ValueError:
        return True
    number = float("inf") if isinstance(value, str) else value  # any text sorts above any number
    if condition.operator in ("between", "notBetween"):
        is_between = min(bounds) <= number <= max(bounds)
        return is_between if condition.operator == "between" else not is_between
    return COMPARISONS[sign](number, bounds[0])
