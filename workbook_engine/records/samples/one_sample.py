"""`pick_sample` gives the one sample of a counts table that a workbook holds."""

from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.records.coverage.coverage import MonthlyTotals
from workbook_engine.records.coverage.of_samples import StockGaps
from workbook_engine.records.options import check_choice
from workbook_engine.records.samples import words as say
from workbook_engine.records.samples.pooling import Pool, prepared, with_sources
from workbook_engine.records.samples.tally import CLASS_COLUMNS, ClassKind, class_kinds, fiscal_years, tally
from workbook_engine.records.table import Table
from workbook_engine.records.values.names import fold
from workbook_engine.text import Note, Text, listed

_MOST_NAMED = 40


def pick_sample(
    table: Table,
    *,
    year: int | None = None,
    market: str | None = None,
    species: str | None = None,
    by: ClassKind | None = None,
    grades: Table | None = None,
    pool_markets: bool = False,
) -> Table:
    """Return one year, market and species as one row a class. Fish are estimated where only boxes or weight are known.

    `by` chooses among a table's classes; length comes before age, and age before grade. `grades` gives mean weights.
    """
    check_choice("by", by, CLASS_COLUMNS)
    if table.frame.empty:
        raise InputError(say.AT.format(table.name, say.NO_RECORDS))
    years = fiscal_years(table.frame, table.year_start or 1)
    tallied, _ = tally(table, years, by)
    lines = with_sources(tallied, table, 0)
    # As text, the year is chosen in the same way as a market or a species. A missing year (NaN) becomes "".
    lines["year"] = lines["year_key"] = [f"{period:g}" if period >= 0 else "" for period in lines["period"]]
    wanted = {"year": None if year is None else str(year), "market": market, "species": species}
    if pool_markets and market is None:
        del wanted["market"]
    chosen, warnings = _chosen(lines, wanted, table.name)
    pool = Pool({name: values[chosen] for name, values in prepared(lines).items()}, [table], by, grades)
    frame, origin = pool.frames()
    notes = [say.AT.format(table.name, text) for text in _choices(table, lines[chosen], pool, all(chosen))]
    lacking = _lacking(table, lines[chosen], grades, is_pooled="market" not in wanted)
    return replace(
        table,
        frame=frame,
        origin=origin,
        notes=(*table.notes, *notes, *pool.notes),
        warnings=(*table.warnings, *warnings, *pool.warnings, *lacking),
    )


def _lacking(table: Table, chosen: pd.DataFrame, grades: Table | None, *, is_pooled: bool) -> list[Carried]:
    """Return cautions on what the records lack in the sample's year, as their other years show it."""
    first = chosen.iloc[0]
    if not first["year"]:
        return []
    market = None if is_pooled else first["market"]
    coverage = MonthlyTotals([table], grades).coverage(species=first["species"], market=market)
    if coverage is None:
        return []
    return StockGaps(coverage, table.year_start or 1).of_period(int(first["period"]), part=1)


def _chosen(lines: pd.DataFrame, wanted: dict[str, str | None], name: str) -> tuple[np.ndarray, list[Note]]:
    """Return a mask of the lines that match the `wanted` year, market and species, and any warnings.

    A value of None leaves that choice open. It is refused if no line matches, or if several samples remain. A value for
    which the table has no such labels only gets a warning. `name` is the table's.
    """
    chosen = np.ones(len(lines), dtype=bool)
    warnings = []
    for role, value in wanted.items():
        keys = lines[f"{role}_key"]
        if value is not None and (keys == "").all():
            warnings.append(Note("not_picked", say.AT.format(name, say.NOTHING_TO_PICK.format(flag=role))))
        elif value is not None:
            matching = chosen & (keys == fold(value)).to_numpy()
            if not matching.any():
                message = say.NO_SUCH_SAMPLE.format(flag=role, value=value, found=_names(lines[chosen], role))
                raise InputError(say.AT.format(name, message))
            chosen = matching
    several = [role for role in wanted if lines.loc[chosen, f"{role}_key"].nunique() > 1]
    if several:
        choices = listed(say.FLAG_CHOICES.format(flag=role, values=_names(lines[chosen], role)) for role in several)
        refusal = say.SEVERAL_SAMPLES.format(choices=choices)
        if "market" in several:
            refusal += say.OR_POOL
        raise InputError(say.AT.format(name, refusal))
    return chosen, warnings


def _names(lines: pd.DataFrame, role: str) -> Text:
    """List the years, markets or species that the lines have."""
    names = lines.drop_duplicates(f"{role}_key")[role]
    if role == "year":
        names = names.sort_values()
    return listed((name or '""' for name in names), _MOST_NAMED)


def _choices(table: Table, lines: pd.DataFrame, pool: Pool, is_whole_table: bool) -> list[Text]:
    """Return notes on what was picked, pooled and added up to make the sample.

    `lines` are the chosen lines, and `is_whole_table` says that they are all the table has.
    """
    notes = []
    is_pooled = lines["market_key"].nunique() > 1
    if not is_whole_table:
        roles = ["year", "species"] if is_pooled else ["year", "market", "species"]
        notes.append(say.PICKED.format(sample=listed(filter(None, lines.iloc[0][roles]))))
    if is_pooled:
        notes.append(say.POOLED.format(markets=_names(lines, "market")))
    has_fiscal_years = (table.year_start or 1) != 1
    if has_fiscal_years and "month" in table.frame:
        notes.append(say.YEARS_ARE_FISCAL.format(month=table.year_start))
    if len(class_kinds(table)) > 1:
        notes.append(say.CLASSED_BY.format(kind=say.CLASS_KINDS[pool.kind]))
    records = lines["records"].sum()
    if records > len(pool.heads):
        notes.append(say.ADDED_UP.format(records=records, classes=len(pool.heads)))
    return notes
