"""With aged fish typed into a template, the formulas give NumPy's answer, whatever is typed."""

from dataclasses import replace

import numpy as np
import pytest

from tests.methods.series.samples import AGED, MEANS, WEIGHED
from tests.support import case_of, codes, described, padded_into, typed_into, verdict_of, wrong_cells
from workbook_engine.book.compare import mismatches
from workbook_engine.building.case_from_options import blank_case
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS

PERIODS, CLASSES, AGES, ROWS = 7, 4, 5, 14
KEY = np.array([[0.8, 0.1, 0, 0, np.nan], [0.2, 0.6, 0.2, 0, np.nan], [0, 0.3, 0.8, 1, np.nan], [0, 0, 0, 0, np.nan]])


def typed_at_random(seed, **template):
    """Return a template with blanks, zeros, repeated rows, and aged fish that belong nowhere."""
    random = np.random.default_rng(seed)
    sizes = {"periods": PERIODS, "classes": CLASSES, "ages": f"1-{AGES}", "iterations": 2, "aged_rows": ROWS}
    case = blank_case(METHODS["series"], sizes | template, "ja")
    cells = (PERIODS, CLASSES)
    fish = np.round(random.lognormal(6, 1, cells)) * random.choice([1, 0, np.nan], cells, p=[0.8, 0.1, 0.1])
    fish[random.integers(PERIODS)] = np.nan
    aged = random.poisson(random.choice([0.1, 4], (ROWS, AGES))).astype(float)
    aged[random.random(aged.shape) < 0.3] = np.nan
    aged[:, -1] *= seed % 2
    rows = random.choice([0, 1, 2, 2, 3], ROWS)
    inputs = {
        "year": 2001 + np.arange(PERIODS),
        "part": np.full(PERIODS, 4),
        "fish": fish,
        "grade": ["S", "1~2kg", "L ", "LL"],
        "mean_kg": [0.2, 0.5, 1, 2],
        "lower": [10, 20, 30, 40],
        "upper": [20, 30, 40, 50],
        "weight_a": 2e-5,
        "weight_b": 3,
        "key": KEY,
        "key_2": KEY[::-1],
        "key_number": random.choice([1, 1, 2], PERIODS),
        "aged_year": 2001.0 + rows,
        "aged_grade": random.choice(["s", "1~2kg", "L", "LL"], ROWS).astype(object),
        "aged_length": random.choice([5, 10, 19.5, 44, 50, np.nan], ROWS),
        "aged_counts": aged,
        "months": [np.nan] * (PERIODS - 1) + [5],
        "total_catch": random.choice([np.nan, 9000], PERIODS),
        "key_weight": [3, 0, 8][seed % 3],
    }
    inputs["aged_year"][0] = [1999, np.nan][seed % 2]
    inputs["aged_part"] = np.where(np.isnan(inputs["aged_year"]), np.nan, 4)
    return replace(case, inputs={**case.inputs, **inputs})


VARIANTS = [
    {"key_from": "aged"},
    {"key_from": "aged", "keys": 2, "by": "length"},
    {"key_from": "key", "keys": 2, "period": "quarter", "landings": "kg"},
]


@pytest.mark.exhaustive
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("template", VARIANTS, ids=str)
def test_the_cells_agree_with_numpy_whatever_is_typed(template, seed):
    assert wrong_cells(lay_out(replace(typed_at_random(seed, **template), solved=None))) == []


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("template", VARIANTS, ids=str)
def test_no_fish_or_kg_is_lost_and_each_interval_holds_its_estimate(template, seed):
    layout = lay_out(replace(typed_at_random(seed, **template), solved=None))
    assert not codes(layout) & {"unbalanced", "kg_unbalanced"}
    ages = layout.results["ages"].dropna(subset="low")
    assert len(ages)
    assert (ages["low"] <= ages["reported"] + 1e-6).all() and (ages["reported"] <= ages["high"] + 1e-6).all()


@pytest.mark.exhaustive
def test_libreoffice_alone_gives_the_engines_answer_from_typed_aged_fish(calc):
    template = blank_case(METHODS["series"], METHODS["series"].templates["series-grade-aged"], "ja")
    empty = lay_out(template)
    built = case_of("series", counts=WEIGHED, aged=AGED, grades=MEANS, spare_rows=0)
    inputs = padded_into(empty, built.inputs)
    typed = lay_out(replace(template, inputs={**template.inputs, **inputs}))
    grids = calc.recalculate(typed_into(empty, inputs))
    assert described(mismatches(typed.book, grids)) == []
    assert verdict_of(typed, grids).startswith("良好")

    ages = typed.results["ages"]
    engines = lay_out(built).results["ages"]
    assert ages[["reported", "weight_kg"]].to_numpy() == pytest.approx(engines[["reported", "weight_kg"]].to_numpy())
    assert ages["low"].drop(2004).tolist() == pytest.approx(engines["low"].drop(2004).tolist())
    assert ages["weight_kg"].sum() == pytest.approx(WEIGHED["weight_kg"].sum())
