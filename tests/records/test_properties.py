"""What must hold for any table, tried on seeded random ones."""

import csv
import datetime as dt
import io
import random
from collections import Counter
from contextlib import suppress

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.records.office_habits import outcome
from workbook_engine.errors import InputError
from workbook_engine.records import KINDS, group_counts, pick_sample, read_table, tidy_csv

NAMES = ["大", "中小", "=1+1", "-x", "@a", "'=b", "../x", "CON", "A/B", 'a"b', "a,b", "a;b", "007", "NA"]


def landings(rng):
    days = [dt.date(2018, 1, 1) + dt.timedelta(rng.randrange(900)) for _ in range(40)]
    return [(day, rng.choice(NAMES), rng.choice(NAMES), rng.randrange(1, 50_000) / 4) for day in days]


def saved(rng, rows):
    """Landing records in one of the ways that offices save them."""
    separator = rng.choice(",;\t")
    date = rng.choice(["{:%Y-%m-%d}", "{:%Y%m%d}", "{0.year}年{0.month}月{0.day}日"]).format
    number = rng.choice([str, "{:,.2f}".format, lambda count: f"{count:.2f}".replace(".", ",")])
    lines = [["水揚記録"], []] * rng.randrange(2) + [["水揚日", "市場", "銘柄", "尾数"]]
    for day, market, grade, count in rows:
        lines += [[date(day), market, grade, number(count)]] + [[]] * (rng.random() < 0.1)
    lines += [["合計", "", "", number(sum(row[3] for row in rows))]] * rng.randrange(2)
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(lines)
    return text.getvalue().encode(rng.choice(["utf-8-sig", "utf-16", "cp932", "euc-jp"]))


@pytest.mark.parametrize("seed", range(20))
def test_any_way_of_saving_gives_the_same_groups(office, seed):
    rng = random.Random(seed)
    rows = [row for row in landings(rng) if "'=b" not in row]
    table = office.read(saved(rng, rows))
    expected = Counter()
    for day, market, grade, count in rows:
        expected[day.year - (day.month < 4), market, grade] += count
    grouping = group_counts([table], period="fiscal-year")
    assert expected == {
        (group.key.year, group.key.market, grade): count
        for group in grouping.groups
        for grade, count in group.table.frame.itertuples(index=False)
    }
    assert grouping.ledger["rows"].sum() == len(rows)
    assert not table.warnings


@pytest.mark.parametrize("seed", range(5))
def test_a_tidy_frame_reads_as_itself_and_its_text_is_no_formula(office, seed):
    frame = office.read(pd.DataFrame(landings(random.Random(seed)), columns=["date", "market", "grade", "count"])).frame
    text = tidy_csv(frame)
    assert not any(cell.startswith(tuple("=+-@")) for row in csv.reader(io.StringIO(text)) for cell in row)
    for again in (frame, text.encode()):
        pd.testing.assert_frame_equal(office.read(again).frame, frame, check_exact=True)


TABLES = [
    "日付,市場,銘柄,尾数,重量 / 2019/1/5,長井,大,10,5 / 2019/1/6,,小,20,4 / 計,,,30,9",
    "魚種：マアジ,,, / ,,2017年,2018年 / FL(mm),,12月,1月 / 10,20,1,3 / 20,30,4,5 / ,,5,8",
    "grade,0,1+ / 小,0.9,0.25 / 大,0.1,0.75",
    "年齢,2019,2020 / 0,10,40 / 1+,,50",
    "age,mean,sd,length,year,effort / 1,20,2,10,2019,5 / 2,30,3,12,2020,6",
    "銘柄,min_cm,max_kg,release,recapture,days / 大,1,2,3,4,5 / 小,,2,3,4,",
    "体長,数量,単位 / 10～,1,尾 / 11～,2,kg",
]
JUNK = [
    "",
    "",
    "",
    "計",
    "-",
    "0",
    "-1",
    "1e17",
    "inf",
    "欠測",
    "#REF!",
    "3+",
    "5月",
    "2019",
    "52",
    "10-15",
    "体長",
    "尾数",
    "年",
    "(mm)",
    "〃",
    "{}",
]


@pytest.mark.exhaustive
@pytest.mark.parametrize("seed", range(len(TABLES)))
def test_a_spoiled_table_is_read_or_refused_but_never_crashes(office, seed):
    rng = random.Random(seed)
    read = 0
    for _ in range(6):
        rows = [line.split(",") for line in TABLES[seed % len(TABLES)].split(" / ")]
        for _ in range(rng.randrange(4)):
            row = rng.choice(rows)
            row[rng.randrange(len(row))] = rng.choice(JUNK)
        for kind in KINDS:
            with suppress(InputError):
                table = office.read(
                    " / ".join(map(",".join, rows)),
                    kind,
                    rng.random() < 0.5,
                    advise=rng.random() < 0.1,
                    era=rng.choice([None, "heisei"]),
                )
                read += 1
                if kind == "counts":
                    assert group_counts([table], period="month").ledger["records"].sum() == len(table.frame)
                    assert (pick_sample(table).frame["count"] >= 0).all()
    assert read


@st.composite
def cross_tables(draw):
    """A kind, a cross-table of it as a DataFrame, and the same cells as a list of records."""
    kind, side = draw(st.sampled_from([("aged", "体長"), ("key", "体長"), ("key", "銘柄"), ("catch", "年")]))
    first, height = draw(st.integers(0, 8)), draw(st.integers(2, 4))
    word, last = draw(st.sampled_from([("", ""), ("", "+"), ("", "以上"), ("", "歳以上"), ("歳", ""), ("歳", "以上")]))
    ages = [f"{age}{word}" for age in range(first, first + draw(st.integers(2, 4)))]
    ages[-1] += last
    start, step = draw(st.sampled_from([2, 8.5, 20])) + 2 * first, draw(st.sampled_from([0.5, 1, 5]))
    names = {"体長": [start + step * row for row in range(height)], "銘柄": NAMES[:2], "年": range(1999, 1999 + height)}
    values = st.integers(1, 9).map(lambda tenths: tenths / 10) if kind == "key" else st.integers(1, 9)
    cells = pd.DataFrame([[draw(values) for _ in ages] for _ in names[side]], pd.Index(names[side], name=side), ages)
    cells.columns.name = "年齢"
    records = cells.stack().rename("確率" if kind == "key" else "尾数").reset_index()
    return kind, (cells.T if draw(st.booleans()) else cells).reset_index(), records


@pytest.mark.exhaustive
@settings(max_examples=40)
@given(cross_tables())
def test_a_cross_table_either_way_round_is_its_list_of_records(case):
    kind, crossed, records = case
    read, listed = (sorted(tidy_csv(read_table(kind, table).frame).splitlines()) for table in (crossed, records))
    assert read == listed


@pytest.mark.parametrize(
    "seeds", [range(32), pytest.param(range(32, 240), marks=pytest.mark.exhaustive)], ids=["few", "many"]
)
def test_a_table_in_any_office_habits_is_right_or_says_why_not(tmp_path, seeds):
    outcomes = {seed: outcome(seed, tmp_path) for seed in seeds}
    assert {seed: about for seed, (found, about) in outcomes.items() if found == "wrong"} == {}
    assert sum(found == "right" for found, _ in outcomes.values()) >= 0.9 * len(seeds)
