"""Validation rules do not stop pasting, so every number input is also checked live."""

from collections.abc import Sequence

from workbook_engine.book import Block, Expr, fixed_axis
from workbook_engine.book.functions import COUNT, COUNTA, COUNTIF, added
from workbook_engine.book.rule import LARGEST, Rule
from workbook_engine.frame import words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.whereabouts import Whereabouts


def entry_notice(inputs: Sequence[Block], where: Whereabouts) -> Notice:
    """Return the check that names each input with text or a number out of range in one of its cells."""
    ruled = [(block, block.rule) for block in inputs if block.rule and not block.rule.text]
    names = [say.INPUT_AT.format(block.term, where.cells(block)) for block, _ in ruled]
    which = fixed_axis(say.INPUT_BLOCK, names)

    def when(number: int) -> Expr:
        return _wrong_entries(*ruled[number]) > 0

    holds = [rule.out_of_range(block.values).any() for block, rule in ruled]
    return Notice(say.BAD_ENTRIES, when, holds, which, at=which.labels)


def _wrong_entries(block: Block, rule: Rule) -> Expr:
    """Return the formula that counts the cells of `block` that are no numbers, too low or too high."""
    # An age may be typed as 10+, so the numbers that the sheet makes of the ages are judged.
    numbers = block.axes[0].labels.over() if rule.or_older else block.over()
    counts = [COUNTA(block.over()) - COUNT(numbers)]
    if rule.minimum > -LARGEST:
        too_low = "<=" if rule.above_minimum else "<"
        counts.append(COUNTIF(numbers, f"{too_low}{rule.minimum:.15G}"))
    if rule.maximum < LARGEST:
        counts.append(COUNTIF(numbers, f">{rule.maximum:.15G}"))
    return added(counts)
