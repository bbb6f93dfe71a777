"""The reconciliation sheet sets rows, fish and kg in against out, with the difference as a formula."""

from collections.abc import Sequence

from workbook_engine.batching.state import Row
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.reconciliation import INFLOWS, OUTFLOWS, TOLERANCE
from workbook_engine.book import Block, Figures, Purpose, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import ABS, IF, SUMPRODUCT, added
from workbook_engine.fishery.classes import words as class_words


def balance_sheet(rows: Sequence[Row]) -> tuple[list[Sheet], Block]:
    """Return the sheet, if any step takes records, and the number of its lines that do not balance."""
    if not rows:
        return [], constant(say.UNBALANCED, 0)
    tolerance = constant(class_words.ROUNDING_TOLERANCE, TOLERANCE)
    tables = [_table([row for row in rows if row["quantity"] == name], name, tolerance) for name in say.QUANTITIES]
    differences = [table.columns[-1] for table in tables]
    count = added([SUMPRODUCT(difference.over().ne(0) * 1) for difference in differences])
    expected_count = sum(bool(row["difference"]) for row in rows)
    sheet = Sheet(
        name=say.BALANCE_SHEET,
        title=say.BALANCE_TITLE,
        sections=[*tables, Figures([tolerance])],
        note=say.BALANCE_NOTE,
        purpose=Purpose.CHECKS,
    )
    return [sheet], working(say.UNBALANCED, (), count, expected_count)


def _table(rows: Sequence[Row], quantity: str, tolerance: Block) -> Table:
    """Return the table of one quantity, with a row for each use of records.

    The difference is what came in less what went out. Within the tolerance it is 0, as in `Account.rows`.
    """
    caption, unit = say.QUANTITIES[quantity]
    uses = fixed_axis(say.USE, [f"{row['step']}: {row['records']}" for row in rows])
    inflows, outflows = (
        [constant(say.FLOWS[name].in_unit(unit), [row[name] for row in rows], (uses,)) for name in names]
        for names in (INFLOWS, OUTFLOWS)
    )
    came = added([*inflows])
    went = added([*outflows])
    difference = working(
        say.DIFFERENCE.in_unit(unit),
        (uses,),
        IF(ABS(came - went) <= tolerance * ABS(came), 0, came - went),
        [row["difference"] for row in rows],
        scale=inflows[0].numbers.max(),
    )
    return Table(uses, [*inflows, *outflows, difference], caption=caption)
