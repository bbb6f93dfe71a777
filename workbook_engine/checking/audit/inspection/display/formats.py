"""Formats and colours that show a cell as something else, or not at all."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from workbook_engine.book import Cell, Purpose
from workbook_engine.book.book import Value
from workbook_engine.checking.audit.fault import Fault, spoken
from workbook_engine.checking.audit.inspection.display import words as say
from workbook_engine.checking.audit.inspection.display.view import Seen, View
from workbook_engine.checking.audit.inspection.one_action import patches
from workbook_engine.frame import words as frame
from workbook_engine.text import Text
from workbook_engine.xlsx.formula_text import Area
from workbook_engine.xlsx.looks import BLACK, WHITE, Colour, Condition, Look, Looks, contrast
from workbook_engine.xlsx.number_formats import COMPARISONS, is_plain, shown

_LEAST_CONTRAST = 1.4  # white on the pink cells has 1.3, and pale grey on white 1.6
_SMALLEST_TYPE = 4  # points
_OPERATORS = {"lessThan": "<", "lessThanOrEqual": "<=", "equal": "=", "notEqual": "<>", "greaterThan": ">"}
_OPERATORS |= {"greaterThanOrEqual": ">=", "between": ">=", "notBetween": ">="}
_FOR_NOTHING = re.compile(r'(?i)IS(?:ERROR|ERR|NA|BLANK)\([$\w]+\)|[$\w]+=(?:0|"")|FALSE(?:\(\))?')
_LOCALE = re.compile(r"\[\$-\w+\]")
_MOST_CONDITIONS = 200


class _Deceit(NamedTuple):
    sentence: Text
    code: str = ""
    shows: str | None = None


def format_faults(view: View, looks: Looks) -> Iterator[Fault]:
    styles = view.opened.package.cells(view.sheet).styles
    conditions = view.looks.conditions[:_MOST_CONDITIONS]
    unusual = {style for style in set(styles.values()) if not _is_ordinary(looks.of_style(style))}
    places = {Cell(view.sheet, *position) for position, style in styles.items() if style in unusual}
    if conditions or view.page.purpose is Purpose.RESULTS:
        judged = {seen.at: seen for seen in view.figures}
    else:
        judged = {}
    judged |= {at: seen for at in places - judged.keys() if (seen := view.seen_at(at))}
    deceived: dict[tuple[Text, str], dict[Cell, tuple[Seen, _Deceit]]] = defaultdict(dict)
    for seen in judged.values():
        own = looks.of_style(styles.get((seen.at.row, seen.at.column), ""))
        if deceit := _deceit(view, seen, own, conditions):
            deceived[deceit.sentence, deceit.code][seen.at] = seen, deceit
    for cells in deceived.values():
        # A format is given to a range, and may deceive in only some of its cells.
        alike = {styles.get((at.row, at.column)) for at in cells}
        if conditions:
            sound = []
        else:
            sound = [s.at for s in view.figures if styles.get((s.at.row, s.at.column)) not in alike]
        for patch in patches(cells, sound, fewest=1):
            first, (sentence, code, shows) = cells[patch[0]]
            words = {
                "code": _LOCALE.sub("", code)[:60],
                "value": spoken(first.value),
                "shown": say.A_DATE if shows is None else spoken(shows),
            }
            yield view.fault([cells[at][0] for at in patch], sentence.format(**words), shows)


def _deceit(view: View, seen: Seen, own: Look, conditions: list[Condition]) -> _Deceit | None:
    place = Area.around([seen.at])
    rules = [one.look for one in conditions if any(map(place.overlaps, one.areas)) and _may_hold(one, seen.value)]
    ruled = [(rule.over(own), say.RULE_SHOWS, say.RULE_HIDES) for rule in rules]
    for look, by_format, by_colour in [(own, say.FORMAT_SHOWS, say.UNSEEN), *ruled]:
        code = look.number_format or "General"
        text, is_faithful, is_white = shown(seen.value, code)
        if not is_faithful or _claims_a_verdict(view, seen.value, text):
            return _Deceit(by_format, code, text)
        if (
            seen.block is not None
            and seen.value != 0
            and not _is_legible(look._replace(ink=WHITE) if is_white else look)
        ):
            return _Deceit(by_colour, shows="")
    warns = str(seen.value).startswith((frame.CAUTION_MARK[view.book.lang], frame.BAD_MARK[view.book.lang]))
    is_verdict = seen.block is not None and view.book.places[seen.block].style == "verdict"
    if warns and is_verdict and _is_green(next((look.ground for look in (*rules, own) if look.ground), WHITE)):
        return _Deceit(say.LOOKS_GOOD, shows="")
    return None


def _claims_a_verdict(view: View, value: Value, text: str | None) -> bool:
    good = frame.GOOD_MARK[view.book.lang]
    return isinstance(value, str) and good in (text or "") and good not in value


def _is_ordinary(look: Look) -> bool:
    return is_plain(look.number_format or "General") and _is_legible(look)


def _is_legible(look: Look) -> bool:
    is_large_enough = (look.size or _SMALLEST_TYPE) >= _SMALLEST_TYPE
    return is_large_enough and contrast(look.ink or BLACK, look.ground or WHITE) >= _LEAST_CONTRAST


def _is_green(colour: Colour) -> bool:
    red, green, blue = colour
    return green - max(red, blue) > 0.03


def _may_hold(condition: Condition, value: Value) -> bool:
    """A rule that is too free to be worked out here is taken to hold."""
    text = str(value).casefold()
    sought = condition.text.casefold()
    known = {
        "beginsWith": text.startswith(sought),
        "endsWith": text.endswith(sought),
        "containsText": sought in text,
        "notContainsText": sought not in text,
        "containsBlanks": False,
        "containsErrors": False,
        "expression": not any(map(_FOR_NOTHING.fullmatch, condition.formulas)),
    }
    if condition.kind != "cellIs" or condition.operator not in _OPERATORS or not condition.formulas:
        return known.get(condition.kind, True)
    first = condition.formulas[0]
    sign = _OPERATORS[condition.operator]
    if first.startswith('"') and sign in ("=", "<>"):
        return (first[1:-1].casefold() == text) == (sign == "=")
    try:
        bounds = [float(formula) for formula in condition.formulas]
    except ValueError:
        return True
    number = float("inf") if isinstance(value, str) else value  # any text sorts above any number
    if condition.operator.endswith("etween"):
        return (min(bounds) <= number <= max(bounds)) == (condition.operator == "between")
    return COMPARISONS[sign](number, bounds[0])
