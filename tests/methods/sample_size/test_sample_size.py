"""Yamanaka's equation 24."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import case_of, cells_of, codes, layout_of, verdict_of, with_inputs, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out

# Shares 0.5, 0.2, 0.1 and 0.05 by CVs 0.2, 0.1 and 0.05. The paper prints 135 for 225.
TABLE = np.outer([25, 100, 225, 475], [1, 4, 16])


def sizes(**options):
    return layout_of("sample-size", **options).results["sizes"]["n"].tolist()


def test_with_no_options_it_is_the_papers_table():
    assert sizes() == TABLE.ravel().tolist()


@pytest.mark.exhaustive
def test_the_table_in_the_cells_as_libreoffice_recalculates_them(calc):
    layout = layout_of("sample-size")
    assert (cells_of(layout, layout.answer, calc.recalculate(as_bytes(layout))) == TABLE).all()


def test_samples_of_that_size_have_that_cv():
    (size,) = sizes(share=0.2, cv=0.1, population=1000)
    shares = np.random.default_rng(1).hypergeometric(200, 800, size, 20_000) / size
    assert shares.std() / 0.2 == pytest.approx(0.1, rel=0.02)


def test_a_design_effect_multiplies_the_size_and_ends_the_note():
    assert sizes(share=0.2, cv=0.1, design_effect=4) == [1600]
    assert codes(layout_of("sample-size")) == {"simple_random"}
    assert codes(layout_of("sample-size", design_effect=4)) == set()


def test_the_precision_of_a_given_sample():
    found = layout_of("sample-size", share=0.2, fish=400).results["precision"]
    assert found.loc[0.2].tolist() == pytest.approx([0.1, 0.02])


def test_a_sample_that_may_miss_the_age_earns_a_warning():
    assert "few_of_the_age" in codes(layout_of("sample-size", share=0.05, cv=0.5))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"share": 20}, "--share"),
        ({"share": 0}, "--share"),
        ({"share": []}, "at least one share"),
        ({"cv": 0}, "--cv"),
        ({"population": 100, "fish": 101}, "outnumber"),
        ({"cv": list(np.linspace(0.01, 1, 51))}, "51 shares or CVs"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        layout_of("sample-size", **options)


@settings(max_examples=25)
@given(st.floats(0.001, 0.999), st.floats(0.001, 1), st.integers(2, 10**9), st.floats(0.5, 20))
def test_it_is_the_smallest_sample_that_meets_the_cv(share, cv, population, effect):
    def squared_cv(size):
        return effect * (population - size) / (size * (population - 1)) * (1 - share) / share

    layout = layout_of("sample-size", share=share, cv=cv, population=population, design_effect=effect)
    (size,) = layout.results["sizes"]["n"]
    assert 1 <= size <= population
    assert squared_cv(size) <= cv**2 * (1 + 1e-9)
    assert size == 1 or squared_cv(size - 1) > cv**2 * (1 - 1e-9)
    assert wrong_cells(layout) == []


def test_the_papers_table_is_good_and_the_paragraph_quotes_its_largest_sample():
    layout = layout_of("sample-size")
    assert verdict_of(layout).startswith("OK")
    assert "a share of 0.05 with a CV of 0.05, needs 7,600 fish" in layout.book.value_at(layout.first.paragraph, ())


def test_a_repeated_target_is_named():
    case = case_of("sample-size")
    layout = lay_out(with_inputs(case, lay_out(case), {"cv": [0.2, 0.1, 0.1]}))
    assert "The CV 0.1 is there twice" in verdict_of(layout)
    assert wrong_cells(layout) == []
