"""The age-length key, Yamanaka's second method."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import binomtest

from tests.methods.age_length_key.samples import AGED, WITH_GAPS
from tests.methods.iterate.samples import LENGTHS
from tests.methods.least_squares.test_least_squares import CHANCES, EDGES, TRUTH
from tests.support import (
    EXAMPLES,
    case_of,
    cells_of,
    codes,
    layout_of,
    shared_file,
    verdict_of,
    with_inputs,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.fishery.share_interval.numerics import wilson_interval
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.methods.age_length_key.numerics import apply_key, gap_rounds

SARDINE = {"counts": EXAMPLES / "sardine" / "lengths_1951.csv", "aged": EXAMPLES / "sardine" / "aged_1951.csv"}


def keyed(**options):
    return layout_of("age-length-key", **{"counts": LENGTHS, "aged": AGED, **options})


def ages(**options):
    return keyed(**options).results["ages"]


def with_fish(*rows):
    return pd.concat([AGED, pd.DataFrame(rows, columns=AGED.columns)], ignore_index=True)


def test_the_sardine_in_numpy():
    found = ages(**SARDINE)
    assert found.at[2, "share"] == pytest.approx(0.546, abs=5e-4)
    assert found.at[2, "se_yamanaka"] > found.at[2, "se"]


def test_the_sardine_is_sound_and_keeps_its_plus_group():
    layout = keyed(**SARDINE)
    assert verdict_of(layout).startswith("OK")
    assert codes(layout) == {"plus_group"}
    assert layout.answer.axes[0].or_older.values.tolist() == [0, 1]
    assert verdict_of(keyed(**SARDINE, ages="2-4")).startswith("Caution")  # 3+ would pass for age 3


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda table: table[::-1], "ages_reversed"),
        (lambda table: table[:, [1, 0, 2]], "older_shorter"),
        (lambda table: 100 * table / table.sum(axis=0), "key_by_age"),
        (lambda table: table / table.sum(axis=1, keepdims=True), "key_in_shares"),
    ],
)
def test_a_slip_in_the_aged_fish_is_named_first(change, code):
    case = case_of("age-length-key", counts=LENGTHS, aged=AGED)
    table = change(np.nan_to_num(case.inputs["aged_by_length"]))
    layout = lay_out(with_inputs(case, lay_out(case), {"aged_by_length": table}))
    assert layout.warnings()[0].code == code
    assert wrong_cells(layout) == []


def test_real_keys_of_seventeen_years_raise_no_alarm_about_their_order():
    lingcod = pd.read_csv(shared_file("peers", "known_ages_lingcod.csv"))
    for _, fish in lingcod.groupby("year"):
        assert codes(keyed(counts=fish.drop(columns="age"), aged=fish)).isdisjoint({"older_shorter", "key_by_age"})


@pytest.mark.exhaustive
def test_the_sardine_in_the_cells_as_libreoffice_recalculates_them(calc):
    layout = keyed(**SARDINE)
    assert cells_of(layout, layout.answer, calc.recalculate(as_bytes(layout))).round(3).tolist() == [
        0.546,
        0.454,
    ]


def test_the_sardines_aged_fish_are_the_papers_shares_of_its_counts():
    lengths, aged = (pd.read_csv(path, index_col="length_cm") for path in SARDINE.values())
    table = aged.pivot(columns="age", values="count").fillna(0)
    assert table["2"].to_numpy() == pytest.approx(lengths["count"] * lengths["share_age_2"])
    assert table.sum(axis=1).to_numpy() == pytest.approx(lengths["count"])


def test_the_28_values_of_the_snapper_are_those_of_fsa():
    snapper = shared_file("peers", "alk_snapper1992.csv")
    expected = pd.read_csv(shared_file("peers", "alk_forward_expected.csv"), index_col="age")[["prop", "se"]]
    layout = keyed(counts=snapper, aged=snapper)
    assert layout.results["ages"][["share", "se"]].to_numpy() == pytest.approx(expected.to_numpy(), rel=1e-9)
    assert wrong_cells(layout) == []


def test_both_errors_worked_by_hand():
    found = apply_key(np.array([60.0, 40]), np.array([[4.0, 1], [0, 5]]))
    assert found.share == pytest.approx([0.48, 0.52])
    assert found.se[0] ** 2 == pytest.approx(0.6**2 * 0.16 / 4 + (0.6 * 0.32**2 + 0.4 * 0.48**2) / 100)
    assert found.se_yamanaka[0] == pytest.approx(0.48 * (np.sqrt(0.4 / 60) + np.sqrt(0.2 / (4 * 0.8))))


@pytest.mark.parametrize("fish", [0, 3, 40])
def test_the_interval_is_wilsons(fish):
    expected = binomtest(fish, 40).proportion_ci(method="wilson")
    assert wilson_interval(np.array(fish / 40), np.array(40)) == pytest.approx(expected, abs=1e-4)


def test_the_pikes_gaps_are_refused_by_name():
    pike = shared_file("peers", "alk_pike_gaps.csv")
    with pytest.raises(InputError, match=r"17.75, 19.75, 21.75, 27.75, .*, 65.75 cm.* 364 of the 523 .*--fill-gaps"):
        keyed(counts=pike, aged=pike)


def test_the_pikes_gaps_filled_come_near_the_mixture_of_mixdist():
    pike = shared_file("peers", "alk_pike_gaps.csv")
    layout = keyed(counts=pike, aged=pike, fill_gaps=True)
    found = layout.results["ages"]
    assert found["count"].sum() == pytest.approx(523)
    assert found["share"].to_numpy() == pytest.approx([0.092, 0.467, 0.259, 0.128, 0.054], abs=0.06)
    assert {"filled_gaps", "gaps_unsettled"} <= codes(layout)
    assert wrong_cells(layout) == []


def test_a_gap_typed_into_a_workbook_blanks_the_results():
    case = case_of("age-length-key", counts=LENGTHS, aged=AGED)
    table = case.inputs["aged_by_length"].copy()
    table[3] = np.nan
    layout = lay_out(with_inputs(case, lay_out(case), {"aged_by_length": table}))
    assert [w.code for w in layout.warnings()] == ["gaps"]
    assert "25 cm, so their 66 fish" in layout.warnings()[0].text.en
    assert np.isnan(layout.answer.values).all()
    assert wrong_cells(layout) == []


def test_filling_changes_nothing_without_gaps_and_widens_the_errors_with_them():
    filling = {"fill_gaps": True, "iterations": 5}
    pd.testing.assert_frame_equal(ages(**filling), ages())
    assert ages(aged=WITH_GAPS, **filling).at[2, "se"] > ages().at[2, "se"]


def test_a_gap_far_from_every_age_goes_to_the_nearest():
    counts = pd.DataFrame({"length_cm": [10, 11, 60], "count": [50_000, 50_000, 1]})
    aged = pd.DataFrame({"length_cm": [10, 11], "age": [1, 2], "count": [5, 5]})
    layout = keyed(counts=counts, aged=aged, fill_gaps=True, iterations=2, class_width=1)
    assert layout.results["ages"]["count"].tolist() == pytest.approx([50_000, 50_001])
    assert wrong_cells(layout) == []


def simulated(random, gap=slice(0)):
    fish = random.multinomial(1000, (CHANCES * TRUTH).ravel()).reshape(CHANCES.shape)
    aged = np.array([random.multivariate_hypergeometric(row, min(8, row.sum())) for row in fish])
    aged[gap] = 0
    return fish.sum(axis=1), aged


def test_simulated_samples_give_the_truth_with_honest_intervals():
    random = np.random.default_rng(1)
    runs = [apply_key(*simulated(random)) for _ in range(600)]
    assert np.mean([run.share for run in runs], axis=0) == pytest.approx(TRUTH, abs=0.003)
    assert np.mean([(run.low <= TRUTH) & (run.high >= TRUTH) for run in runs], axis=0) == pytest.approx(0.95, abs=0.03)


def test_filled_gaps_give_the_truth_where_lengths_are_normal():
    random, shares = np.random.default_rng(1), []
    for _ in range(40):
        measured, aged = simulated(random, gap=slice(9, 14))
        borrowed = gap_rounds(measured, aged, EDGES[:-1] + 0.5, 1, 20)[-1].key
        shares.append(apply_key(measured, aged, borrowed).share)
    assert np.mean(shares, axis=0) == pytest.approx(TRUTH, abs=0.01)


def test_an_empty_sample_gives_zeros_and_says_so():
    layout = keyed(counts=LENGTHS.assign(count=0))
    assert codes(layout) == {"no_fish"}
    assert not layout.results["ages"]["count"].any()
    assert wrong_cells(layout) == []


def test_classes_with_one_aged_fish_earn_a_warning():
    assert "one_aged" not in codes(keyed())
    assert "one_aged" in codes(keyed(aged=AGED.drop_duplicates("length_cm").assign(count=1)))


def test_raised_counts_keep_their_errors_given_the_fish_really_measured():
    raised = ages(counts=LENGTHS.assign(count=LENGTHS["count"] * 1000), measured=260)
    assert raised["se"].to_numpy() == pytest.approx(ages()["se"].to_numpy())


def test_aged_fish_outside_the_classes_are_kept_and_move_nothing():
    found = ages(aged=with_fish((9.0, 0, 2), (38.5, 5, 1)))
    assert found["aged"].tolist() == [2, 20, 22, 16, 0, 1]
    assert found["count"].tolist() == pytest.approx([0, *ages()["count"], 0, 0])


def test_a_fish_on_a_limit_belongs_above_it_and_an_open_class_has_no_end():
    counts = pd.DataFrame({"length": ["20～25", "25以上"], "count": [10, 30]})
    aged = pd.DataFrame({"length_cm": [24.9, 25.0, 41.0], "age": [1, 2, 3]})
    assert ages(counts=counts, aged=aged)["count"].tolist() == [10, 15, 15]


def test_older_fish_join_the_last_age_asked_for():
    every = ages()["count"].tolist()
    assert keyed(ages="0-2").answer.axes[0].or_older.values.tolist() == [0, 0, 1]
    assert not keyed().answer.axes[0].or_older.values.any()
    assert ages(ages="0-2")["count"].tolist() == pytest.approx([0, every[0], every[1] + every[2]])


def test_the_key_is_of_the_samples_own_year():
    years = pd.concat([AGED.assign(year=2020), AGED.assign(year=2021, age=AGED["age"] + 1)], ignore_index=True)
    assert ages(counts=LENGTHS.assign(year=2021), aged=years).index.tolist() == [2, 3, 4]
    with pytest.raises(InputError, match=r"2020, 2021.*--year"):
        keyed(aged=years)
    options = {"counts": LENGTHS.assign(year=2021), "aged": AGED.assign(year=2020)}
    assert [w.code for w in draft_case(METHODS["age-length-key"], options, "en").warnings] == ["foreign_key"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"aged": AGED.assign(length_cm=AGED["length_cm"] * 10)}, "--length-unit"),
        ({"aged": with_fish((250, 2, 1))}, "250 cm is far outside"),
        ({"aged": AGED.assign(age="?")}, "--aged: has no rows"),
        ({"ages": "2-3"}, "age 1 is not among"),
        ({"counts": LENGTHS.assign(species="マアジ"), "aged": AGED.assign(species="マサバ")}, "--species"),
    ],
)
def test_aged_fish_that_do_not_fit_the_sample(options, message):
    with pytest.raises(InputError, match=message):
        keyed(**options)


@settings(max_examples=12)
@given(st.integers(0, 2**32), st.booleans())
def test_every_fish_gets_an_age_and_yamanakas_error_is_never_the_smaller(seed, with_gaps):
    random = np.random.default_rng(seed)
    counts = LENGTHS.assign(count=random.integers(1, 10**5, len(LENGTHS)))
    aged = (WITH_GAPS if with_gaps else AGED).assign(count=lambda table: random.integers(1, 6, len(table)))
    layout = keyed(counts=counts, aged=aged, **({"fill_gaps": True, "iterations": 2} if with_gaps else {}))
    found = layout.results["ages"]
    assert found["count"].sum() == pytest.approx(counts["count"].sum())
    assert (found["se_yamanaka"] >= found["se"]).all()
    assert found["share"].between(found["ci_low"], found["ci_high"]).all()
    assert wrong_cells(layout) == []
