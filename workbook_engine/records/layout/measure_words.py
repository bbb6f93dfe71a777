"""Words down a column may say what each row measures: 数量, 金額, 尾数, kg."""

from collections import Counter
from collections.abc import Sequence

from workbook_engine.records.files.grid import Cell
from workbook_engine.records.layout.header_roles import Heading, heading_of, with_unit
from workbook_engine.records.layout.table_shape import AMOUNTS
from workbook_engine.records.values.label_kinds import is_grade, is_other_figure, own_unit
from workbook_engine.records.values.names import is_statistic, is_total, plain
from workbook_engine.records.values.units import lone_unit

#: The measure of figures that are no amount of fish, such as money, boats or a mean.
OTHER = Heading("other", "")
_MOST_MEASURES = 6


def measure_of(word: str) -> Heading | None:
    """Return the amount that a word names, with any unit; `OTHER` for money, boats or a mean; or None if unknown."""
    text = plain(word)
    heading = heading_of(word) if len(text) > 1 else None  # One letter may be a grade.
    if heading and heading.role in AMOUNTS:
        return heading
    if (heading and heading.role in ("mean_kg", "effort", "index")) or is_other_figure(word) or text == "value":
        return OTHER
    unit = lone_unit("(t)" if text == "t" else word)
    return with_unit(Heading("count", word), unit) if unit else None


def holds_measures(cells: Sequence[Cell]) -> bool:
    """Say whether a column's words say what each row measures, as 数量 and 金額 do.

    If all its words are known, one must name an amount. Words that are unknown must take turns with known ones in about
    equal numbers of rows, unless there is just one and it has a unit. Grades rule a column out, but `t` may be tonnes
    among other words.
    """
    distinct = set(cells)
    if len(distinct) > 2 * _MOST_MEASURES or not all(isinstance(cell, str) for cell in distinct):
        return False
    totals = {cell for cell in distinct if is_total(str(cell))}
    rows_of = Counter(str(cell) for cell in cells if cell not in totals)
    words = list(rows_of)
    if not 0 < len(words) <= _MOST_MEASURES:
        return False
    if any((is_grade(word) and plain(word) != "t") or word[-1].isdigit() for word in words):
        return False

    known = [measure for word in words if (measure := measure_of(word))]
    unknown = [word for word in words if not measure_of(word) and not is_statistic(word)]
    if not known:
        return False
    names_an_amount = any(measure != OTHER for measure in known)
    if not unknown:
        return names_an_amount and set(map(plain, words)) != {"t"}
    in_turns = min(rows_of.values()) > 1 and max(rows_of.values()) - min(rows_of.values()) <= 1
    if len(unknown) == 1:  # It may be the amount, under a name of the office's own.
        return in_turns or bool(own_unit(unknown[0])[1])
    return in_turns and names_an_amount
