"""What people really get wrong, typed into templates.

Each method's folder has `slips.py`, with `SLIPS`: for a ready template, `(template options, build options, slips)`. The
build options give right inputs. A slip is a name and a function from those inputs, as the yellow cells of a workbook
built to size, to the ones that it changes.
"""

from dataclasses import replace
from functools import lru_cache
from importlib import import_module

import numpy as np
import pytest

from tests.support import case_of, described, entered, padded_into, verdict_of
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import blank_case
from workbook_engine.frame import words as frame
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level

RIGHT = "right"
FEWEST_SLIPS = 4


@lru_cache(maxsize=1)
def typed_templates(method):
    """By template and slip: the empty layout, and the layout that it should become when typed into."""
    spec, typed = METHODS[method], {}
    for name, (sizes, options, slips) in import_module(f"tests.methods.{spec.module}.slips").SLIPS.items():
        case = blank_case(spec, {**spec.templates[name], **sizes}, "ja")
        empty, right = lay_out(case), entered(lay_out(case_of(method, "ja", **options)))
        for slip, change in {RIGHT: lambda _: {}, **slips}.items():
            inputs = padded_into(empty, right | change({key: np.array(value) for key, value in right.items()}))
            typed[name, slip] = empty, lay_out(replace(case, inputs={**case.inputs, **inputs}))
    return typed


def assert_no_slip_passes(verdicts):
    good = frame.GOOD_MARK.ja
    assert {key: verdict for key, verdict in verdicts.items() if verdict.startswith(good) != (key[1] == RIGHT)} == {}
    assert sum(slip != RIGHT for _, slip in verdicts) >= FEWEST_SLIPS


@pytest.mark.parametrize("method", METHODS)
def test_right_inputs_pass_and_no_slip_does(method):
    layouts = {key: layout for key, (_, layout) in typed_templates(method).items()}
    assert_no_slip_passes({key: verdict_of(layout) for key, layout in layouts.items()})
    for layout in layouts.values():
        assert np.isnan(layout.answer.values).all() == bool(layout.raised(Level.ERROR, Level.WAITING))


@pytest.mark.exhaustive
@pytest.mark.parametrize("method", METHODS)
def test_libreoffice_alone_says_the_same(method, calc):
    typed = typed_templates(method)
    verdicts = {}
    for name in dict.fromkeys(name for name, _ in typed):
        empty, _ = typed[name, RIGHT]
        layouts = {key: layout for key, (_, layout) in typed.items() if key[0] == name}
        calc.load(as_bytes(empty))
        for key, layout in layouts.items():
            calc.type_in(layout)
            grids = calc.values(layout.book.pages[0].name)
            verdicts[key] = verdict_of(layout, grids)
            assert described(mismatches(layout.book, grids, layout.book.pages[0].blocks)) == [], key
    assert_no_slip_passes(verdicts)
