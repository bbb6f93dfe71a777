"""Validation rules do not stop pasting, so every number input is also checked live."""

from collections.abc import Sequence

from workbook_engine.book import Block, Expr, fixed_axis
from workbook_engine.book.functions import COUNT, COUNTA, COUNTIF, added
from workbook_engine.book.rule import LARGEST
from workbook_engine.frame import words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.whereabouts import Whereabouts


def entry_notice(inputs: Sequence[Block], where: Whereabouts) -> Notice:
    ruled = [(block, block.rule) for block in inputs if block.rule and not block.rule.text]
    which = fixed_axis(say.INPUT_BLOCK, [say.INPUT_AT.format(block.term, where.cells(block)) for block, _ in ruled])

    def when(number: int) -> Expr:
        block, rule = ruled[number]
        cells = (block.axes[0].labels if rule.or_older else block).over()
        faults = [COUNTA(block.over()) - COUNT(cells)]
        if rule.minimum > -LARGEST:
            faults.append(COUNTIF(cells, f"{'<=' if rule.above_minimum else '<'}{rule.minimum:.15G}"))
        if rule.maximum < LARGEST:
            faults.append(COUNTIF(cells, f">{rule.maximum:.15G}"))
        return added(faults) > 0

    holds = [rule.out_of_range(block.values).any() for block, rule in ruled]
    return Notice(say.BAD_ENTRIES, when, holds, which, at=which.labels)
