"""Options become a case, and a case that may not be used is refused."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from workbook_engine.book import Role
from workbook_engine.building import words as say
from workbook_engine.building.earlier_results import results_as_table
from workbook_engine.errors import InputError
from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Given
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.method import Method
from workbook_engine.frame.queries import for_a_sheet, with_queries
from workbook_engine.frame.registry import build_options
from workbook_engine.frame.remark import Level
from workbook_engine.options import flag_of, parse_options
from workbook_engine.text import Language, Note, Text, listed

_NAMING = ("year", "market", "species")


@dataclass(frozen=True)
class Drafted:
    case: Case
    warnings: list[Note]
    notes: list[str]
    sources: list[str]  # the names of the tables, for messages


def input_paths(options: Mapping[str, Any], method: Method) -> list[Path]:
    tables = (options.get(option.name) for option in method.options if option.kind)
    return [Path(table) for table in tables if isinstance(table, str | Path)]


def draft_case(method: Method, options: Mapping[str, Any], lang: Language, kept: Collection[str] = ()) -> Drafted:
    """`kept` are the options that `fill` took from a workbook, and which therefore need no word."""
    declared = build_options(method)
    values = parse_options(declared, options, method.name)
    for option in method.options:
        if option.kind and isinstance(values.get(option.name), Path):
            values[option.name] = results_as_table(values[option.name], option) or values[option.name]
    given = Given(method.name, declared, values)
    draft = method_inputs.prepare(method, given)

    tables = {name: table for name, table in given.tables.items() if name not in kept}
    own = {option.name for option in method.options} - set(kept)
    idle = [Note("unused_option", say.NOT_USED.format(flag_of(name))) for name in given.unused() if name in own]
    warnings = [*(warning for table in tables.values() for warning in table.warnings), *given.warnings, *idle]
    labels = {option.name: option.label for option in declared}
    provenance: list[Text] = []
    notes: list[Text] = []
    for name, table in tables.items():
        said = [*table.notes, *(warning.text for warning in table.warnings)]
        provenance.append(say.SOURCE_LINE.format(flag=labels[name], name=table.name, sha256=table.sha256))
        provenance += [say.NOTE_LINE.format(labels[name], text) for text in said]
        notes += table.notes
    provenance += [*given.notes, *(warning.text for warning in given.warnings)]

    named = given.sample_names | {name: values[name] for name in _NAMING if name in values}
    title = values.get("title", " ".join(str(named[name]) for name in _NAMING if name in named))
    lines = [for_a_sheet(line[lang]) for line in provenance]
    case = Case(
        method=method.name,
        lang=lang,
        settings=draft.settings,
        inputs={"title": title, **draft.inputs},
        solved=None,
        provenance=lines,
    )
    queries = [say.NOTE_LINE.format(labels[name], one.text) for name, table in tables.items() for one in table.warnings]
    case = with_queries(case, [query[lang] for query in (*queries, *(warning.text for warning in given.warnings))])
    return Drafted(
        case, warnings, [note[lang] for note in notes + given.notes], [table.name for table in given.tables.values()]
    )


def blank_case(method: Method, options: Mapping[str, Any], lang: Language) -> Case:
    values = parse_options(method.template_options, options, method.name)
    draft = method_inputs.blank(method, Given(method.name, method.template_options, values))
    return Case(method.name, lang, draft.settings, draft.inputs, solved={})


def refuse_errors(layout: Layout, sources: list[str]) -> None:
    """What would show as "Do not use" in the workbook is an error here."""

    def refusal(text: Text) -> InputError:
        return InputError(say.IN_FILES.format(listed(dict.fromkeys(sources)), text) if sources else text)

    for block in layout.book.with_role(Role.INPUT):
        assert block.rule is not None
        for index in map(tuple, np.argwhere(block.rule.broken_by(block.values))):
            sentence = say.LONG_NAME if block.rule.text else say.BAD_INPUT
            raise refusal(
                sentence.format(meaning=block.meaning(index), value=block.values[index], rule=block.rule.describe())
            )
    for notice in layout.raised(Level.ERROR):
        raise refusal(notice.message() + say.CURES.get(notice.code, Text("", "")))
