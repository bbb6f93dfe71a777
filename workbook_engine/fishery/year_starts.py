"""A table by year can stand beside the landings only if its years begin in the same month as theirs."""

from workbook_engine.records import Table
from workbook_engine.records.tables.fiscal_years import APRIL

_JANUARY = 1


def has_other_years(table: Table, landings_start: int) -> bool:
    """Tell whether the table's years begin in another month than those of the landings, which is `landings_start`.

    A bare year is a calendar year. 年度 is read as from April for want of more, so it fits any fiscal year.
    """
    start = table.year_start or _JANUARY
    are_both_fiscal = start == APRIL and landings_start != _JANUARY
    return start != landings_start and not are_both_fiscal
