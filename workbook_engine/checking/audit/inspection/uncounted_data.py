"""Data in and around the tables of yellow cells that the workbook does not count, and what the answer is with them."""

from dataclasses import replace

from workbook_engine.book import Cell
from workbook_engine.book.book import Value
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.spoiled_cells import behind_the_gate
from workbook_engine.checking.audit.fault import Fault, Kind, Omission, spoken
from workbook_engine.checking.audit.inspection.contents import content_at
from workbook_engine.checking.audit.inspection.structure import holds
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import CAUTION, ERROR, WAITING
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.formula_text import Area

_MOST_NAMED = 8


def with_uncounted_data(opened: Opened, structure: list[Fault], fresh: Layout, whole: Layout) -> list[Fault]:
    """What was typed into an inserted row is told with that row. `whole` has the rows that can be taken in."""
    taken = set(opened.additions.taken)
    left = sorted(taken | {stray.at for stray in opened.additions.strays if stray.is_near})
    if not left:
        return structure
    outcome, change = _outcome(fresh, whole) if taken else ([], None)

    def told(fault: Fault, cells: list[Cell]) -> Fault:
        counted, strays = ([at.a1 for at in cells if (at in taken) is wanted] for wanted in (True, False))
        sentences = [*fault.sentences[:1]]
        sentences += [say.NOT_COUNTED.format(listed(counted, _MOST_NAMED)), *outcome] if counted else []
        sentences += [say.STRAYS.format(listed(strays, _MOST_NAMED))] if strays else []
        return replace(fault, sentences=sentences, effect=Omission(None if strays else change))

    faults = []
    for fault in structure:
        within = [at for at in left if holds(fault, at)]
        left = [at for at in left if not holds(fault, at)]
        faults.append(told(fault, within) if within else fault)
    for cells in ([at for at in left if (at in taken) is wanted] for wanted in (True, False)):
        for sheet in dict.fromkeys(at.sheet for at in cells):
            here = [at for at in cells if at.sheet == sheet]
            found = content_at(opened, here[0])
            faults.append(
                told(
                    Fault(
                        kind=Kind.STRUCTURE,
                        sheet=sheet,
                        area=Area.around(here),
                        cells=(),
                        meaning=say.OUTSIDE,
                        expected=None,
                        found=found,
                        sentences=[],
                    ),
                    here,
                )
            )
    return faults


def _outcome(fresh: Layout, whole: Layout) -> tuple[list[Text], float | None]:
    """The sentences, and by how much the workbook's answer misses."""
    if raised := whole.raised(ERROR, WAITING):
        return [say.NO_ANSWER_WITH_THEM.format(raised[0].message())], None
    before = _answer(fresh)
    after = _answer(whole)
    changes = {meaning: _number(before.get(meaning)) - _number(value) for meaning, value in after.items()}
    meaning = max(changes, key=lambda meaning: abs(changes[meaning]))
    values = {"before": spoken(before.get(meaning)), "after": spoken(after[meaning])}
    if abs(changes[meaning]) > 1e-9:
        sentences = [say.ANSWER_WITH_THEM.format(meaning=meaning, **values)]
    else:
        sentences = []
    known = {notice.code for notice in fresh.raised(CAUTION)}
    new = [notice for notice in whole.raised(CAUTION) if notice.code not in known]
    sentences += [say.CAUTION_WITH_THEM.format(notice.message()) for notice in new[:2]]
    return [*sentences, say.FILL_TAKES_IN], changes[meaning]


def _answer(layout: Layout) -> dict[Text, Value]:
    book = layout.book
    block = behind_the_gate(layout)
    return {block.meaning(index): book.value_at(block, index) for index in book.indices(block)}


def _number(value: Value | None) -> float:
    if isinstance(value, float):
        return value
    return 0.0
