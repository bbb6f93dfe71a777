"""This module lays a stock's records out as markets by months, with the gaps in them, for the page to draw."""

from typing import Any

from workbook_engine.limits import LIMITS
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage
from workbook_engine.records.coverage.gaps import find_gaps

GAP = "gap"
TO_COME = "to_come"
_MOST_MARKETS = 40


def coverage_picture(coverage: Coverage, year_start: int) -> dict[str, Any] | None:
    """Return a row for each market, with a cell for each month from the first year's start.

    A cell holds the amount landed, `GAP`, `TO_COME` for the rest of a running year, or None where there is no record
    and none is missed. A year's total with no months is spread evenly over them.
    """
    years = list(coverage.by_year(year_start))
    if not years or years[-1] - years[0] >= LIMITS["years"]:
        return None
    size = (years[-1] - years[0] + 1) * MONTHS
    rows: dict[str, list[Any]] = {market: [None] * size for market in coverage.markets}

    def places(year: int, months: tuple[int, ...]) -> list[int]:
        """Return the indices in a market's row of these calendar `months` of `year`, or of all twelve if none."""
        in_the_year = [(month - year_start) % MONTHS for month in months] or range(MONTHS)
        return [(year - years[0]) * MONTHS + place for place in in_the_year]

    for where, amount in coverage.amounts.items():
        covered = places(where.year_from(year_start), () if where.month == NO_MONTH else (where.month,))
        for place in covered:
            rows[where.market][place] = (rows[where.market][place] or 0) + amount / len(covered)
    gaps = find_gaps(coverage, year_start)
    for gap in gaps.missing:
        for place in places(gap.year, gap.months):
            rows[gap.market][place] = GAP
    if gaps.running:
        for cells in rows.values():
            for place in places(gaps.running.year, ())[gaps.running.months :]:
                cells[place] = TO_COME
    # The small markets of a long list are left out, unless they have a gap.
    shown = [market for rank, market in enumerate(rows) if rank < _MOST_MARKETS or GAP in rows[market]]
    return {
        "first_year": years[0],
        "year_start": year_start,
        "unit": "count" if coverage.unit == "fish" else "weight_kg",
        "markets": [{"name": market, "cells": rows[market]} for market in shown],
        "more": len(rows) - len(shown),
    }
