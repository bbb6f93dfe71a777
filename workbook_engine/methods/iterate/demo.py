"""Table 5 of Aizawa and Kurata."""

from decimal import Decimal

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.iterate import words as say

PAPER = "sagami"


def figures(shop: Workshop) -> Comparison:
    yield from _grades(shop)
    lengths = "table4_lengths_1993.csv"
    sizes = "table2_length_at_age.csv"
    by_length = shop.build(
        "iterate", "iterate-length-1993", counts=lengths, length_at_age=sizes, key_rule="density", year=1993
    )
    printed = shop.table("table5_length_iterative.csv", index_col=["year", "iteration"])
    for age in (1, 3, 8):
        yield Figure(
            say.TABLE5_LENGTH.format(age=age), by_length["ages"]["count"][age], printed.at[(1993, 20), str(age)], 1
        )


def to_printed_digit(value: float, printed: str) -> bool:
    """Whether `value` rounds to `printed`, be that 1346, 6201.4 or 2E+03."""
    return bool(abs(value - float(printed)) <= 0.5 * 10.0 ** int(Decimal(printed).as_tuple().exponent))


def _grades(shop: Workshop) -> Comparison:
    printed = shop.table("table5_grade_iterative.csv", dtype=str)
    matched = []
    for year, rows in printed.groupby("year"):
        results = shop.build(
            "iterate", f"iterate-grade-{year}", counts="table3_landings.csv", key="table3_key.csv", year=year
        )
        ours = results["iterations"].pivot(index="iteration", columns="age", values="count").rename(columns=str)
        ours["sum_sq_change"] = results["convergence"].set_index("iteration")["sum_sq_change"]
        for _, row in rows.iterrows():
            matched += [
                to_printed_digit(value, row[column]) for column, value in ours.loc[int(row["iteration"])].items()
            ]
        for age in range(11) if year == "1993" else (3,):
            yield Figure(
                say.TABLE5_CELL.format(year=year, age=age), ours.at[20, str(age)], float(rows[str(age)].iloc[-1]), 0.5
            )
    yield Figure(say.TABLE5_ALL, sum(matched), len(matched), 0)
