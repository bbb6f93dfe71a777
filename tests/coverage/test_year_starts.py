"""Totals or aged fish by calendar year are never set beside landings by fiscal year in silence, nor the reverse."""

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.coverage.offices import FIRST_YEAR, GRADES, KEY, MATURITY, MEANS, SERIES, steady_office
from tests.coverage.test_routes import PROJECT
from tests.support import case_of, reopen, verdict_of
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS

HEADERS = {"year": "年", "fiscal-year": "年度"}
YEARS = np.arange(FIRST_YEAR, FIRST_YEAR + 5)
each_pairing = pytest.mark.parametrize(("period", "header"), [(p, h) for p in HEADERS for h in HEADERS.values()])


def landings(first_month):
    """Return five whole years of records that begin in `first_month`."""
    records = steady_office()
    return records[(records["year"] - (records["month"] < first_month)).isin(YEARS)]


def totals(header):
    return pd.DataFrame({header: YEARS, "漁獲量(kg)": 20_000 + 700 * np.arange(5)})


def aged_fish(header):
    rows = [(year, grade, age) for year in YEARS for age, grade in enumerate(GRADES, 1)]
    return pd.DataFrame(rows, columns=[header, "銘柄", "年齢"]).assign(尾数=30)


def is_warned(method, **options):
    drafted = draft_case(METHODS[method], {"pool_markets": True, **options}, "en")
    warned = "years_mixed" in {warning.code for warning in drafted.warnings}
    assert not warned or verdict_of(lay_out(drafted.case)).startswith("Caution")
    return warned


@each_pairing
@pytest.mark.parametrize(("option", "table"), [("total_catch", totals), ("aged", aged_fish)])
def test_a_series_warns_only_of_the_other_kind_of_year(period, header, option, table):
    records = landings(first_month=1 if period == "year" else 4)
    warned = is_warned("series", counts=records, period=period, **SERIES, **{option: table(header)})
    assert warned == (header != HEADERS[period])


def test_aged_fish_with_months_need_no_warning():
    fish = aged_fish("年").assign(月=6)
    assert not is_warned("series", counts=landings(4), period="fiscal-year", aged=fish, **SERIES)


def test_totals_by_month_are_added_up_into_the_landings_years_when_told():
    records = landings(4)
    by_month = (2 * records.groupby(["year", "month"])["weight_kg"].sum()).reset_index()
    options = {"counts": records, "period": "fiscal-year", "total_catch": by_month, **SERIES}
    assert is_warned("series", **options)
    assert not is_warned("series", year_start="total-catch:4", **options)
    case = case_of("series", year_start="total-catch:4", pool_markets=True, **options)
    landed = records.groupby(records["year"] - (records["month"] < 4))["weight_kg"].sum()
    assert case.inputs["total_catch"][: len(YEARS)] == pytest.approx(2 * landed.to_numpy())


@each_pairing
def test_a_status_report_warns_too(period, header):
    history = pd.DataFrame({HEADERS[period]: YEARS, "漁獲量(kg)": 12_000 + 500 * np.arange(5)})
    assert is_warned("status", history=history, total_catch=totals(header)) == (header != HEADERS[period])


@pytest.mark.exhaustive
@pytest.mark.parametrize("header", HEADERS.values())
def test_it_reaches_the_last_workbook_of_a_batch_whose_year_begins_in_july(header, tmp_path):
    (tmp_path / "records").mkdir()
    tables = {"records/all": landings(7), "key": KEY, "grades": MEANS, "maturity": MATURITY, "totals": totals(header)}
    for name, table in tables.items():
        table.to_csv(tmp_path / f"{name}.csv", index=False)
    project = 'period = "fiscal-year"\nyear_start = 7\n' + PROJECT.format(series='total_catch = "totals.csv"')
    (tmp_path / "project.toml").write_text(project, encoding="utf-8")
    assert workbook_engine.batch(tmp_path / "project.toml", jobs=1).ok
    (last,) = (tmp_path / "output" / "status").glob("*.xlsx")
    said = " ".join(warning.text.en for warning in lay_out(reopen(last)).warnings())
    assert ("a year of the landings in month 7" in said) == (header == "年")
