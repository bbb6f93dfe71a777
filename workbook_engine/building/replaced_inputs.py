"""A workbook's case with some of its inputs replaced.

A method whose workbook is kept and added to names such tables as `ADDED_TO` in its `inputs`. Its `prepare` then gets
the workbook's case as the option `earlier`, and is the one to merge them.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from workbook_engine.building.case_from_options import Drafted, draft_case
from workbook_engine.building.moved_figures import moved_figures
from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.method import Method
from workbook_engine.frame.queries import BETWEEN, for_a_sheet, with_queries
from workbook_engine.frame.registry import find_method
from workbook_engine.options import Option
from workbook_engine.text import Language, verbatim

_EARLIER = Option(name="earlier", help=verbatim(""), metavar="", convert=lambda case: case, expects=verbatim(""))


def refilled(case: Case, options: Mapping[str, Any], lang: Language, name: str) -> Drafted:
    """With no options the workbook keeps its size, spare rows and all. `name` is the workbook's, for messages."""
    method = find_method(case.method)
    options = {option: value for option, value in options.items() if value is not None}
    if options.keys() <= {"title"}:
        inputs = {**case.inputs, **{option: str(value) for option, value in options.items()}}
        return Drafted(
            replace(case.afresh(), lang=lang, inputs=inputs, provenance=_without_flags(case.provenance, method, lang)),
            [],
            [],
            [name],
        )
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
    if added_to := getattr(method.load("inputs"), "ADDED_TO", ()):
        method = replace(method, options=(*method.options, _EARLIER))
        kept["earlier"] = case
    drafted = draft_case(method, kept | options, lang, kept)
    if added_to:
        warnings, notes = moved_figures(lay_out(case.afresh()), lay_out(drafted.case))
        said = [*drafted.notes, *(note[lang] for note in notes)]
        drafted = replace(drafted, warnings=[*drafted.warnings, *warnings], notes=said)
    gone = _prefixes(option for option in method.options if option.name not in (*kept, *added_to))
    stay = _prefixes(option for option in method.options if option.name in (*kept, *added_to))
    provenance = _without_flags([line for line in case.provenance if line.startswith(stay)], method, lang)
    queries = [query for query in str(case.inputs.get("queries", "")).split(BETWEEN) if not query.startswith(gone)]
    again = with_queries(drafted.case, queries)
    return replace(drafted, case=replace(again, provenance=list(dict.fromkeys([*provenance, *again.provenance]))))


def _prefixes(options: Iterable[Option]) -> tuple[str, ...]:
    """How a line about one of these tables begins. Format 1 named a table by its flag."""
    return tuple(f"{name}: " for one in options if one.kind for name in (one.flag, one.label.en, one.label.ja))


def _without_flags(lines: Sequence[str], method: Method, lang: Language) -> list[str]:
    labels = {option.flag: option.label[lang] for option in method.options}
    parts = (line.partition(": ") for line in lines)
    return [for_a_sheet(labels.get(first, first) + colon + rest) for first, colon, rest in parts]
