"""`build` and `template` write a workbook, recalculate the saved file, and compare every cell with NumPy."""

from collections.abc import Sequence
from contextlib import nullcontext
from os import PathLike
from pathlib import Path
from typing import Any

from workbook_engine.book.compare import Mismatch, mismatches
from workbook_engine.building.answers import Accept, reasons_in, with_answers
from workbook_engine.building.case_from_options import blank_case, draft_case, input_paths, refuse_errors
from workbook_engine.building.outcome import Check, Outcome, as_shown, messages
from workbook_engine.files import check_output, long_path_warning, replacing
from workbook_engine.frame.layout import Layout, lay_out
from workbook_engine.frame.registry import find_method
from workbook_engine.options.common import ENGINE, LANG
from workbook_engine.process import garbage_collection_paused
from workbook_engine.reopening.as_built import record_properties
from workbook_engine.text import Language, Note, default_language
from workbook_engine.xlsx import words as say
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.writer import workbook_bytes

_MOST_MISMATCHES_NAMED = 5


class _CheckFailedError(Exception):
    """This error abandons a file whose cells differ from NumPy, so that it replaces nothing."""

    def __init__(self, wrong: list[Mismatch]) -> None:
        self.wrong = wrong


def build(
    method: str,
    output: str | PathLike[str],
    *,
    lang: str | None = None,
    engine: str = "formualizer",
    accept: Accept = None,
    **options: Any,
) -> Outcome:
    """Build one workbook, recalculate it, and compare every formula with NumPy.

    Parameters
    ----------
    method : str
        The method's name, such as "series" or "vpa".
    output : str or path
        The .xlsx file to write.
    lang : {"ja", "en"}, optional
        The language of the workbook and of messages. By default it is the system's.
    engine : {"formualizer", "formulas", "libreoffice"}
        The program that recalculates the saved file.
    accept : mapping, or list of str, optional
        Reasons for accepting cautions, by a caution's number or code: `{48213: "reason"}` or `["48213=reason"]`.
    **options
        The method's flags, with underscores for hyphens. A table is a path or a DataFrame.

    Returns
    -------
    Outcome
        The results, the verdict and the warnings. Its `workbook` is None if the check failed.

    Raises
    ------
    InputError
        If an option or a table cannot be used. `output` is then left as it was.

    Examples
    --------
    >>> outcome = build("iterate", "1995.xlsx", counts="landings.csv", key="key.csv", year=1995)
    >>> outcome.verdict.code
    'ok'
    """
    # The `formulas` engine is the one step that leaves much garbage in cycles.
    with nullcontext() if engine == "formulas" else garbage_collection_paused():
        spec = find_method(method)
        path = Path(output)
        check_output(path, input_paths(options, spec))
        reasons = reasons_in(accept)
        drafted = draft_case(spec, options, chosen_language(lang))
        answered = with_answers(drafted.case, reasons)
        layout = lay_out(answered.case)
        refuse_errors(layout, drafted.sources)
        return save_checked(layout, path, engine, [*drafted.warnings, *answered.warnings], drafted.notes)


def template(
    method: str, output: str | PathLike[str], *, lang: str | None = None, engine: str = "formualizer", **options: Any
) -> Outcome:
    """Build and check an empty workbook to type into.

    Parameters
    ----------
    method : str
        The method's name, such as "series" or "vpa".
    output : str or path
        The .xlsx file to write.
    lang : {"ja", "en"}, optional
        The language of the workbook and of messages. By default it is the system's.
    engine : {"formualizer", "formulas", "libreoffice"}
        The program that recalculates the saved file.
    **options
        The sizes and variants that `workbook-engine template METHOD --help` lists.

    Returns
    -------
    Outcome
        The path and the check. The verdict says which input the workbook waits for.

    Raises
    ------
    InputError
        If an option is unknown, or a size is past its limit.

    Examples
    --------
    >>> template("slice", "empty.xlsx", classes=80, ages="0-10").verdict.code
    'waiting'
    """
    spec = find_method(method)
    path = Path(output)
    check_output(path)
    case = blank_case(spec, options, chosen_language(lang))
    return save_checked(lay_out(case), path, engine)


def chosen_language(lang: str | None) -> Language:
    """Return the language that was asked for, or else the system's."""
    if lang is None:
        return default_language()
    return LANG.parse(lang)


def as_bytes(layout: Layout) -> bytes:
    """Return the content of the layout's .xlsx file.

    The stamp fixes every address and formula, so it is the key under which the writer reuses them. The record of the
    yellow and pink cells differs from workbook to workbook, and is added apart.
    """
    return workbook_bytes(
        layout.book,
        layout.stamp.as_properties(),
        shape=layout.stamp.as_json(),
        own_properties=record_properties(layout.book),
    )


def save_checked(
    layout: Layout, output: Path, engine: str, warnings: Sequence[Note] = (), notes: Sequence[str] = ()
) -> Outcome:
    """Write the workbook, recalculate it with `engine`, and return the outcome.

    The new file replaces `output` only if every cell agrees with NumPy. Otherwise nothing is saved, and the outcome's
    warnings name the first cells that differ. `warnings` and `notes` are those from reading the inputs.
    """
    book = layout.book
    engine = ENGINE.parse(engine)
    wrong: list[Mismatch] = []
    try:
        with replacing(output, as_bytes(layout)) as saved:
            recalculated = recalculate(saved.read_bytes(), engine)
            found = list(mismatches(book, recalculated))
            if found:
                raise _CheckFailedError(found)
    except _CheckFailedError as failure:
        wrong = failure.wrong
    mismatch_notes = [_mismatch_note(one) for one in wrong[:_MOST_MISMATCHES_NAMED]]
    long_path = long_path_warning(output)
    about_the_path = [long_path] if long_path else []
    formulas = sum(block.values.size for block in book.blocks if block.formula is not None)
    return Outcome(
        method=layout.stamp.method,
        workbook=None if wrong else output,
        results={name: frame.reset_index() for name, frame in layout.results.items()},
        warnings=messages([*mismatch_notes, *warnings, *layout.warnings(warnings), *about_the_path], book.lang),
        check=Check(engine=engine, cells=formulas, mismatches=len(wrong)),
        notes=tuple(notes),
        **as_shown(layout),
    )


def _mismatch_note(wrong: Mismatch) -> Note:
    meaning = wrong.block.meaning(wrong.index)
    sentence = say.MISMATCH.format(cell=wrong.cell, meaning=meaning, found=wrong.found, expected=wrong.expected)
    return Note("mismatch", sentence)
