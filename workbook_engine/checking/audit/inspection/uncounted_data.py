"""This tells of data in and around the yellow tables that the workbook does not count, and of the answer with them."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from workbook_engine.book import Cell
from workbook_engine.book.book import Value
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.spoiled_cells import behind_the_gate
from workbook_engine.checking.audit.fault import Fault, Kind, Omission
from workbook_engine.checking.audit.inspection.structure import MOST_NAMED, is_insertion_at
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import CAUTION, ERROR, WAITING
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.formula_text import Area

_NO_CHANGE = 1e-9
_MOST_CAUTIONS = 2


class _WithThem(NamedTuple):
    """This is what taking the added data in would do."""

    sentences: list[Text]
    answer_change: float | None  # by how much the workbook's answer misses


def with_uncounted_data(opened: Opened, structure: list[Fault], fresh: Layout, whole: Layout) -> list[Fault]:
    """Return the faults of `structure`, extended by data that were typed where no formula counts them.

    Data in an inserted row are reported with that row, and the rest by sheet. `fresh` is the layout without those data
    and `whole` the one with all that can be taken in; their difference is the effect on the answer.
    """
    taken = set(opened.additions.taken)
    obstacles = {stray.at: stray.obstacle for stray in opened.additions.strays if stray.is_near}
    untold = sorted({*taken, *obstacles})
    if not untold:
        return structure
    with_them = _with_them(fresh, whole) if taken else _WithThem([], None)

    def told(fault: Fault, cells: list[Cell]) -> Fault:
        """Return `fault` with sentences that name its uncounted `cells` and say what counting them would do."""
        sentences = list(fault.sentences[:1])  # what was inserted, without its list of the cells entered there
        if can_be_taken_in := [at.a1 for at in cells if at in taken]:
            sentences += [say.NOT_COUNTED.format(listed(can_be_taken_in, MOST_NAMED)), *with_them.sentences]
        strays = [at for at in cells if at not in taken]
        for obstacle in dict.fromkeys(obstacles[at] for at in strays):
            places = listed((at.a1 for at in strays if obstacles[at] == obstacle), MOST_NAMED)
            sentences += [say.NOT_COUNTED.format(places), obstacle] if obstacle else [say.STRAYS.format(places)]
        return replace(fault, sentences=sentences, effect=Omission(None if strays else with_them.answer_change))

    faults = []
    for fault in structure:
        within = [at for at in untold if is_insertion_at(fault, at)]
        untold = [at for at in untold if not is_insertion_at(fault, at)]
        faults.append(told(fault, within) if within else fault)

    outside: dict[tuple[bool, str], list[Cell]] = defaultdict(list)
    for at in untold:
        is_stray = at not in taken
        outside[is_stray, at.sheet].append(at)
    for _, cells in sorted(outside.items()):
        area = Area.around(cells)
        found = opened.content_at(cells[0])
        fault = Fault(kind=Kind.STRUCTURE, sheet=area.sheet, area=area, meaning=say.OUTSIDE, found=found, sentences=[])
        faults.append(told(fault, cells))
    return faults


def _with_them(fresh: Layout, whole: Layout) -> _WithThem:
    """Compare the workbook as it is, `fresh`, with the `whole` that has the added data.

    The sentences name the figure that moves most, and the first few cautions that only the added data raise. If those
    data would leave the workbook without a figure, they say only that.
    """
    if raised := whole.raised(ERROR, WAITING):
        return _WithThem([say.NO_ANSWER_WITH_THEM.format(raised[0].message())], None)
    before = reported_figures(fresh)
    after = reported_figures(whole)
    changes = {meaning: _number(before.get(meaning)) - _number(value) for meaning, value in after.items()}
    meaning = max(changes, key=lambda meaning: abs(changes[meaning]))
    sentences = []
    if abs(changes[meaning]) > _NO_CHANGE:
        values = {"before": spoken(before.get(meaning)), "after": spoken(after[meaning])}
        sentences.append(say.ANSWER_WITH_THEM.format(meaning=meaning, **values))
    codes_without_them = {notice.code for notice in fresh.raised(CAUTION)}
    new_cautions = [notice for notice in whole.raised(CAUTION) if notice.code not in codes_without_them]
    sentences += [say.CAUTION_WITH_THEM.format(notice.message()) for notice in new_cautions[:_MOST_CAUTIONS]]
    return _WithThem([*sentences, say.FILL_TAKES_IN], changes[meaning])


def reported_figures(layout: Layout) -> dict[Text, Value]:
    """Return the cells of the figure to report by their meanings, which match between workbooks of other sizes."""
    book = layout.book
    block = behind_the_gate(layout)
    return {block.meaning(index): book.value_at(block, index) for index in book.indices(block)}


def _number(value: Value | None) -> float:
    return value if isinstance(value, float) else 0.0
