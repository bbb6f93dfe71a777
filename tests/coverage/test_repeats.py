"""A market that is counted twice, under another name or within a total, is named. Markets that differ never are."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.coverage.offices import FIRST_YEAR, KEY, MATURITY, MEANS, SERIES, as_coverage, as_records, whole_records
from tests.coverage.test_routes import PROJECT, by_build, last_verdict
from tests.support import codes, entered, layout_of, reopen, verdict_of, wrong_cells
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out
from workbook_engine.records.coverage.repeats import repeat_cautions

KINDS = ("steady", "closed season", "tiny markets", "declining")
TWICE = "the same fish may be counted twice"


@pytest.fixture(scope="module")
def records():
    return as_records(whole_records(np.random.default_rng(1), "steady", years=7, markets=2))


def under_another_name(records, year):
    first_market = records[(records["market"] == records["market"].iloc[0]) & (records["year"] == year)]
    return first_market.assign(market="Co-op")


def refilled_with(case, **options):
    return refilled(replace(case, inputs=entered(lay_out(case))), options, "en", "series.xlsx").case


@pytest.mark.parametrize("seed", range(12))
def test_a_copy_or_a_total_is_found_in_its_own_years_and_whole_records_raise_nothing(seed):
    random = np.random.default_rng(seed)
    kg = whole_records(random, KINDS[seed % 4], markets=int(random.integers(2, 4)))
    assert repeat_cautions(as_coverage(kg)) == []
    assert repeat_cautions(as_coverage(random.poisson(random.uniform(0.5, 5), kg.shape).astype(float))) == []
    year = int(random.integers(kg.shape[1]))
    for again in (kg[0], kg.sum(axis=0)):
        in_one_year = again * (np.arange(kg.shape[1]) == year)[:, None]
        (caution,) = repeat_cautions(as_coverage(np.concatenate([kg, [in_one_year]])))
        assert caution.years == (FIRST_YEAR + year,)


def test_a_fiscal_year_is_called_one():
    kg = whole_records(np.random.default_rng(1), "steady", years=5, markets=2)
    again = np.zeros(kg.shape[1:])
    again[2, 3:] = kg[0, 2, 3:]
    (caution,) = repeat_cautions(as_coverage(np.concatenate([kg, [again]])), year_start=4)
    assert caution.text.ja.startswith(f"{FIRST_YEAR + 2}年度の水揚量が")


def test_init_tells_of_it_before_anything_is_built(records, tmp_path):
    doubled = pd.concat([records, under_another_name(records, FIRST_YEAR + 2)])
    for name, table in {"whole": records, "doubled": doubled}.items():
        (tmp_path / name).mkdir()
        table.to_csv(tmp_path / name / "landings.csv", index=False)
        outcome = workbook_engine.init(tmp_path / name, lang="en")
        is_warned = any(warning.code == "market_repeats" and TWICE in warning.message for warning in outcome.warnings)
        is_in_the_project = "equal those of Co-op" in outcome.project.read_text(encoding="utf-8")
        assert is_warned == is_in_the_project == (name == "doubled")


def test_it_reaches_the_last_workbook_and_a_sample_of_its_year(records):
    doubled = pd.concat([records, under_another_name(records, FIRST_YEAR + 2)])
    series = by_build(doubled)
    assert wrong_cells(lay_out(series)) == []
    assert f"in {FIRST_YEAR + 2}, so {TWICE}" in last_verdict(series)
    assert [warning.code for warning in lay_out(series).warnings()].count("market_repeats") == 1
    for year in (FIRST_YEAR + 2, FIRST_YEAR + 3):
        sample = layout_of("iterate", counts=doubled, year=year, pool_markets=True, **SERIES)
        assert ("market_repeats" in codes(sample)) == (year == FIRST_YEAR + 2)


def test_fill_finds_a_market_that_it_adds_and_forgets_one_that_it_replaces(records):
    last = FIRST_YEAR + 6
    doubled = refilled_with(by_build(records), counts=under_another_name(records, last))
    assert "market_repeats" in codes(lay_out(doubled))
    mended = refilled_with(doubled, counts=records[records["year"] == last], replace=True)
    assert "market_repeats" not in codes(lay_out(mended))


@pytest.mark.exhaustive
@pytest.mark.parametrize("periods", [["year", "month"], ["year"]], ids=["monthly", "yearly"])
def test_a_file_of_totals_beside_the_markets_files_is_named_in_a_batch(records, periods, tmp_path):
    (tmp_path / "records").mkdir()
    for market, rows in records.groupby("market"):
        rows.to_csv(tmp_path / "records" / f"{market}.csv", index=False)
    totals = records.groupby([*periods, "grade"], as_index=False)["weight_kg"].sum().round()
    totals.assign(market="Prefecture").to_csv(tmp_path / "records" / "prefecture.csv", index=False)
    for name, table in {"key": KEY, "grades": MEANS, "maturity": MATURITY}.items():
        table.to_csv(tmp_path / f"{name}.csv", index=False)
    (tmp_path / "project.toml").write_text(PROJECT.format(series=""), encoding="utf-8")
    assert workbook_engine.batch(tmp_path / "project.toml", jobs=1).ok
    (last,) = (tmp_path / "output" / "status").glob("*.xlsx")
    assert "Prefecture equal the sum of the other markets" in verdict_of(lay_out(reopen(last)))
