"""Words down a column that say what each row measures: 数量, 金額, 尾数, kg."""

from collections import Counter
from collections.abc import Sequence

from workbook_engine.records.files.grid import Cell
from workbook_engine.records.layout.header_roles import Heading, heading_of, with_unit
from workbook_engine.records.layout.table_shape import AMOUNTS
from workbook_engine.records.values.label_kinds import is_grade, is_other_figure, own_unit
from workbook_engine.records.values.names import is_statistic, is_total, plain
from workbook_engine.records.values.units import lone_unit

OTHER = Heading("other", "")
_MOST_MEASURES = 6


def measure_of(word: str) -> Heading | None:
    """An amount, with its unit if the word has one; `OTHER` for money, boats or a mean; None if it is not known."""
    heading = heading_of(word) if len(plain(word)) > 1 else None
    if heading and heading.role in AMOUNTS:
        return heading
    if (heading and heading.role in ("mean_kg", "effort", "index")) or is_other_figure(word) or plain(word) == "value":
        return OTHER
    unit = lone_unit(word) or (lone_unit("(t)") if plain(word) == "t" else None)
    return unit and with_unit(Heading("count", word), unit)


def holds_measures(cells: Sequence[Cell]) -> bool:
    """Whether a column is all such words, or else a few words that take turns, of which one is such."""
    if len(distinct := set(cells)) > 2 * _MOST_MEASURES:
        return False
    totals = {cell for cell in distinct if not isinstance(cell, str) or is_total(cell)}
    words = Counter(str(cell) for cell in cells if cell not in totals)
    if not 0 < len(words) <= _MOST_MEASURES or not all(isinstance(cell, str) for cell in cells):
        return False
    if any(is_grade(word) and plain(word) != "t" for word in words) or any(word[-1].isdigit() for word in words):
        return False
    known = [measure_of(word) for word in words if not is_statistic(word) or measure_of(word)]
    if known and all(known):
        return any(one != OTHER for one in known) and set(map(plain, words)) != {"t"}
    in_turns = min(words.values()) > 1 and max(words.values()) - min(words.values()) <= 1
    unknown = [word for word in words if not measure_of(word) and not is_statistic(word)]
    one_amount = len(unknown) == 1 or any(one and one != OTHER for one in known)
    return any(known) and one_amount and (in_turns or (len(unknown) == 1 and bool(own_unit(unknown[0])[1])))
