"""What must hold for every method in the registry. Select one with `-k NAME`."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.methods.samples import EVERY_SAMPLE, MODULES, SMALLEST_SAMPLES, built_sample, options_of
from tests.support import (
    case_of,
    codes,
    described,
    entered,
    padded_into,
    small_template,
    with_inputs,
    wrong_cells,
)
from workbook_engine.book import Role
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level
from workbook_engine.xlsx.engines import with_formualizer
from workbook_engine.xlsx.extent import extents
from workbook_engine.xlsx.values import saved_values

every_sample = pytest.mark.parametrize(("method", "sample"), EVERY_SAMPLE)
# These inputs decide what its parts hand on. Each part's own samples try the rest.
JOINTS_OF_ASSESSMENT = ("year", "kg", "key", "vpa_m", "vpa_maturity", "vpa_index", "last_year", "stocking_released")


class OpenInFormualizer:
    """Loading takes most of the engine's time, so a workbook is loaded once and then typed into."""

    def __init__(self, content):
        self._workbook = with_formualizer.load(content)
        self._extents = extents(content)

    def type_in(self, book, block, values):
        for (row, column), value in zip(book.positions(block), values, strict=True):
            self._workbook.set_value(book.places[block].sheet, row + 1, column + 1, None if value == "" else value)

    def values(self):
        return with_formualizer.evaluate(self._workbook, self._extents)


def number_inputs(layout):
    return [block for block in layout.book.with_role(Role.INPUT) if not block.holds_text]


def labels_of(layout):
    return {axis.labels for block in layout.book.blocks for axis in block.axes} | {
        axis.typed for block in layout.book.blocks for axis in block.axes
    }


def nudged(layout, seed):
    """Every measurement a little different. Labels, class limits and whole numbers stay, to keep the inputs valid."""
    random, labels = np.random.default_rng(seed), labels_of(layout)
    return {
        block.name: np.clip(
            block.values * random.uniform(0.97, 1.0, block.shape), block.rule.minimum, block.rule.maximum
        )
        for block in number_inputs(layout)
        if block not in labels and not block.rule.whole and block.name not in ("lower", "upper")
    }


def assert_same_results(ours, theirs, **tolerance):
    assert ours.keys() == theirs.keys()
    for name in ours:
        pd.testing.assert_frame_equal(ours[name], theirs[name], **({"rtol": 1e-9, "atol": 1e-9} | tolerance))


@pytest.mark.parametrize("lang", ["ja", pytest.param("en", marks=pytest.mark.exhaustive)])
@every_sample
def test_build_saves_a_checked_workbook(method, sample, lang, tmp_path):
    outcome = workbook_engine.build(method, tmp_path / "out.xlsx", lang=lang, **options_of(method, sample))
    assert outcome.check.mismatches == 0, outcome.warnings
    assert outcome.check.cells > 0
    assert "unused_option" not in {warning.code for warning in outcome.warnings}
    assert [path.name for path in tmp_path.iterdir()] == ["out.xlsx"]
    assert outcome.workbook.read_bytes() == built_sample(method, sample, lang).content  # the same bytes each time


@pytest.mark.exhaustive
@every_sample
def test_saved_values_are_numpys_and_formualizer_ignores_them(method, sample):
    built = built_sample(method, sample, "en")
    layout, content = built.layout, built.content
    assert described(mismatches(layout.book, saved_values(content))) == []
    spoiled = built.with_wrong_saved_values
    assert described(mismatches(layout.book, saved_values(spoiled)))
    assert wrong_cells(layout, spoiled) == []


@pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)
@pytest.mark.exhaustive
def test_formulas_engine_ignores_saved_values(method, sample):
    built = built_sample(method, sample, "ja")
    assert wrong_cells(built.layout, built.with_wrong_saved_values, "formulas") == []


@pytest.mark.exhaustive
@every_sample
def test_libreoffice_alone_gives_the_engines_answer(method, sample, calc):
    """On wrong saved values, and after every measurement was typed over."""
    built = built_sample(method, sample, "ja")
    layout = built.layout
    changed = lay_out(with_inputs(built.case, layout, nudged(layout, seed=1)))
    assert not changed.raised(Level.ERROR)
    assert not np.array_equal(changed.answer.values, layout.answer.values) or "stale" in codes(changed)
    assert ("stale" in codes(changed)) == bool(layout.book.with_role(Role.SOLVED))
    calc.load(built.with_wrong_saved_values)
    assert described(mismatches(layout.book, calc.values())) == []
    calc.type_in(changed)
    assert described(mismatches(changed.book, calc.values())) == []


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "name"), [(m.name, name) for m in METHODS.values() for name in m.templates])
def test_libreoffice_alone_gives_the_engines_answer_in_a_template(method, name, calc):
    empty_case = small_template(method, name)
    empty = lay_out(empty_case)
    inputs = padded_into(empty, built_sample(method, MODULES[method].TYPED[name], "en").case.inputs)
    typed = lay_out(replace(empty_case, inputs={**empty_case.inputs, **inputs}))
    assert not typed.raised(Level.ERROR, Level.WAITING)
    assert typed.answer.numbers.any() or "stale" in codes(typed)
    calc.load(as_bytes(empty))
    calc.type_in(typed)
    assert described(mismatches(typed.book, calc.values())) == []


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "name"), [(m.name, name) for m in METHODS.values() for name in m.templates])
def test_spare_rows_change_nothing(method, name):
    """A template, typed into and solved, has the results of a workbook built to size."""
    empty_case = small_template(method, name)
    empty = lay_out(empty_case)
    assert empty.raised(Level.WAITING)
    assert not empty.raised(Level.ERROR)
    assert wrong_cells(empty) == []
    options = options_of(method, MODULES[method].TYPED[name])
    if "iterations" in options and "iterations" in empty_case.settings:
        options["iterations"] = empty_case.settings["iterations"]
    sized = case_of(method, **options)
    inputs = padded_into(empty, sized.inputs)
    typed = lay_out(replace(empty_case, inputs={**empty_case.inputs, **inputs}, solved=None))
    assert_same_results(typed.results, lay_out(sized).results, rtol=1e-6, atol=1e-6)


@every_sample
@pytest.mark.exhaustive
def test_half_typed_workbook_shows_no_error(method, sample):
    """Any one input still empty, or all zero, gives blanks, zeros or a message."""
    built = built_sample(method, sample, "en")
    case, layout = built.case, built.layout
    workbook = OpenInFormualizer(built.content)
    for block in number_inputs(layout):
        if method == "assessment" and block.name not in JOINTS_OF_ASSESSMENT:
            continue
        for fill in (np.nan, 0.0):
            change = {block.name: np.full(block.shape, fill)}
            if np.array_equal(block.values, change[block.name], equal_nan=True):
                continue  # that is the sample as built, which has a test of its own
            half = lay_out(with_inputs(case, layout, change))
            # Once the workbook says "Do not use", that is all that it has to get right.
            judged = [half.first.verdict, half.first.figure] if half.raised(Level.ERROR) else None
            workbook.type_in(layout.book, block, ["" if np.isnan(fill) else fill] * block.values.size)
            assert described(mismatches(half.book, workbook.values(), judged)) == [], f"{block.name} = {fill}"
        workbook.type_in(layout.book, block, layout.book.values(block))


@pytest.mark.exhaustive
@every_sample
def test_fill_recovers_every_input(method, sample):
    built = built_sample(method, sample, "en")
    case, layout = built.case, built.layout
    as_read = replace(case, inputs=entered(layout))
    name, value = next(iter(options_of(method, sample).items()))
    again = refilled(as_read, {name: value}, "en", "old.xlsx")
    assert again.case.settings == case.settings
    assert_same_results(lay_out(again.case).results, layout.results, rtol=1e-6, atol=1e-6)
    last_name, last_value = list(options_of(method, sample).items())[-1]
    assert_same_results(
        lay_out(refilled(as_read, {last_name: last_value}, "en", "old.xlsx").case).results,
        layout.results,
        rtol=1e-6,
        atol=1e-6,
    )
