"""A stretch of a ledger that was pasted twice is never added up in silence, and chance repeats raise nothing."""

import numpy as np
import pandas as pd
import pytest

from workbook_engine.records import read_table


def ledger(random, days, rows_a_day, most):
    dates = np.repeat(pd.date_range("2020-01-01", periods=days, freq="5D"), rows_a_day)
    grades = random.choice(["小", "中", "大"], len(dates))
    return pd.DataFrame({"水揚日": dates, "銘柄": grades, "尾数": random.integers(1, most, len(dates))})


def warnings_of(records, tmp_path, kind="counts"):
    records.to_csv(tmp_path / "records.csv", index=False, encoding="cp932")
    return {warning.code: warning.text.en for warning in read_table(kind, tmp_path / "records.csv").warnings}


def test_an_export_appended_again_is_named_by_its_rows(tmp_path):
    records = ledger(np.random.default_rng(1), 200, 1, 500)
    said = warnings_of(pd.concat([records, records[-12:]]), tmp_path)["entered_twice"]
    assert "12 records in a row stand twice: those from row 190 on come again from row 202 on" in said


@pytest.mark.parametrize("seed", range(8))
def test_a_doubled_stretch_is_told_from_chance_repeats(seed, tmp_path):
    """In some of these ledgers many boats land the same few fish on one day."""
    random = np.random.default_rng(seed)
    records = ledger(random, 300, random.choice([2, 8, 20]), random.choice([3, 10, 500]))
    assert "entered_twice" not in warnings_of(records, tmp_path)
    doubled = pd.concat([records, records[records["水揚日"].dt.year == 2022]])
    assert "entered_twice" in warnings_of(doubled, tmp_path)
    assert "entered_twice" in warnings_of(doubled.sort_values("水揚日"), tmp_path)
    assert "entered_twice" in warnings_of(pd.concat([records, records]), tmp_path)


def test_two_boats_that_share_every_catch_are_no_repeat(tmp_path):
    records = ledger(np.random.default_rng(2), 100, 1, 500)
    shared = pd.concat([records.assign(船名="第一丸"), records.assign(船名="第二丸")])
    assert "entered_twice" not in warnings_of(shared, tmp_path)


def aged_fish(random, count):
    ages = random.integers(1, 7, count)
    lengths = 60 * (1 - np.exp(-0.25 * ages)) * random.normal(1, 0.08, count)
    years = np.sort(random.integers(2019, 2023, count))
    return pd.DataFrame({"年": years, "尾叉長(cm)": lengths.round(random.integers(2)), "年齢": ages})


@pytest.mark.parametrize("kind", ["aged", "aged-fish", "counts"])
@pytest.mark.parametrize("seed", range(4))
def test_single_fish_that_were_pasted_twice_are_told_from_fish_that_are_alike(seed, kind, tmp_path):
    random = np.random.default_rng(seed)
    fish = aged_fish(random, random.choice([200, 2000]))
    if kind == "counts":
        fish = fish.drop(columns="年齢")
    undated = fish.drop(columns="年")
    for once in (fish, undated, undated.sort_values(list(undated)[::-1])):
        assert "entered_twice" not in warnings_of(once, tmp_path, kind)
        assert "entered_twice" in warnings_of(pd.concat([once, once]), tmp_path, kind)
    assert "entered_twice" in warnings_of(pd.concat([fish, fish[fish["年"] == 2022]]), tmp_path, kind)
