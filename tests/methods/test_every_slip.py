"""What people really get wrong, typed into templates.

Each method's folder has `slips.py`, with `SLIPS`: for a ready template, `(template options, build options, slips)`. The
build options give right inputs. A slip is a name and a function from those inputs, as the yellow cells of a workbook
built to size, to the ones that it changes.
"""

from dataclasses import replace
from functools import cache
from importlib import import_module

import numpy as np
import pytest

from tests.support import case_of, described, entered, needs_libreoffice, padded_into, typed_into, verdict_of
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import blank_case
from workbook_engine.frame import words as frame
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level
from workbook_engine.xlsx.engines.with_libreoffice import convert
from workbook_engine.xlsx.values import saved_values

RIGHT = "right"
FEWEST_SLIPS = 4


@cache
def typed_templates(method):
    """By template and slip: the empty layout, what is typed into it, and the layout that it should become."""
    spec, typed = METHODS[method], {}
    for name, (sizes, options, slips) in import_module(f"tests.methods.{spec.module}.slips").SLIPS.items():
        case = blank_case(spec, {**spec.templates[name], **sizes}, "ja")
        empty, right = lay_out(case), entered(lay_out(case_of(method, "ja", **options)))
        for slip, change in {RIGHT: lambda _: {}, **slips}.items():
            inputs = padded_into(empty, right | change({key: np.array(value) for key, value in right.items()}))
            typed[name, slip] = empty, inputs, lay_out(replace(case, inputs={**case.inputs, **inputs}))
    return typed


def assert_no_slip_passes(verdicts):
    good = frame.GOOD_MARK.ja
    assert {key: verdict for key, verdict in verdicts.items() if verdict.startswith(good) != (key[1] == RIGHT)} == {}
    assert sum(slip != RIGHT for _, slip in verdicts) >= FEWEST_SLIPS


@pytest.mark.parametrize("method", METHODS)
def test_right_inputs_pass_and_no_slip_does(method):
    layouts = {key: layout for key, (_, _, layout) in typed_templates(method).items()}
    assert_no_slip_passes({key: verdict_of(layout) for key, layout in layouts.items()})
    for layout in layouts.values():
        assert np.isnan(layout.answer.values).all() == bool(layout.raised(Level.ERROR, Level.WAITING))


@needs_libreoffice
@pytest.mark.parametrize("method", METHODS)
def test_libreoffice_alone_says_the_same(method):
    typed, content = typed_templates(method), cache(lambda name: as_bytes(typed_templates(method)[name, RIGHT][0]))
    files = convert(
        [typed_into(empty, inputs, content(name)) for (name, _), (empty, inputs, _) in typed.items()], "xlsx"
    )
    verdicts = {}
    for (key, (_, _, layout)), grids in zip(typed.items(), map(saved_values, files), strict=True):
        verdicts[key] = verdict_of(layout, grids)
        assert described(mismatches(layout.book, grids, layout.book.pages[0].blocks)) == [], key
    assert_no_slip_passes(verdicts)
