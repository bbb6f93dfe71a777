"""A figure never looks equal to a boundary that it has passed."""

import numpy as np
import pytest

from workbook_engine.book import constant
from workbook_engine.fishery.rounding import told_apart
from workbook_engine.text import PLAIN, Term


def texts(number_format, *numbers):
    term = Term("x", "x", PLAIN.shown_as(number_format))
    return [block.values.item() for block in told_apart(*(constant(term, number) for number in numbers))]


@pytest.mark.parametrize(
    ("number_format", "numbers", "expected"),
    [
        ("#,##0", (97.6, 98.2, 1400), ["97.6", "98.2", "1,400.0"]),
        ("#,##0", (90, 98.2, 1400), ["90", "98", "1,400"]),
        ("#,##0", (98, 98, 140), ["98", "98", "140"]),
        ("0.0%", (0.0504, 0.05, -0.05), ["5.04%", "5.00%", "-5.00%"]),
        ("0.0%", (0.05 + 1e-17, 0.05), ["5.0%", "5.0%"]),
        ("0.00", (0, 0), ["0.00", "0.00"]),
    ],
)
def test_decimals_are_added_only_where_they_are_needed(number_format, numbers, expected):
    assert texts(number_format, *numbers) == expected


def test_the_shown_figures_stand_in_the_order_of_the_true_ones():
    random = np.random.default_rng(0)
    for _ in range(300):
        boundary = 10 ** random.uniform(-2, 5)
        figure = boundary * (1 + random.choice([-1, 1]) * 10 ** random.uniform(-8, -1))
        shown_figure, shown_boundary = map(float, texts("0.0", figure, boundary))
        assert np.sign(shown_figure - shown_boundary) == np.sign(figure - boundary)
