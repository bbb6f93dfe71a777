"""This demo reproduces section 2 of Yamanaka's paper on age composition."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.numerics import overlap

PAPER = "sardine"
_DIAGONAL = {2: 0.301, 3: 0.380, 4: 0.490}
_ERRORS = {2: 0.053, 3: 0.061, 4: 0.045}
_FROM_A_PRINTED_TABLE = 0.01  # the paper read its densities from a table of the normal distribution


def figures(shop: Workshop) -> Comparison:
    """Build the sardine's workbooks, and set their matrix and standard errors beside the printed ones."""
    tables = {"counts": "lengths_1951.csv", "length_at_age": "length_at_age.csv"}
    shop.build("least-squares", "least-squares", **tables)
    as_printed = {"ages": "2-4", "normal_equations": "analytic", "count_se": 0.03}
    ages = shop.build("least-squares", "least-squares-analytic", **tables, **as_printed)["ages"].set_index("age")
    sizes = shop.table("length_at_age.csv")
    matrix = overlap(sizes["mean_cm"].to_numpy(), sizes["sd_cm"].to_numpy())
    for row, (age, printed) in enumerate(_DIAGONAL.items()):
        yield Figure(say.DEMO_DIAGONAL.format(age=age), matrix[row, row], printed, _FROM_A_PRINTED_TABLE)
    yield Figure(
        label=say.DEMO_OVERLAP,
        ours=matrix[1, 2],
        published=0.246,
        tolerance=_FROM_A_PRINTED_TABLE,
        remark=say.DEMO_REMARK,
    )
    for age, printed in _ERRORS.items():
        yield Figure(
            label=say.DEMO_ERROR.format(age=age),
            ours=ages.at[age, "se_counts"],
            published=printed,
            tolerance=0.0005,
            remark=say.DEMO_REMARK,
        )
