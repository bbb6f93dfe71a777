"""`fill`: a sound workbook with the inputs of another."""

from os import PathLike
from pathlib import Path
from typing import Any

from workbook_engine.catalog import find_method
from workbook_engine.files import check_output
from workbook_engine.layouts import lay_out
from workbook_engine.pipeline.building import chosen_language, save_checked
from workbook_engine.pipeline.drafting import input_paths, refuse_errors
from workbook_engine.pipeline.outcome import Outcome
from workbook_engine.pipeline.refilling import refilled
from workbook_engine.pipeline.reopening import reopen


def fill(
    workbook: str | PathLike[str],
    output: str | PathLike[str],
    *,
    lang: str | None = None,
    engine: str = "formualizer",
    **options: Any,
) -> Outcome:
    """Keep what was typed into `workbook`, replace what `options` give, solve again and check.

    The new workbook is in the language of the old one unless `lang` is given.
    """
    source, path = Path(workbook), Path(output)
    case = reopen(source)
    check_output(path, [source, *input_paths(options, find_method(case.method))])
    drafted = refilled(case, options, chosen_language(lang or case.lang), source.name)
    layout = lay_out(drafted.case)
    refuse_errors(layout, drafted.sources)
    return save_checked(layout, path, engine, drafted.warnings, drafted.notes)
