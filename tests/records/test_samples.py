"""One sample, and many groups, from a counts table."""

import pytest

from workbook_engine.errors import InputError
from workbook_engine.records import group_counts, pick_sample

LANDINGS = (
    "日付,市場,魚種,銘柄,尾数,重量 / 2019/3/5,長井,マダイ,大々,10,50 / 2019/4/5,長井,マダイ,小,20,10 / "
    "2019/5/5,長　井,ﾏﾀﾞｲ,大大,,25 / 2019/5/6,佐島,マダイ,小,7,3 / 2020/1/5,長井,マダイ,小,▲5,-2.5"
)


def counts(table):
    return dict(zip(table.frame.iloc[:, 0], table.frame["count"], strict=True))


def refusal(table, **choices):
    with pytest.raises(InputError) as caught:
        pick_sample(table, **choices)
    return str(caught.value)


def test_several_samples_are_listed(office):
    table = office.read(LANDINGS)
    assert "--year (2019, 2020), --market (長井, 佐島); or use batch" in refusal(table)
    assert "It has: 長井, 佐島" in refusal(table, year=2019, market="三崎")


def test_a_sample_folds_names_and_estimates_from_rows_with_both(office):
    sample = pick_sample(office.read(LANDINGS), year=2019, market="長 井")
    assert counts(sample) == {"大々": 15, "小": 20}
    assert sample.frame["weight_kg"].tolist() == [75, 10]
    assert "5 fish were estimated from 25 kg" in sample.notes[-1].en
    assert sample.place(1).en == "t.csv, row 3"


def test_mean_weights_of_the_grades_table_come_first(office):
    grades = office.read("grade,mean_kg / 大大,2.5", "grades")
    assert counts(pick_sample(office.read(LANDINGS), year=2019, market="長井", grades=grades))["大々"] == 20
    assert "The grades table has: 大大" in refusal(office.read("grade,weight_kg / 豆,5"), grades=grades)


def test_a_mean_weight_from_another_year_earns_a_warning(office):
    sample = pick_sample(office.read("year,grade,count,weight / 2019,大,10,20 / 2020,大,,8"), year=2020)
    assert (counts(sample), [warning.code for warning in sample.warnings]) == ({"大": 4}, ["mean_weight_borrowed"])


def test_boxes(office):
    sample = pick_sample(office.read("銘柄,箱数,入数,重量 / 大,3,12,18 / 大,2,,10 / 小,0,,"))
    assert counts(sample) == {"大": 56, "小": 0}
    assert any("36 fish were estimated as boxes" in note.en for note in sample.notes)
    assert "row 2: 大 has boxes" in refusal(office.read("銘柄,箱数 / 大,3"))


def test_corrections(office):
    assert counts(pick_sample(office.read(LANDINGS, year_start=4), year=2019, market="長井")) == {"小": 15, "大大": 5}
    assert "row 6: this negative figure takes the total of 小 below 0" in refusal(office.read(LANDINGS), year=2020)
    assert "row 3" in refusal(office.read("grade,count / 大,5 / 小,-1"))


def test_length_classes_are_sorted_and_keep_their_gaps(office):
    sample = pick_sample(office.read("銘柄,体長 / 大,25.9 / 小,20.1 / 小,20.7"))
    assert sample.frame.to_numpy().tolist() == [[20, 21, 20.5, 2], [25, 26, 25.5, 1]]
    assert counts(pick_sample(office.read("銘柄,体長 / 大,25.9 / 小,20.1 / 小,20.7"), by="grade")) == {"大": 1, "小": 2}


def test_overlaps(office):
    assert "row 3: the class 12-17 cm overlaps 10-15 cm (t.csv, row 2)" in refusal(
        office.read("体長,尾数 / 10-15,1 / 12-17,1")
    )
    assert "age 4 overlaps 3+" in refusal(office.read("年齢,尾数 / 3+,1 / 4,1"))


def test_numbers_at_age_keep_their_means(office):
    sample = pick_sample(office.read("age,count,mean_kg / 2+,5,0.4 / 1,6,0.1"), by="age")
    assert sample.frame.to_numpy().tolist() == [[1, False, 6, 0.1], [2, True, 5, 0.4]]
    assert "fish by length are needed" in refusal(sample, by="length")


def test_a_choice_that_the_table_does_not_offer_earns_a_warning(office):
    assert pick_sample(office.read("grade,count / 大,5"), year=2019).warnings[0].code == "not_picked"


@pytest.mark.parametrize(
    ("period", "expected"),
    [
        ("year", {"2019": 42, "2020": None}),
        ("fiscal-year", {"FY2018": 10, "FY2019": 27}),
        ("quarter", {"2019-Q1": 10, "2019-Q2": 32, "2020-Q1": None}),
        ("month", {"2019-03": 10, "2019-04": 20, "2019-05": 12, "2020-01": None}),
        ("all", {"all": 37}),
    ],
)
def test_periods(office, period, expected):
    groups = group_counts([office.read(LANDINGS)], period=period, by=()).groups
    assert {group.key.period: group.table and group.table.frame["count"].sum() for group in groups} == expected
    assert all((group.table is None) == ("below 0" in str(group.error)) for group in groups)


def test_groups_across_files_reconcile(office):
    tables = [
        office.read(LANDINGS),
        office.read(office.save("市場：長井 / 魚種：マダイ / 年,大大,豆 / 2019,1,2", "u.csv")),
    ]
    grouping = group_counts(tables)
    assert [group.key[::2] for group in grouping.groups] == [("2019", "佐島"), ("2019", "長井"), ("2020", "長井")]
    nagai = grouping.groups[1]
    assert (counts(nagai.table), nagai.sources) == ({"大々": 16, "小": 20, "豆": 2}, (0, 1))
    assert nagai.table.place(2).en == "u.csv, row 4"
    ledger = grouping.ledger[grouping.ledger["group"] == 1]
    assert ledger[["file", "rows", "records", "fish_counted", "fish_from_weight", "kg"]].to_numpy().tolist() == [
        ["t.csv", 3, 3, 30, 5, 85],
        ["u.csv", 1, 2, 3, 0, 0],
    ]
    assert grouping.records(1)["row"].tolist() == [2, 3, 4, 4, 4]


def test_mean_weights_by_group(office):
    grades = {market: office.read(f"grade,mean_kg / 大,{kg}", "grades") for market, kg in (("a", 2), ("b", 4))}
    table = office.read("market,grade,weight / a,大,8 / b,大,8 / c,大,8")
    a, b, c = group_counts([table], period="all", grades=lambda key: grades.get(key.market)).groups
    assert (counts(a.table), counts(b.table)) == ({"大": 4}, {"大": 2})
    assert "row 4" in str(c.error)


def test_records_too_coarse_for_the_period_make_a_group_of_their_own(office):
    tables = [office.read(f"{header},grade,count / 2019,大,1") for header in ("年度", "年")]
    good, spoiled = group_counts(tables, period="fiscal-year").groups
    assert (good.key.period, good.sources, spoiled.key.period) == ("FY2019", (0,), "")
    assert "too coarse" in str(spoiled.error)


def test_landings_and_measurements_do_not_mix(office):
    (group,) = group_counts([office.read("grade,count / 大,1"), office.read("length / 20.5")], period="all").groups
    assert "Keep landings and measurements apart" in str(group.error)


def test_a_group_knows_what_is_wrong_with_it(office):
    table = office.read(
        "year,species,grade,count / 2019,a,大,1 / 2019,b,大,1 / 2019,a,大,x / 2020,a,大,1", keep_bad_rows=True
    )
    first, second = group_counts([table], by=()).groups
    assert [warning.code for warning in first.table.warnings] == ["rows_unread", "species_pooled"]
    assert not second.table.warnings


def test_a_groups_hash_is_of_its_own_figures(office):
    before, after = (group_counts([office.read(f"year,grade,count / 2019,大,1 / 2020,大,{n}")]).groups for n in (1, 2))
    assert [one.table.sha256 == other.table.sha256 for one, other in zip(before, after, strict=True)] == [True, False]


def test_no_records(office):
    empty = office.read("grade,count / 大,x", keep_bad_rows=True)
    grouping = group_counts([empty])
    assert (grouping.groups, len(grouping.ledger)) == ((), 0)
    assert "no records" in refusal(empty)
