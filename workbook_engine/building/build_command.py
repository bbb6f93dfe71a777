"""`build` and `template`: write a workbook, recalculate the saved file, and compare every cell with NumPy."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from workbook_engine.book.compare import Mismatch, mismatches
from workbook_engine.building.case_from_options import blank_case, draft_case, input_paths, refuse_errors
from workbook_engine.building.outcome import Check, Outcome, as_shown, messages
from workbook_engine.files import check_output, replacing
from workbook_engine.frame.layout import Layout, lay_out
from workbook_engine.frame.registry import find_method
from workbook_engine.options.common import ENGINE, LANG
from workbook_engine.text import Language, Note, default_language
from workbook_engine.xlsx import words as say
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.writer import workbook_bytes

_MOST_MISMATCHES_NAMED = 5


class _CheckFailedError(Exception):
    def __init__(self, wrong: list[Mismatch]) -> None:
        self.wrong = wrong


def build(
    method: str, output: str | PathLike[str], *, lang: str | None = None, engine: str = "formualizer", **options: Any
) -> Outcome:
    """Build and check one workbook.

    `options` are the command's flags with underscores; a table is a path or a DataFrame. Bad input raises `InputError`
    and leaves `output` as it was.
    """
    spec = find_method(method)
    path = Path(output)
    check_output(path, input_paths(options, spec))
    drafted = draft_case(spec, options, chosen_language(lang))
    layout = lay_out(drafted.case)
    refuse_errors(layout, drafted.sources)
    return save_checked(layout, path, engine, drafted.warnings, drafted.notes)


def template(
    method: str, output: str | PathLike[str], *, lang: str | None = None, engine: str = "formualizer", **options: Any
) -> Outcome:
    """Build and check an empty workbook to type into."""
    spec = find_method(method)
    path = Path(output)
    check_output(path)
    return save_checked(lay_out(blank_case(spec, options, chosen_language(lang))), path, engine)


def chosen_language(lang: str | None) -> Language:
    if lang is None:
        return default_language()
    return LANG.parse(lang)


def as_bytes(layout: Layout) -> bytes:
    return workbook_bytes(layout.book, layout.stamp.as_properties(), shape=layout.stamp.as_json())


def save_checked(
    layout: Layout, output: Path, engine: str, warnings: Sequence[Note] = (), notes: Sequence[str] = ()
) -> Outcome:
    """The file takes the place of `output` only if every cell agrees."""
    book = layout.book
    engine = ENGINE.parse(engine)
    wrong: list[Mismatch] = []
    try:
        with replacing(output, as_bytes(layout)) as saved:
            if found := list(mismatches(book, recalculate(saved.read_bytes(), engine))):
                raise _CheckFailedError(found)
    except _CheckFailedError as failure:
        wrong = failure.wrong
    return Outcome(
        method=layout.stamp.method,
        workbook=None if wrong else output,
        results={name: frame.reset_index() for name, frame in layout.results.items()},
        warnings=messages(
            [*map(_mismatch_note, wrong[:_MOST_MISMATCHES_NAMED]), *warnings, *layout.warnings(warnings)], book.lang
        ),
        check=Check(engine, sum(block.values.size for block in book.blocks if block.formula is not None), len(wrong)),
        notes=tuple(notes),
        **as_shown(layout),
    )


def _mismatch_note(wrong: Mismatch) -> Note:
    meaning = wrong.block.meaning(wrong.index)
    return Note(
        "mismatch", say.MISMATCH.format(cell=wrong.cell, meaning=meaning, found=wrong.found, expected=wrong.expected)
    )
