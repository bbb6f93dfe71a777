"""A total catch by month is never added up short in silence, and whole tables raise nothing."""

import numpy as np
import pandas as pd
import pytest

from tests.coverage.offices import as_records, whole_records
from workbook_engine.records import read_table

KG = "漁獲量(kg)"


def monthly(years=(2019, 2020, 2021), first_month=1, header="年"):
    months = [(first_month - 1 + step) % 12 + 1 for step in range(12)]
    rows = [(year, month, 1000 + 50 * month + year % 7) for year in years for month in months]
    return pd.DataFrame(rows, columns=[header, "月", KG]).astype({KG: object})


def said(table, tmp_path):
    table.to_csv(tmp_path / "totals.csv", index=False, encoding="cp932")
    warnings = read_table("total-catch", tmp_path / "totals.csv").warnings
    return " ".join(warning.text.ja for warning in warnings if warning.code == "part_missing")


@pytest.mark.parametrize(("entry", "is_warned"), [("欠測", True), ("", True), (0, False), ("-", False)])
def test_months_without_a_figure_are_named(entry, is_warned, tmp_path):
    table = monthly()
    table.loc[(table["年"] == 2020) & table["月"].between(5, 7), KG] = entry
    assert ("2020年5～7月の値がない" in said(table, tmp_path)) == is_warned
    assert bool(said(table, tmp_path)) == is_warned


def test_a_single_year_is_judged_by_its_marks_alone(tmp_path):
    table = monthly([2020])
    table.loc[4, KG] = ""
    assert said(table, tmp_path) == ""
    table.loc[4, KG] = "欠測"
    assert "2020年5月" in said(table, tmp_path)


def test_a_last_fiscal_year_that_stops_early(tmp_path):
    assert "2021年度の12～3月" in said(monthly(first_month=4, header="年度")[:-4], tmp_path)


def test_each_species_is_judged_by_its_own_years(tmp_path):
    all_year = monthly().assign(魚種="マダイ")
    in_summer = monthly().query("5 <= 月 <= 9").assign(魚種="イサキ")
    assert said(pd.concat([all_year, in_summer]), tmp_path) == ""
    assert "2020年3～5月" in said(pd.concat([all_year.drop([14, 15, 16]), in_summer]), tmp_path)


@pytest.mark.parametrize("seed", range(8))
def test_whole_totals_raise_nothing_and_a_lost_half_year_is_named(seed, tmp_path):
    kg = whole_records(np.random.default_rng(seed), ("steady", "closed season")[seed % 2], markets=1)
    totals = as_records(kg).groupby(["year", "month"], as_index=False)["weight_kg"].sum()
    assert said(totals, tmp_path) == ""
    second_year = totals[totals["year"] == totals["year"].min() + 1]
    lost = second_year.index[: len(second_year) // 2]
    assert f"{second_year['year'].iloc[0]}年" in said(totals.drop(lost), tmp_path)
