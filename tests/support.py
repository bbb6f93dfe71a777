"""What tests share: example files, laying out without saving, editing a file, and reading cells back."""

import io
import re
import zipfile
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from tests.editing import Editor
from workbook_engine.book import Role
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import blank_case, draft_case, refuse_errors
from workbook_engine.cli import main
from workbook_engine.frame.case import OR_OLDER
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.opened_workbook import open_workbook
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.engines.with_libreoffice import find_program

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"


LIBREOFFICE = [
    pytest.mark.exhaustive,
    pytest.mark.skipif(find_program() is None, reason="LibreOffice is not installed"),
]


def needs_libreoffice(test):
    for mark in LIBREOFFICE:
        test = mark(test)
    return test


def shared_file(*parts):
    """A file of the reference data that may not be copied into the project."""
    path = SHARED.joinpath(*parts)
    if not path.exists():
        pytest.skip("the reference data in ../shared are absent")
    return path


def case_of(method, lang="en", **options):
    return draft_case(find_method(method), options, lang).case


def layout_of(method, lang="en", **options):
    """As `build`, short of writing the file."""
    layout = lay_out(case_of(method, lang, **options))
    refuse_errors(layout, [])
    return layout


def codes(layout):
    return {warning.code for warning in layout.warnings()}


def wrong_cells(layout, content=None, engine="formualizer"):
    """The cells of `content`, by default the layout's own file, that do not recalculate to NumPy's value."""
    return described(mismatches(layout.book, recalculate(content or as_bytes(layout), engine)))


def described(wrong):
    return [f"{m.cell} {m.block.meaning(m.index).en}: {m.found!r}, not {m.expected!r}" for m in wrong][:10]


def cells_of(layout, block, grids):
    """A block's values as an engine has them."""
    grid = grids[layout.book.places[block].sheet]
    values = [grid[row][column] for row, column in layout.book.positions(block)]
    return np.reshape([np.nan if value in ("", None) else value for value in values], block.shape)


def blocks_named(layout, term):
    return [block for block in layout.book.blocks if block.term == term]


def edited(content, change):
    """The file after `change(openpyxl_workbook)`. It then has no saved values."""
    workbook = openpyxl.load_workbook(io.BytesIO(content))
    change(workbook)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def without_saved_values(content):
    return edited(content, lambda workbook: None)


def typed_into(layout, inputs, content=None):
    """The layout's file, `content` if that is at hand, with `inputs` typed in. Its saved values are the old ones."""
    editor = Editor(content or as_bytes(layout))
    for block in layout.book.with_role(Role.INPUT):
        if inputs.get(block.name) is not None:
            values = [
                None if value == "" or value != value else value for value in np.ravel(inputs[block.name]).tolist()
            ]
            for index in np.flatnonzero(inputs.get(block.name + OR_OLDER, ())):
                values[index] = f"{values[index]:g}+"
            places = [(row + 1, column + 1) for row, column in layout.book.positions(block)]
            editor.enter_all(layout.book.places[block].sheet, dict(zip(places, values, strict=True)))
    return editor.as_bytes()


def entered(layout):
    """The yellow cells by name, as reading them from a file would give them."""
    blocks = layout.book.with_role(Role.INPUT)
    marks = {block.name + OR_OLDER: block.or_older for block in blocks if block.or_older is not None}
    return {block.name: block.values for block in blocks} | marks


def padded_into(empty, entries):
    """The inputs of a case, as they would stand in the template `empty`."""
    inputs = {}
    for name, blank in entered(empty).items():
        if entries.get(name) is not None:
            inputs[name] = np.full_like(blank, {"O": "", "b": False}.get(blank.dtype.kind, np.nan))
            inputs[name][tuple(slice(size) for size in np.shape(entries[name]))] = np.asarray(entries[name])[()]
    return inputs


def small_template(method, name, lang="en"):
    """The case of a ready template with fewer sheets and spare rows, to be quick."""
    spec, most = find_method(method), {"iterations": 3, "classes": 30}
    if method == "series":
        most["periods"] = 6
    if method == "assessment":
        most |= {"periods": 11, "classes": 4, "ages": "1-4", "indices": 1}
    if spec.templates[name].get("key_from") == "aged":
        most["aged_rows"] = 20
    smaller = {option.name: most[option.name] for option in spec.template_options if option.name in most}
    return blank_case(spec, {**spec.templates[name], **smaller}, lang)


def verdict_of(layout, grids=None):
    """The first sheet's verdict: NumPy's, or as an engine has it."""
    cell = layout.book.places[layout.first.verdict]
    return grids[cell.sheet][cell.row][cell.column] if grids else layout.book.value_at(layout.first.verdict, ())


def reopen(path):
    """The inputs, solved numbers and provenance as the file holds them."""
    return open_workbook(path).sound_case()


def with_inputs(case, layout, inputs):
    """The case of a file after `inputs` were typed into it: its pink cells stay as they were."""
    solved = {block.name: block.values for block in layout.book.with_role(Role.SOLVED)}
    return replace(case, inputs={**case.inputs, **inputs}, solved=solved)


def run_command(*arguments):
    """The exit status, stdout and stderr of the command line."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as stop:
        main([str(argument) for argument in arguments])
    return stop.value.code, out.getvalue(), err.getvalue()


def with_wrong_saved_values(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v[^>]*>[^<]*</v>", b"</f><v>-987654.5</v>", old.read(name)))
    return stream.getvalue()
