"""Slips in a growth curve are named, and the curves of real species pass."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.support import EXAMPLES, case_of, codes, described, layout_of, verdict_of
from workbook_engine import InputError
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.methods.slice.demo import GROWTH
from workbook_engine.xlsx.engines import recalculate

SAGAMI = {"counts": EXAMPLES / "sagami" / "table4_lengths_1993.csv", "ages": "0-10", **GROWTH}
OTHERS = {
    "slice": {},
    "raise": {"landed_kg": 9000, "weight_a": 2.51e-5, "weight_b": 2.972},
    "cohort-modes": {"sd_inf": 6, "sd_rate": 0.5, "periods": 1, "rounds": 1, "bootstrap": 0},
}
# Linf, K, t0, the oldest age and the class width: of the order of a shrimp, a sardine, a croaker, a rockfish, a tuna.
SPECIES = [
    (18, 1.6, -0.1, 2, 0.5),
    (22, 0.65, -1.2, 4, 0.5),
    (43.3, 0.102, -3.64, 10, 0.5),
    (45, 0.07, -0.5, 20, 0.5),
    (250, 0.195, -0.47, 10, 2),
]


def sample_of(linf, k, t0, oldest, width):
    random = np.random.default_rng(0)
    ages = np.minimum(random.exponential(oldest / 4, 2000) + 0.3, oldest)
    lengths = GrowthCurve(linf, k, t0).length(ages) * random.normal(1, 0.06, len(ages))
    counts = pd.Series(lengths // width * width + width / 2).value_counts().sort_index()
    table = pd.DataFrame({"length_cm": counts.index, "count": counts.to_numpy()})
    return case_of("slice", counts=table, ages=f"0-{oldest}", linf=linf, k=k, t0=t0)


@pytest.mark.parametrize("method", OTHERS)
def test_linf_in_mm_is_refused(method):
    with pytest.raises(InputError, match=r"Linf is 816\.3 cm.*mm"):
        layout_of(method, **SAGAMI | OTHERS[method] | {"linf": 816.3})


def test_linf_in_mm_is_refused_by_compare():
    sizes = EXAMPLES / "sagami" / "table2_length_at_age.csv"
    with pytest.raises(InputError, match=r"Linf is 816\.3 cm.*mm"):
        layout_of("compare", lengths=SAGAMI["counts"], length_at_age=sizes, **GROWTH | {"linf": 816.3})


@pytest.mark.parametrize(
    ("slip", "level", "code"),
    [
        ({"linf": 816.3}, Level.ERROR, "wrong_unit"),
        ({"linf": 8.163}, Level.ERROR, "wrong_unit"),
        ({"k": 1.313}, Level.ERROR, "born_grown"),
        ({"k": 0.01313}, Level.ERROR, "curve_too_slow"),
        ({"k": 13.13}, Level.ERROR, "impossible_k"),
        ({"k": -1.084, "t0": 0.1313}, Level.ERROR, "bad_input"),
        ({"t0": 1.084}, Level.ERROR, "age_before_t0"),
        ({"t0": -13.0}, Level.ERROR, "born_grown"),
        ({"k": 1.084, "t0": -0.1313}, Level.CAUTION, "growth_ends_early"),
        ({"t0": 0.8}, Level.CAUTION, "late_t0"),
        ({"linf": 48}, Level.CAUTION, "many_above_linf"),
        ({"linf": 500}, Level.CAUTION, "one_end_age"),
        ({"age": np.arange(3.0, 14)}, Level.CAUTION, "younger_fish"),
    ],
)
def test_a_slip_is_named_first_by_numpy_and_by_the_sheet(slip, level, code):
    case = case_of("slice", **SAGAMI)
    layout = lay_out(replace(case, inputs={**case.inputs, **slip}))
    gravest = layout.raised(Level.ERROR, Level.CAUTION)[0]
    assert (gravest.level, gravest.code) == (level, code)
    grids = recalculate(as_bytes(layout), "formualizer")
    assert described(mismatches(layout.book, grids, layout.book.pages[0].blocks)) == []


@pytest.mark.parametrize("species", SPECIES)
def test_real_curves_pass_and_no_factor_of_ten_does(species):
    case = sample_of(*species)
    assert verdict_of(lay_out(case)).startswith("OK"), codes(lay_out(case))
    for name in ("linf", "k"):
        for factor in (0.1, 10):
            wrong = lay_out(replace(case, inputs={**case.inputs, name: case.inputs[name] * factor}))
            assert wrong.raised(Level.ERROR) or (name == "k" and wrong.raised(Level.CAUTION)), (name, factor)
