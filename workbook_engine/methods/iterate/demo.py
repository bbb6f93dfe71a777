"""The demo sets our figures beside Table 5 of Aizawa and Kurata."""

from decimal import Decimal

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.iterate import words as say

PAPER = "sagami"
_LAST_ITERATION = 20
_PART_YEARS = {"1997": say.JANUARY_TO_MAY_1997}


def figures(shop: Workshop) -> Comparison:
    """Build the paper's workbooks, and yield each published figure beside ours."""
    yield from _by_grade(shop)
    yield from _by_length(shop)


def to_printed_digit(value: float, printed: str) -> bool:
    """Return whether `value` rounds to `printed`, be that 1346, 6201.4 or 2E+03."""
    last_digit = 10.0 ** int(Decimal(printed).as_tuple().exponent)
    return bool(abs(value - float(printed)) <= last_digit / 2)


def _by_grade(shop: Workshop) -> Comparison:
    """Yield every age of 1993, age 3 of the other years, and a count of all the printed values that we match."""
    printed = shop.table("table5_grade_iterative.csv", dtype=str)
    matched = []
    for year, rows in printed.groupby("year"):
        results = shop.build(
            "iterate",
            f"iterate-grade-{year}",
            counts="table3_landings.csv",
            key="table3_key.csv",
            year=year,
            period_name=_PART_YEARS.get(str(year)),
        )
        ours = results["iterations"].pivot(index="iteration", columns="age", values="count").rename(columns=str)
        ours["sum_sq_change"] = results["convergence"].set_index("iteration")["sum_sq_change"]
        for _, row in rows.iterrows():
            our_row = ours.loc[int(row["iteration"])]
            matched += [to_printed_digit(value, row[column]) for column, value in our_row.items()]

        shown_ages = range(11) if year == "1993" else [3]
        for age in shown_ages:
            published = float(rows[str(age)].iloc[-1])
            yield Figure(say.TABLE5_CELL.format(year=year, age=age), ours.at[_LAST_ITERATION, str(age)], published, 0.5)
    yield Figure(say.TABLE5_ALL, sum(matched), len(matched), 0)


def _by_length(shop: Workshop) -> Comparison:
    """Yield three ages of 1993, the only year whose lengths the paper prints."""
    results = shop.build(
        "iterate",
        "iterate-length-1993",
        counts="table4_lengths_1993.csv",
        length_at_age="table2_length_at_age.csv",
        key_rule="density",
        year=1993,
    )
    printed = shop.table("table5_length_iterative.csv", index_col=["year", "iteration"])
    for age in (1, 3, 8):
        published = printed.at[(1993, _LAST_ITERATION), str(age)]
        yield Figure(say.TABLE5_LENGTH.format(age=age), results["ages"]["count"][age], published, 1)
