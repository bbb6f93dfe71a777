"""The methods on survival and mortality share these cells."""

from collections.abc import Sequence

from workbook_engine.book import Axis, Block, answer, constant
from workbook_engine.book.functions import AND, echo, or_zero
from workbook_engine.fishery import mortality_words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.text import Term


def stacked(term: Term, axis: Axis, cells: Sequence[Block]) -> Block:
    """Return single cells as one column, so that estimates can be compared in a table."""
    values = [cell.value for cell in cells]
    scale = max(cell.scale for cell in cells)
    return answer(term, (axis,), lambda row: echo(cells[row]), values, scale=scale)


def more_than_entered_notice(measured: Block, total: Block) -> Notice:
    """Caution when more fish are said to have been examined than the table holds.

    That suggests a slipped digit, or a table that is not in single fish. A total of about 100 or less is excused, since
    it may be percentages.
    """
    percent = constant(say.PERCENT_TOTAL, 105)
    when = AND(total > percent, or_zero(measured) > total + 1)
    holds = percent.value < total.value < measured.value - 1
    return Notice(say.MORE_THAN_ENTERED, when, holds, figures={"measured": measured, "total": total}, at=measured)
