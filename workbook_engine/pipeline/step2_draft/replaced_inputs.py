"""A workbook's case with some of its inputs replaced."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.registry import find_method
from workbook_engine.options import flag_of
from workbook_engine.pipeline.step2_draft.case_from_options import Drafted, draft_case
from workbook_engine.text import Language


def refilled(case: Case, options: Mapping[str, Any], lang: Language, name: str) -> Drafted:
    """With no options the workbook keeps its size, spare rows and all. `name` is the workbook's, for messages."""
    options = {option: value for option, value in options.items() if value is not None}
    if options.keys() <= {"title"}:
        inputs = {**case.inputs, **{option: str(value) for option, value in options.items()}}
        return Drafted(replace(case, lang=lang, inputs=inputs, solved=None), [], [], [name])
    method = find_method(case.method)
    replaced = {*options, *(other for option in method.options if option.name in options for other in option.replaces)}
    kept = {
        option: value
        for option, value in method_inputs.recover(method, case).items()
        if value is not None and option not in replaced
    }
    for value in kept.values():
        if hasattr(value, "attrs"):
            value.attrs["source"] = name
    if not replaced & {"title", "year", "market", "species"}:
        kept["title"] = str(case.inputs["title"])
    drafted = draft_case(method, kept | options, lang, kept)
    still_true = [line for line in case.provenance if line.startswith(tuple(f"{flag_of(option)}: " for option in kept))]
    return replace(drafted, case=replace(drafted.case, provenance=[*still_true, *drafted.case.provenance]))
