"""The coverage of the landings, the months of a running year and the total catch become settings and yellow cells."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats
from workbook_engine.errors import InputError
from workbook_engine.fishery.coverage import words as say
from workbook_engine.fishery.coverage.held import typed_by_year
from workbook_engine.fishery.coverage.intake import Covered
from workbook_engine.fishery.coverage.saved import saved_draft
from workbook_engine.fishery.coverage.stock import has_name
from workbook_engine.fishery.year_starts import has_other_years
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import as_setting
from workbook_engine.frame.given import Draft, Given
from workbook_engine.records import Table
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.records.coverage.cautions import gap_cautions
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage
from workbook_engine.records.coverage.gaps import Gaps, find_gaps
from workbook_engine.records.coverage.repeats import repeat_cautions
from workbook_engine.text import Note, listed

_YEAR_AND_MONTHS = re.compile(r"\s*(\d{4})\s*=\s*(\d\d?)\s*")
_MOST_NAMED = 8


def coverage_draft(
    given: Given,
    covered: Covered | None,
    years: ArrayLike,
    earlier: Case | None,
    *,
    in_a_year: int = 1,
    year_start: int = 1,
) -> Draft:
    """Return all that `covered_rows` lays out. `years` has the year of every row, and NaN in spare ones.

    What was typed into the `earlier` workbook stays with its year, unless it is given anew.
    """
    covered = covered or Covered(None)
    rows = np.asarray(years, dtype=float)
    year_start = year_start or 1
    coverage = covered.coverage if covered.coverage and covered.coverage.amounts else None
    gaps = find_gaps(coverage, year_start, in_a_year) if coverage else Gaps()
    totals = typed_by_year(earlier, "total_catch") | _totals_given(given, rows, year_start)
    is_first_of_its_year = ~pd.Series(rows).duplicated()
    column = np.where(is_first_of_its_year, [totals.get(year, np.nan) for year in rows.tolist()], np.nan)
    draft = Draft(inputs={"total_catch": column})
    if covered.is_pooled:
        draft |= Draft({"pool_markets": True})
    if coverage and (gaps.missing or _says_more_than_the_totals(coverage)):
        draft |= saved_draft(coverage, year_start) | _gaps_draft(coverage, gaps, year_start, rows, raised=totals)
    if coverage:
        draft |= _repeats_draft(coverage, year_start, rows)
    if in_a_year == 1:
        months = _months(covered, gaps, earlier, year_start) | _months_given(given, rows)
        return draft | Draft(inputs={"months": [months.get(year, np.nan) for year in rows.tolist()]})
    if given.has("months"):
        raise InputError(say.MONTHS_NEED_YEARS)
    if coverage and not gaps.running:
        draft |= Draft({"whole_to_year": max(coverage.by_year())})
    return draft


def _says_more_than_the_totals(coverage: Coverage) -> bool:
    """Tell whether the coverage has months or several markets, and so is worth saving beside the landings."""
    return len(coverage.markets) > 1 or any(where.month != NO_MONTH for where in coverage.amounts)


def _gaps_draft(coverage: Coverage, gaps: Gaps, year_start: int, rows: Floats, raised: Collection[int]) -> Draft:
    """Return the settings that save the cautions about missing records, with the amounts behind them.

    For each year with a gap they hold what was recorded and what is probably missing. `rows` has the workbook's years,
    and gaps in other years are dropped. `raised` lists the years with a total catch, whose cautions are kept apart.
    """
    missing = [gap for gap in gaps.missing if gap.year in rows]
    if not missing:
        return Draft()
    lacking: dict[int, float] = defaultdict(float)
    for gap in missing:
        lacking[gap.year] += gap.amount
    recorded = coverage.by_year(year_start)
    amounts = [[year, round(recorded.get(year, 0.0), 1), round(amount, 1)] for year, amount in lacking.items()]
    cautions = gap_cautions(coverage, missing, year_start, apart=raised)
    return Draft({"gaps": as_setting(cautions), "gap_amounts": amounts})


def _repeats_draft(coverage: Coverage, year_start: int, rows: Floats) -> Draft:
    """Return the setting that saves the cautions on markets that are counted twice in any of the years of `rows`."""
    cautions = [one for one in repeat_cautions(coverage, year_start) if np.isin(one.years, rows).any()]
    if not cautions:
        return Draft()
    return Draft({"repeats": as_setting(cautions)})


def _months(covered: Covered, gaps: Gaps, earlier: Case | None, year_start: int) -> dict[int, float]:
    """Return how many months each year's landings cover, leaving out the years where that is unknown.

    The figures of the `earlier` workbook are the start, and new records update their years. A year with monthly records
    counts as whole unless it is the running year. For the last year, that needs a year before it recorded in the same
    way, since nothing else shows what it should contain.
    """
    months = typed_by_year(earlier, "months")
    if covered.coverage is None:
        return months
    last_month: dict[int, int] = defaultdict(int)
    has_total: set[int] = set()
    names_markets: dict[int, bool] = defaultdict(bool)
    for where in covered.coverage.amounts:
        year = where.year_from(year_start)
        names_markets[year] |= bool(where.market)
        if where.month == NO_MONTH:
            has_total.add(year)
        else:
            last_month[year] = max(last_month[year], (where.month - year_start) % MONTHS + 1)
    told_by_month = last_month.keys() - has_total
    new_years = {where.year_from(year_start) for where in covered.new}
    last_year = max(names_markets, default=0)

    for year in list(names_markets):
        was_part = months.get(year, MONTHS) < MONTHS
        # Unless the year before is told alike, nothing shows what the last should have, and only its total is judged.
        follows_its_like = year - 1 in told_by_month and names_markets[year - 1] == names_markets[year]
        if year not in new_years:
            if was_part and year in told_by_month and year < last_year:  # what it lacks has become a gap
                months[year] = MONTHS
        elif gaps.running and year == gaps.running.year:
            months[year] = gaps.running.months
        elif was_part and year in has_total and year in last_month:  # a typed part of a year was added to
            months[year] = last_month[year]
        elif year in told_by_month and (year < last_year or follows_its_like):
            months[year] = MONTHS
        elif year in last_month or not was_part:
            months.pop(year, None)
    return months


def _months_given(given: Given, rows: Floats) -> dict[int, float]:
    """Read the option `months`."""
    months: dict[int, float] = {}
    for text in given["months"] if given.has("months") else ():
        found = _YEAR_AND_MONTHS.fullmatch(unicodedata.normalize("NFKC", text))
        if not found or int(found[1]) not in rows or not 1 <= int(found[2]) <= MONTHS:
            raise InputError(say.BAD_MONTHS.format(text))
        months[int(found[1])] = int(found[2])
    return months


def _totals_given(given: Given, rows: Floats, year_start: int) -> dict[int, float]:
    """Read the option `total_catch`, as kg by year. Warn if its years are other twelve months than the landings'."""
    if not given.has("total_catch"):
        return {}
    table = given.table("total_catch")
    if has_other_years(table, year_start):
        starts = {"of_totals": table.year_start or 1, "of_landings": year_start}
        given.warnings.append(Note("years_mixed", say.TOTALS_OF_OTHER_YEARS.format(place=table.place(), **starts)))
    frame = _of_the_stock(given, table)
    totals = frame.dropna(subset="weight_kg").groupby("year")["weight_kg"].sum()
    unused = [int(year) for year in totals.index if year not in rows]
    if unused:
        given.notes.append(say.TOTALS_UNUSED.format(listed(unused, _MOST_NAMED)))
    return {int(year): float(kg) for year, kg in totals.items()}


def _of_the_stock(given: Given, totals: Table) -> pd.DataFrame:
    """Return the rows of the total catch that belong to the workbook's species and market.

    Totals of another species, or of several that cannot be told from the workbook's, are refused. If no row names the
    workbook's market, the rows of all markets are kept.
    """
    frame = totals.frame
    if "species" in frame:
        species = str(given.sample_names.get("species", ""))
        found = list(frame["species"].unique())
        is_own = has_name(frame, "species", species)
        if is_own.any():
            frame = frame[is_own]
        elif species or len(found) > 1:
            own = species or say.AN_UNNAMED_SPECIES
            raise InputError(say.WHOSE_TOTALS.format(place=totals.place(), found=listed(found), own=own))
    market = str(given.sample_names.get("market", ""))
    at_own_market = has_name(frame, "market", market)
    return frame[at_own_market] if market and at_own_market.any() else frame
