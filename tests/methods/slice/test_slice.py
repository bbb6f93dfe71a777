"""Slicing by the growth curve."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import EXAMPLES, case_of, codes, layout_of, verdict_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.slice.demo import GROWTH

LENGTHS = EXAMPLES / "sagami" / "table4_lengths_1993.csv"


def sliced(counts, **options):
    table = counts if counts is LENGTHS else pd.DataFrame(counts, columns=["lower", "upper", "count"])
    return layout_of("slice", counts=table, **{"ages": "0-10", **GROWTH, **options})


def test_the_bounds_of_table_2():
    upper = sliced(LENGTHS).results["bounds"]["upper"].to_numpy()
    assert upper[:-1] == pytest.approx(
        [15.33, 23.49, 30.64, 36.91, 42.42, 47.24, 51.47, 55.18, 58.44, 61.29], abs=0.005
    )
    assert np.isnan(upper[-1])


def test_the_papers_data_are_sound_and_the_oldest_age_is_a_plus_group():
    layout = sliced(LENGTHS)
    assert verdict_of(layout).startswith("OK")
    assert layout.answer.axes[0].or_older.values.tolist() == [0] * 10 + [1]
    assert "the most were of age 4: 401 fish, or 24.0%" in layout.book.value_at(layout.first.paragraph, ())
    short = sliced(LENGTHS, ages="0-3")
    assert "of age 3 and over:" in short.book.value_at(short.first.paragraph, ())


@pytest.mark.parametrize(
    ("options", "expected"),
    [({}, {2: 100}), ({"rounding": "down"}, {1: 100}), ({"split": True}, {1: 49, 2: 51})],
)
def test_a_class_on_a_boundary(options, expected):
    counts = sliced([(23, 24, 100)], **options).results["ages"]["count"]
    assert counts[counts > 0].round().to_dict() == expected


def test_lengths_beyond_the_ages_and_the_curve_stay_in_the_count():
    layout = sliced([(0, 10, 3), (40, 50, 5), (80, 90, 7)], ages="2-5")
    assert layout.results["ages"]["count"].tolist() == [3, 0, 0, 12]
    assert "above_linf" in codes(layout)
    assert wrong_cells(layout) == []


def test_millimetres_are_refused_with_the_cure():
    with pytest.raises(InputError, match="lengths are not in mm"):
        sliced([(300, 310, 5), (310, 320, 9)])


@settings(max_examples=20)
@given(st.integers(0, 2**32), st.booleans(), st.sampled_from(["nearest", "down"]))
def test_every_fish_gets_one_age(seed, split, rounding):
    random = np.random.default_rng(seed)
    edges = 10 + np.cumsum(random.choice([0.5, 1, 5], random.integers(2, 20)))
    counts = random.integers(0, 500, len(edges) - 1)
    curve = {"linf": random.uniform(35, 90), "k": random.uniform(0.05, 1), "t0": random.uniform(-2, 1)}
    table = pd.DataFrame({"lower": edges[:-1], "upper": edges[1:], "count": counts})
    options = {"ages": f"1-{random.integers(1, 9)}", "split": split, "rounding": rounding, **curve}
    layout = lay_out(case_of("slice", counts=table, **options))  # even a curve that is refused loses no fish
    assert layout.results["ages"]["count"].sum() == pytest.approx(counts.sum())
    assert layout.results["ages"]["count"].min() >= 0
    assert wrong_cells(layout) == []
