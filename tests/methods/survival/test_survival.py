"""Shin's survival rate from a length composition."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from tests.support import EXAMPLES, blocks_named, cells_of, codes, layout_of, verdict_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.build_command import as_bytes
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.frame.remark import Level
from workbook_engine.methods.papers import CROAKER
from workbook_engine.methods.survival import numerics as shin
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.demo import PUBLISHED

TABLE3 = EXAMPLES / "croaker" / "table3_lengths.csv"
GROWTH = {"linf": 50, "k": 0.2, "t0": -0.5}
HUMP = [120, 200, 230, 240, 190, 130, 80, 50, 30, 15, 8, 3]


def croaker(**options):
    return layout_of("survival", counts=TABLE3, class_ages=TABLE3.with_name("table3_oldest.csv"), **CROAKER | options)


def from_counts(counts, first=15, width=1, **options):
    lower = first + width * np.arange(len(counts))
    table = pd.DataFrame({"lower": lower, "upper": lower + width, "count": counts})
    return layout_of("survival", counts=table, **GROWTH | options)


def summary(layout):
    return layout.results["summary"]["value"]


def steady_stock(z, edges, recruited_at=18):
    """The share of each class in the catch from a stock with constant recruitment."""
    alive = np.exp(-z * GrowthCurve(**GROWTH).age(edges))
    caught = -np.diff(alive) / (1 + np.exp((recruited_at - (edges[:-1] + edges[1:]) / 2) / 0.8))
    return caught / caught.sum()


def test_the_published_figures():
    layout = croaker()
    for name, (_, published) in PUBLISHED.items():
        assert summary(layout)[name] == pytest.approx(published, abs=1e-5)
    assert summary(layout)["z_finite"] == pytest.approx(0.82475, abs=1e-5)
    assert summary(layout)["fish_used"] == pytest.approx(32_759_674, abs=1)
    assert codes(layout) == {"landed_as_measured"}


def test_the_columns_of_table_3():
    printed = pd.read_csv(TABLE3, encoding="utf-8", index_col="length_cm").dropna()
    ours = croaker().results["classes"].loc[printed.index]
    assert ours["smoothed"].to_numpy() == pytest.approx(printed["smoothed"], abs=1)
    assert ours["age"].to_numpy() == pytest.approx(printed["age"], abs=1e-4)


@pytest.mark.exhaustive
def test_the_published_figures_in_libreoffice(calc):
    layout = croaker()
    grids = calc.recalculate(as_bytes(layout))
    expected = [*PUBLISHED.values(), (say.START_MEAN, [1.95131, 2.15695, 2.46199]), (say.Z_FINITE, 0.82475)]
    for term, published in expected:
        block = next(block for block in layout.book.blocks if block.term.en == term.en)
        assert cells_of(layout, block, grids) == pytest.approx(np.array(published), abs=1e-5)


def test_the_fish_really_measured_set_the_limits():
    landed, measured = summary(croaker()), summary(layout := croaker(measured=3000))
    assert measured["survival"] == landed["survival"]
    assert (measured["survival_low"], measured["survival_high"]) == pytest.approx((0.4216, 0.4533), abs=1e-4)
    assert codes(layout) == set()


@pytest.mark.parametrize("z", [0.4, 0.8, 1.2])
def test_a_steady_stock_gives_back_its_mortality(z):
    counts = 5000 * steady_stock(z, np.arange(10, 49.1, 0.5))
    assert summary(from_counts(counts, 10, 0.5))["z"] == pytest.approx(z, rel=0.04)


def test_the_limits_cover_nearly_95_percent_of_samples():
    edges, random = np.arange(10.0, 49), np.random.default_rng(1)
    shares, ages = steady_stock(0.8, edges), GrowthCurve(**GROWTH).age(edges[:-1] + 0.5)

    def estimate(counts):
        fish = shin.moving_average(counts)
        return shin.mean_age(fish, ages, fish.argmax(), cut_off=False)

    truth = estimate(shares).years_in_catch
    found = [estimate(counts) for counts in random.multinomial(2000, shares, 2000)]
    covered = [abs(one.years_in_catch - truth) < 1.96 * one.sd / np.sqrt(one.fish[1]) for one in found]
    assert 0.90 < np.mean(covered) < 0.95


@given(st.floats(0.002, 0.4899), st.floats(0.5, 50))
def test_equation_1_is_solved(share, span):
    z = shin.finite_z(share * span, span)
    fish, summed = (quad(lambda x, p=power: x**p * np.exp(-z * x), 0, span, epsabs=0)[0] for power in (0, 1))
    assert summed / fish == pytest.approx(share * span, rel=1e-7)
    assert shin.newton_path(share * span, span, 8)[-1, 0] == pytest.approx(z, rel=1e-11)


@pytest.mark.parametrize("no_smoothing", [False, True])
def test_a_mode_in_the_first_class_still_gives_the_mortality(no_smoothing):
    counts = 5000 * steady_stock(0.8, np.arange(20.0, 49), recruited_at=0)
    layout = from_counts(counts, 20, no_smoothing=no_smoothing)
    assert summary(layout)["z"] == pytest.approx(0.8, rel=0.02)
    assert "mode_in_first_class" in codes(layout)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("counts", "options", "message"),
    [
        ([1, 5, 20, 60, 90], {}, "No class above the commonest"),
        ([1, 5, 90, 0, 0], {"no_smoothing": True}, "No class above the commonest"),
        ([9, 5, 2], {}, "at least four classes"),
        (HUMP, {"linf": 25}, r"25.5, 26.5 cm are at or above Linf.*oldest age"),
        (HUMP, {"max_age": 0.5}, "no older than the age of recruitment"),
        (HUMP, {"first": 150, "width": 10}, "not in mm"),
        (HUMP, {"class_ages": pd.DataFrame({"length_cm": [20.2, 20.7], "age": [2, 3]})}, "second age.*20 to 21"),
    ],
)
def test_what_gives_no_survival_is_refused(counts, options, message):
    with pytest.raises(InputError, match=message):
        from_counts(counts, **options)


@pytest.mark.parametrize(
    ("code", "counts", "options"),
    [
        ("above_linf", HUMP, {"linf": 25, "max_age": 15}),
        ("many_at_max_age", HUMP, {"max_age": 2.2}),
        ("finite_age_matters", HUMP, {"max_age": 3}),
        ("no_finite_z", [10, 50, 51, 50, 50, 49, 49, 49, 49], {"max_age": 2.3}),
        ("second_mode", [*HUMP[:7], 120, 190, 210, 170, 60, 10], {}),
        ("unsteady_recruitment", [1, 2, 300, 200, 130, 90, 60, 40, 20], {"no_smoothing": True}),
        ("negative_age", HUMP, {"t0": -4}),
        ("few_fish", HUMP, {"measured": 40}),
        ("odd_class_ages", HUMP, {"class_ages": pd.DataFrame({"length_cm": [24.5], "age": [2]})}),
    ],
)
def test_doubtful_samples_get_a_warning(code, counts, options):
    layout = from_counts(counts, **options)
    assert code in codes(layout)
    assert 0 < summary(layout)["survival"] < 1
    assert wrong_cells(layout) == []


def test_an_ordinary_sample_gets_only_notes():
    found = codes(from_counts(2000 * steady_stock(0.8, np.arange(10.0, 49)), 10))
    assert found == {"no_max_age", "taken_as_measured"}


def test_unequal_classes_get_a_warning():
    table = pd.DataFrame({"lower": [15, 16, 17, 18, 20, 22], "upper": [16, 17, 18, 20, 22, 24], "count": HUMP[1:7]})
    assert "unequal_classes" in codes(layout_of("survival", counts=table, **GROWTH))


def test_fish_above_linf_take_the_oldest_age():
    ages = from_counts(HUMP, linf=25, max_age=15).results["classes"]["age"]
    assert ages[[24.5, 25.5, 26.5]].tolist() == [15, 15, 15]


def test_an_empty_sample_gives_a_message_and_no_figure():
    layout = from_counts([0] * 6)
    assert codes(layout) == {"no_fish"}
    assert summary(layout).isna().all()
    assert wrong_cells(layout) == []


def test_of_tied_classes_the_first_is_the_mode():
    layout = from_counts([0.1, 0.2, 0.3, 0.1, 0.2, 0.1, 0.05, 0])
    assert blocks_named(layout, say.IS_MODAL)[0].values.sum() == 3
    assert summary(layout)["modal_length"] == 16.5
    assert wrong_cells(layout) == []


@pytest.mark.exhaustive
@settings(max_examples=8)
@given(st.integers(0, 2**32), st.booleans())
def test_the_sheet_agrees_and_the_scale_of_the_counts_does_not_matter(seed, no_smoothing):
    random = np.random.default_rng(seed)
    counts = random.poisson(300 * steady_stock(random.uniform(0.3, 1.5), np.arange(12.0, 48, 2)))
    options = {"no_smoothing": no_smoothing, "linear_below_age": random.uniform(0, 3), "max_age": random.uniform(6, 20)}
    layout = from_counts(counts, 12, 2, **options)
    found = summary(layout)
    assert 0 <= found["survival_low"] < found["survival"] < found["survival_high"] < 1
    assert not found["z_finite"] > found["z"]
    assert summary(from_counts(counts * 1234.5, 12, 2, **options))["z"] == pytest.approx(found["z"])
    assert wrong_cells(layout) == []


def test_the_papers_data_are_good_and_get_no_interval_until_the_measured_fish_are_known():
    for layout, has_interval in ((croaker(), False), (croaker(measured=3000), True)):
        assert verdict_of(layout).startswith("OK")
        assert ("0.422 to 0.453" in layout.book.value_at(layout.first.paragraph, ())) == has_interval
        assert [np.isfinite(limit.value) for limit in layout.first.sections[0].blocks[1:3]] == [has_interval] * 2


@pytest.mark.parametrize(
    ("code", "counts", "options"),
    [
        ("odd_mortality", HUMP, {"k": 2, "t0": -0.1}),
        ("long_life", HUMP, {"max_age": 120}),
        ("long_line", HUMP, {"linear_below_age": 12}),
        ("class_age_far_from_curve", HUMP, {"class_ages": pd.DataFrame({"length_cm": [26.5], "age": [40]})}),
        ("stray_count", [*HUMP[:7], 500, *HUMP[8:]], {}),
        ("late_mode", HUMP[::-1], {}),
        ("measured_above_total", HUMP, {"measured": 9000}),
        ("landed_as_measured", np.array(HUMP) * 10**4, {"measured": 10**7}),
    ],
)
def test_slips_are_cautions(code, counts, options):
    layout = from_counts(counts, **options)
    assert code in {notice.code for notice in layout.raised(Level.CAUTION)}
    assert wrong_cells(layout) == []
