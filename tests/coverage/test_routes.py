"""Whatever is taken from whole records, and by whichever route they go, the last workbook's verdict names it."""

from dataclasses import replace

import numpy as np
import pytest

import workbook_engine
from tests.coverage.offices import FIRST_YEAR, KEY, MATURITY, MEANS, SERIES, VPA, as_records, removal, whole_records
from tests.support import case_of, entered, layout_of, reopen, verdict_of
from workbook_engine.building.earlier_results import as_table, offered_frame
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out

YEARS = 7
PROJECT = """group_by = ["species"]
lang = "en"
[[records]]
name = "landings"
files = "records/*.csv"
species = "Bream"
[[step]]
method = "series"
counts = "landings"
key = "key.csv"
grades = "grades.csv"
iterations = 3
{series}
[[step]]
method = "vpa"
catch = "series"
weight_at_age = "series"
maturity = "maturity.csv"
m = 0.3
plus_group = true
terminal = "recent-mean"
retrospective = 0
[[step]]
method = "status"
history = "vpa"
"""


def damaged(seed, what):
    """Return records that lack something, and the market that each year of a heavy loss has lost."""
    random = np.random.default_rng(seed)
    kg = whole_records(random, ("steady", "closed season", "tiny markets", "declining")[seed % 4], YEARS, markets=2)
    while True:
        removed = removal(random, kg, what)
        left = kg * ~removed.taken
        if removed.losses(kg) and left.sum(axis=(0, 2)).all():  # a VPA refuses a year with no catch at all
            return as_records(left), removed.losses(kg)


def assert_named(verdict, losses):
    assert verdict.startswith("Caution")
    for year, market in losses.items():
        within_a_run = [f"{first}-{last}" for first in range(FIRST_YEAR, year + 1) for last in range(year, year + 5)]
        assert any(time in verdict for time in (str(year), *within_a_run))
        assert market in verdict or f"{year} (Jan" in verdict


def offered(case, kind):
    return as_table(kind, offered_frame(case, lay_out(case), kind), f"{case.method}.xlsx")


def last_verdict(series):
    """Return the verdict of the status report that follows a series by way of a VPA."""
    vpa = case_of("vpa", catch=offered(series, "catch"), weight_at_age=offered(series, "weight-at-age"), **VPA)
    return verdict_of(layout_of("status", history=offered(vpa, "history")))


def by_build(records):
    return case_of("series", counts=records, pool_markets=True, **SERIES)


def by_fill(records):
    """Build on the first years, and add the rest a year at a time, and the last of them a market at a time."""
    last = FIRST_YEAR + YEARS - 1
    case = by_build(records[records["year"] < last - 1])
    for _, new in records[records["year"] >= last - 1].groupby(["year", "market"]):
        as_read = replace(case, inputs=entered(lay_out(case)))
        case = refilled(as_read, {"counts": new}, "en", "series.xlsx").case
    return case


@pytest.mark.exhaustive
@pytest.mark.parametrize(("seed", "what"), [(1, "market"), (2, "months"), (3, "file")])
@pytest.mark.parametrize("route", [by_build, by_fill])
def test_through_build_and_fill(route, seed, what):
    records, losses = damaged(seed, what)
    assert_named(last_verdict(route(records)), losses)


@pytest.mark.parametrize(("seed", "what"), [(5, "market"), (6, "months"), (7, "file")])
def test_in_a_sample_of_one_year(seed, what):
    records, losses = damaged(seed, what)
    for year, market in losses.items():
        layout = layout_of("iterate", counts=records, year=year, pool_markets=True, **SERIES)
        assert_named(verdict_of(layout), {year: market})
    whole_year = next(
        year for year in range(FIRST_YEAR, FIRST_YEAR + YEARS) if all(abs(year - one) > 1 for one in losses)
    )
    assert "records" not in verdict_of(
        layout_of("iterate", counts=records, year=whole_year, pool_markets=True, **SERIES)
    )


@pytest.mark.exhaustive
def test_through_saved_workbooks_of_months(tmp_path):
    records, losses = damaged(8, "months")
    series = tmp_path / "series.xlsx"
    workbook_engine.build("series", series, counts=records, pool_markets=True, period="quarter", **SERIES)
    vpa = workbook_engine.build("vpa", tmp_path / "vpa.xlsx", catch=series, weight_at_age=series, **VPA)
    status = workbook_engine.build("status", tmp_path / "status.xlsx", history=vpa.workbook, lang="en")
    assert_named(status.verdict.message, losses)
    assert status.cautions[0].message in status.paragraph
    assert status.cautions[0].source == "series.xlsx"


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("seed", "what", "series"), [(9, "months", ""), (10, "file", 'group_by = ["species", "market"]')]
)
def test_through_a_batch(tmp_path, seed, what, series):
    records, losses = damaged(seed, what)
    (tmp_path / "records").mkdir()
    for (market, year), rows in records.groupby(["market", "year"]):
        rows.to_csv(tmp_path / "records" / f"{market}_{year}.csv", index=False)
    for name, table in {"key": KEY, "grades": MEANS, "maturity": MATURITY}.items():
        table.to_csv(tmp_path / f"{name}.csv", index=False)
    (tmp_path / "project.toml").write_text(PROJECT.format(series=series), encoding="utf-8")
    assert workbook_engine.batch(tmp_path / "project.toml", jobs=1).ok
    (last,) = (tmp_path / "output" / "status").glob("*.xlsx")
    assert_named(verdict_of(lay_out(reopen(last))), losses)
