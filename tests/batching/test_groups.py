"""Records become groups, groups get their options and file names, and every row is accounted for."""

import io
import re
import unicodedata
from dataclasses import replace

import openpyxl
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from workbook_engine.batching import full_run as regenerating
from workbook_engine.batching.plan import from_records
from workbook_engine.batching.plan.file_names import workbook_name
from workbook_engine.batching.plan.groups import Grain, identity
from workbook_engine.records import GroupKey

GRADED = '[[records]]\nfiles = "records/*.csv"\n[[step]]\nmethod = "iterate"\niterations = 1\nkey = "key.csv"\n'


def fish(outcome, step="slice"):
    return outcome.results[step]["ages"].groupby(["period", "market"])["count"].sum().round(6).to_dict()


def balance(outcome, quantity):
    (row,) = outcome.reconciliation.query("quantity == @quantity").to_dict("records")
    return {name: value for name, value in row.items() if isinstance(value, float) and value}


def said(outcome, code):
    return " ".join(outcome.warnings.query("code == @code")["message"])


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ('period = "fiscal-year"\ngroup_by = []', {("FY2019", ""): 32, ("FY2020", ""): 9}),
        ('period = "all"', {("all", "A"): 31, ("all", "B"): 10}),
        (
            'period = "quarter"\n[market_alias]\nB = "A"',
            {("2019-Q2", "A"): 20, ("2019-Q4", "A"): 5, ("2020-Q1", "A"): 7, ("2020-Q2", "A"): 9},
        ),
    ],
)
def test_groups_follow_the_project(office, settings, expected):
    assert fish(office.run(f"{settings}\n{office.usual_project}")) == expected


def test_keys_differ_by_market_and_period_and_grades_by_alias(office):
    office.write("records/a.csv", "year,market,grade,count\n2019,A,S,10\n2020,A,小,10\n2020,B,並,10\n")
    office.write("key.csv", "grade,1,2\nS,1,0\nL,0,1\n")
    office.write("later.csv", "grade,1,2\nS,0,1\nL,1,0\n")
    office.write("b.csv", "grade,3\n並,1\n")
    whens = '[[step.when]]\nfrom = 2020\nkey = "later.csv"\n[[step.when]]\nmarket = "Ｂ"\nkey.file = "b.csv"\n'
    outcome = office.run(f'[alias]\n"小" = "S"\n{GRADED}{whens}[[step.when]]\nmarket = "C"\niterations = 2')
    ages = outcome.results["iterate"]["ages"].query("count > 0")
    assert ages[["year", "market", "age"]].to_numpy().tolist() == [[2019, "A", 1], [2020, "A", 2], [2020, "B", 3]]
    assert "[[step.when]] no. 3: this applies to no group" in said(outcome, "when_idle")


def test_every_row_is_used_or_listed_and_one_bad_group_stops_no_other(office, monkeypatch):
    monkeypatch.setattr(regenerating, "_ROWS_AT_ONCE", 2)
    rows = ["2019,A,S,10,5", "2019,A,L,,8", "2019,A,S,many,1", "2019,B,XL,3,9", "2019,C,S,2,1", "2018,A,S,7,3"]
    office.write("records/a.csv", "\n".join(["year,market,grade,count,weight_kg", *rows, "合計,,,22,27"]))
    office.write("key.csv", "grade,1,2\nS,1,0\nL,0,1\n")
    office.write("grades.csv", "grade,mean_kg\nS,0.5\nL,2\n")
    outcome = office.run(GRADED + 'grades = "grades.csv"\nmarket = ["A", "B", "Ｄ"]\nfrom = 2019')
    assert not outcome.ok
    assert fish(outcome, "iterate") == {("2019", "A"): 14}
    assert "records/a.csv, row 5: the grade XL is not in key.csv, which has S, L" in said(outcome, "failed")
    assert "asks for market Ｄ" in said(outcome, "name_absent")
    listed = pd.read_csv(office.output / "left_out.csv", encoding="utf-8-sig")
    reasons = {4: "unreadable", 5: "group_failed", 6: "not_selected", 7: "not_selected", 8: "total"}
    assert dict(zip(listed["row"], listed["reason"], strict=True)) == reasons
    assert set(listed["file"]) == {"records/a.csv"}
    assert list(outcome.left_out["row"]) == list(listed["row"])
    shown = openpyxl.load_workbook(outcome.summary)["Left out"]
    assert [cell.value for cell in shown["C"][3:]] == ["4", "5", "8", "6-7"]
    assert balance(outcome, "rows") == {"read": 7, "used": 2, "failed": 1, "not_selected": 2, "left_out": 2}
    assert balance(outcome, "fish") == {"read": 22, "estimated": 4, "used": 14, "failed": 3, "not_selected": 9}
    assert balance(outcome, "kg") == {"read": 27, "used": 13, "failed": 9, "not_selected": 4, "left_out": 1}
    by_year = pd.read_csv(office.output / "numbers_by_year.csv", encoding="utf-8-sig")
    assert len(by_year) == 2 and by_year["count"].isna().all()


def test_the_reconciliation_notices_a_lost_row(office, monkeypatch):
    group_counts = from_records.group_counts

    def lossy(tables, **options):
        grouping = group_counts(tables, **options)
        first, *rest = grouping.groups
        short = replace(first, table=replace(first.table, frame=first.table.frame.iloc[1:]))
        return replace(grouping, groups=(short, *rest))

    monkeypatch.setattr(from_records, "group_counts", lossy)
    outcome = office.run()
    assert balance(outcome, "fish")["difference"] == 10
    assert "the fish of records do not add up" in said(outcome, "unbalanced")
    front = openpyxl.load_workbook(outcome.summary, data_only=True).worksheets[0]
    assert front["B3"].value.startswith("Do not use")


def test_files_are_labelled_by_the_project_and_never_counted_twice_in_silence(office):
    office.write("records/b.csv", (office.folder / "records/a.csv").read_text(encoding="utf-8"))
    office.write("records/c.csv", "date,market,length_cm,count\n2019-05-01,A,20,1\n2019-05-01,A,30,1\n")
    office.write("bare.csv", "length,count\n200,1\n300,2\n")
    bare = '[[records]]\nfiles = "bare.csv"\nyear = 2021\nmarket = "C"\nlength_unit = "mm"\n'
    outcome = office.run(bare + office.usual_project)
    assert fish(outcome) == {("2019", "A"): 17, ("2019", "B"): 10, ("2020", "A"): 16, ("2021", "C"): 3}
    assert "records/b.csv is the same as records/a.csv" in said(outcome, "copy")
    assert "records/a.csv and records/c.csv both have" in said(outcome, "files_overlap")


def test_a_step_without_groups_is_an_error(office):
    outcome = office.run(office.usual_project + "from = 2030")
    assert not outcome.ok and "has no group" in said(outcome, "step_empty")
    assert balance(outcome, "fish") == {"read": 41, "not_selected": 41}


@pytest.mark.exhaustive
def test_names_stay_text_and_stay_inside_the_folder(office):
    names = ["=1+1", "../x", "CON", "A/B", "A\\B", "a.", "#REF"]
    office.write("records/a.csv", "year,market,grade,count\n" + "".join(f"2019,{name},=2+2,1\n" for name in names))
    office.write("key.csv", "grade,1\n=2+2,1\n")
    outcome = office.run(GRADED)
    assert outcome.ok and sorted(outcome.workbooks["market"]) == sorted(names)
    assert {path.name for path in office.folder.iterdir()} == {"records", "key.csv", "project.toml", "output"}
    assert len(list((office.output / "iterate").glob("*.xlsx"))) == len(names)
    files = office.files()
    for name in ("summary.xlsx", outcome.workbooks.query("market == '=1+1'")["workbook"].item()):
        book = openpyxl.load_workbook(io.BytesIO(files[name]))
        cells = [cell for sheet in book for row in sheet for cell in row if cell.value in ("=1+1", "=2+2")]
        assert cells and {cell.data_type for cell in cells} == {"s"}
    for name in (name for name in files if name.endswith(".csv")):
        assert files[name].startswith(b"\xef\xbb\xbf")
        assert not re.search(rb'(^|,)"?=', files[name], re.MULTILINE)
    assert b",'=1+1," in files["numbers_at_age.csv"]


TRICKY = st.text("aAａ_-~./\\: ıiIİßsｶカ々大ﾞガ\u3099\u0301é", max_size=3) | st.text(max_size=120)


@pytest.mark.exhaustive
@given(st.lists(st.tuples(TRICKY, TRICKY), min_size=2, max_size=40))
def test_two_groups_never_share_a_file_on_any_system(pairs):
    keys = {identity(key): key for key in (GroupKey("2019", 2019, *pair) for pair in pairs)}.values()
    names = [workbook_name("s", key, Grain("year", ("market", "species"), 4)) for key in keys]
    for as_compared in (str.upper, str.casefold):
        assert len({as_compared(unicodedata.normalize("NFD", name)) for name in names}) == len(names)
    for name in names:
        assert re.fullmatch(r's/s_2019[^\x00-\x20<>:"/\\|?*#%.\[\]]*\.xlsx', name)
        assert len(name.encode()) < 255


@pytest.mark.exhaustive
@given(st.integers(24000, 24300), st.integers(1, 12), st.sampled_from(["year", "fiscal-year", "quarter", "month"]))
def test_a_month_lies_in_the_period_that_holds_it(month, year_start, period):
    monthly, grain = Grain("month", (), year_start), Grain(period, (), year_start)
    key = GroupKey(f"{month // 12}-{month % 12 + 1:02}", month // 12, "", "")
    months = grain.months(grain.holding(key, monthly))
    assert month in months and grain.begins_at(months[0]) and grain.can_pool(monthly)
