"""Which absences are gaps, how large they are taken to be, and the words for them."""

import numpy as np
import pandas as pd
import pytest

from tests.coverage.offices import KINDS, as_coverage, removal, steady_office, whole_records
from tests.support import EXAMPLES
from workbook_engine.records import read_table
from workbook_engine.records.coverage.cautions import coverage_cautions
from workbook_engine.records.coverage.coverage import Coverage, coverage_of
from workbook_engine.records.coverage.gaps import find_gaps

OFFICE = steady_office()


def coverage_of_frame(records, **choice):
    return coverage_of([read_table("counts", records, unclassed=True)], **choice)


def said(records, lang="en", year_start=1, **choice):
    return [one.text[lang] for one in coverage_cautions(coverage_of_frame(records, **choice), year_start)]


@pytest.mark.parametrize(
    ("missing", "english", "japanese"),
    [
        (
            "market == 'South' and year == 2010",
            "South has no records for 2010, about 30% of that year.",
            "Southの2010年の記録がありません（その年の約30%）。",
        ),
        (
            "market == 'North' and year == 2013 and month == 12",
            "North has no records for December 2013, about 7% of that year.",
            "Northの2013年12月の記録がありません（その年の約7%）。",
        ),
        (
            "market == 'South' and year <= 2009",
            "South has no records for 2008-2009, about 30% of those years.",
            "Southの2008～2009年の記録がありません（各年の約30%）。",
        ),
        ("year == 2011", "North, South have no records for 2011.", "North、Southの2011年の記録がありません。"),
        (
            "year == 2008 and month < 4",
            "North, South have no records for January-March 2008, about 35% of that year.",
            "North、Southの2008年1～3月の記録がありません（その年の約35%）。",
        ),
        (
            "year == 2013 and month > 5",
            "2013 (Jan-May) is only part of a year, and cannot be set beside whole years.",
            "2013年（1～5月）は年の途中までの記録で、1年分の値とは比べられません。",
        ),
    ],
)
def test_a_gap_is_told_with_its_market_time_and_share(missing, english, japanese):
    records = OFFICE.query(f"not ({missing})")
    assert (said(records), said(records, "ja")) == ([english], [japanese])


def test_a_market_that_stops_before_the_others_has_a_gap_in_the_running_year():
    gaps = find_gaps(coverage_of_frame(OFFICE.query("year < 2013 or month < 5 or (market == 'North' and month < 9)")))
    assert [(gap.market, gap.year, gap.months) for gap in gaps.missing] == [("South", 2013, (5, 6, 7, 8))]
    assert (gaps.running.year, gaps.running.months) == (2013, 8)


@pytest.mark.parametrize("months", [1, 6, 11])
def test_one_other_year_is_enough_to_show_what_is_missing(months):
    two_years = OFFICE.query("year < 2010 and market == 'North'")
    running = find_gaps(coverage_of_frame(two_years.query(f"year == 2008 or month <= {months}"))).running
    assert (running.year, running.months) == (2009, months)
    (gap,) = find_gaps(coverage_of_frame(two_years.query(f"year == 2009 or month > {months}"))).missing
    assert (gap.year, gap.months) == (2008, tuple(range(1, months + 1)))
    (gap,) = find_gaps(coverage_of_frame(two_years.query(f"year == 2008 or not 1 < month <= {max(months, 2)}"))).missing
    assert (gap.year, gap.months[0]) == (2009, 2)


def test_fiscal_years_are_cut_in_april():
    records = OFFICE.query("(year > 2008 or month > 3) and not (market == 'North' and year == 2011 and month < 3)")
    gap, running = said(records, "ja", year_start=4)
    assert gap.startswith("Northの2010年度の1～2月の記録がありません")
    assert running.startswith("2013年度（4～12月）")


def test_a_written_zero_is_a_record_and_a_blank_cell_is_none():
    is_shut = (OFFICE["market"] == "North") & (OFFICE["year"] == 2010) & (OFFICE["month"] == 3)
    zeros = OFFICE.assign(weight_kg=OFFICE["weight_kg"].mask(is_shut, 0))
    assert said(zeros) == []
    crossed = OFFICE[~is_shut].pivot(index=["year", "month", "market"], columns="grade", values="weight_kg")
    blank = crossed.reindex([*crossed.index, (2010, 3, "North")]).sort_index().reset_index()
    assert said(blank)[0].startswith("North has no records for March 2010")


def test_zeros_that_wait_for_the_rest_of_the_year_are_no_records():
    to_come = (OFFICE["year"] == 2013) & (OFFICE["month"] > 8)
    assert said(OFFICE.assign(weight_kg=OFFICE["weight_kg"].mask(to_come, 0)))[0].startswith("2013 (Jan-Aug)")


def test_yearly_totals_by_market_show_a_missing_market():
    totals = OFFICE.groupby(["year", "market"], as_index=False)["weight_kg"].sum()
    assert said(totals) == []
    assert said(totals.query("not (market == 'South' and year == 2013)"))[0].startswith("South has no records for 2013")


def test_years_that_name_no_market_lack_none():
    tables = [OFFICE.query("year < 2011").drop(columns="market"), OFFICE.query("year >= 2011")]
    assert coverage_cautions(coverage_of([read_table("counts", table) for table in tables])) == []


def test_a_rare_species_has_a_gap_where_its_market_has_no_records_at_all():
    seen = np.random.default_rng(1).random(len(OFFICE) // 3) < 0.3
    rare = OFFICE[np.repeat(seen, 3)].assign(species="rare")
    both = pd.concat([OFFICE.assign(species="common"), rare], ignore_index=True)
    assert said(both, species="rare") == []
    (words,) = said(both.query("not (market == 'North' and year == 2010 and month > 4)"), species="rare")
    assert words.startswith("North has no records for")
    assert "2010" in words


def test_the_office_lacks_one_market_for_one_year_and_stops_in_august():
    folder = EXAMPLES / "office" / "records"
    bream = coverage_of([read_table("counts", path) for path in sorted(folder.glob("水揚_*.xlsx"))])
    gap, running = coverage_cautions(bream)
    assert gap.text.ja == "南浦の2018年の記録がありません（その年の約30%）。"
    assert find_gaps(bream).missing[0].amount == pytest.approx(42_000, rel=0.1)
    assert running.labels[0].ja == "2024年（1～8月）"
    others = [read_table("counts", folder / "その他の魚種.csv", unclassed=True)]
    for species in ("イサキ", "イセエビ", "サワラ"):
        assert [one.code for one in coverage_cautions(coverage_of(others, species=species))] == ["running_period"]


def test_coverage_is_saved_and_merged_whole():
    north, south = (coverage_of_frame(OFFICE, market=market) for market in ("north", "SOUTH"))
    assert Coverage.from_json(north.merged(south).as_json()).amounts == coverage_of_frame(OFFICE).amounts


@pytest.mark.exhaustive
def test_every_heavy_loss_is_named_and_whole_records_seldom_raise_a_caution():
    alarms = 0
    missed = []
    stocks = [(kind, seed) for kind in KINDS for seed in range(1000, 1020)]
    for kind, seed in stocks:
        random = np.random.default_rng([seed, KINDS.index(kind)])
        kg = whole_records(random, kind)
        alarms += bool(coverage_cautions(as_coverage(kg)))
        for what in () if kind == "comes and goes" else ("market", "months", "file"):
            removed = removal(random, kg, what)
            gaps = find_gaps(as_coverage(kg * ~removed.taken))
            named = {(gap.year, gap.market) for gap in gaps.missing}
            running = gaps.running and gaps.running.year
            missed += [
                (kind, seed, what) for loss in removed.losses(kg).items() if loss not in named and loss[0] != running
            ]
    assert missed == []
    assert alarms < 0.02 * len(stocks)
