"""Options become a case, and a case that may not be used is refused."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from workbook_engine.book import Role
from workbook_engine.building import words as say
from workbook_engine.building.earlier_results import results_as_table
from workbook_engine.errors import InputError
from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import with_carried
from workbook_engine.frame.given import Given
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.method import Method
from workbook_engine.frame.queries import for_a_sheet, with_queries
from workbook_engine.frame.registry import build_options
from workbook_engine.frame.remark import Level
from workbook_engine.options import flag_of, parse_options
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.text import Language, Note, Text, listed

_NAMING = ("year", "market", "species")  # the parts of a title, in order


@dataclass(frozen=True)
class Drafted:
    """This is a case made from options, with the warnings and notes from reading its tables."""

    case: Case
    warnings: list[Note]
    notes: list[str]
    sources: list[str]  # the names of the tables, for messages


def input_paths(options: Mapping[str, Any], method: Method) -> list[Path]:
    """Return the files among the options, which an output must never replace."""
    tables = (options.get(option.name) for option in method.options if option.kind)
    return [Path(table) for table in tables if isinstance(table, str | Path)]


def draft_case(method: Method, options: Mapping[str, Any], lang: Language, kept: Collection[str] = ()) -> Drafted:
    """Read the tables among `options`, and return the method's case with its warnings and notes.

    A warning from reading also becomes an open query in the workbook, except that a `Carried` caution goes into the
    case as such. `kept` names the options that `fill` recovered from an existing workbook. The user did not give those,
    so they get no notes, warnings or lines of provenance here.
    """
    declared = build_options(method)
    values = parse_options(declared, options, method.name)
    for option in method.options:
        is_table_file = option.kind and isinstance(values.get(option.name), Path)
        if is_table_file:  # one of our workbooks gives its results, and any other file is left for the reader
            values[option.name] = results_as_table(values[option.name], option) or values[option.name]
    given = Given(method.name, declared, values)
    draft = method_inputs.prepare(method, given)

    tables = {name: table for name, table in given.tables.items() if name not in kept}
    labels = {option.name: option.label for option in declared}
    provenance: list[Text] = []
    queries: list[Text] = []
    notes: list[Text] = []
    warnings: list[Note] = []
    carried: list[Carried] = []
    for name, table in tables.items():
        label = labels[name]
        carried += [replace(one, table=name) for one in table.warnings if isinstance(one, Carried)]
        plain_warnings = [one for one in table.warnings if not isinstance(one, Carried)]
        warning_lines = [say.NOTE_LINE.format(label, warning.text) for warning in plain_warnings]
        provenance.append(say.SOURCE_LINE.format(flag=label, name=table.name, sha256=table.sha256))
        provenance += [say.NOTE_LINE.format(label, note) for note in table.notes]
        provenance += warning_lines
        queries += warning_lines
        notes += table.notes
        warnings += plain_warnings
    # The method's `prepare` has warnings and notes too, which are not listed under a table.
    carried += [one for one in given.warnings if isinstance(one, Carried)]
    plain_warnings = [one for one in given.warnings if not isinstance(one, Carried)]
    warning_lines = [warning.text for warning in plain_warnings]
    provenance += [*given.notes, *warning_lines]
    queries += warning_lines
    notes += given.notes
    warnings += [*plain_warnings, *_unused_options(method, given, kept)]

    case = Case(
        method=method.name,
        lang=lang,
        settings=draft.settings,
        inputs={"title": _title(given, values), **draft.inputs},
        solved=None,
        provenance=[for_a_sheet(line[lang]) for line in provenance],
    )
    return Drafted(
        case=with_queries(with_carried(case, carried), [query[lang] for query in queries]),
        warnings=warnings,
        notes=[note[lang] for note in notes],
        sources=[table.name for table in given.tables.values()],
    )


def _unused_options(method: Method, given: Given, kept: Collection[str]) -> list[Note]:
    """Warn of each of the method's own options that was given and had no effect."""
    method_options = {option.name for option in method.options} - set(kept)
    return [
        Note("unused_option", say.NOT_USED.format(flag_of(name))) for name in given.unused() if name in method_options
    ]


def _title(given: Given, values: Mapping[str, Any]) -> str:
    """Return the title that was given, or else the sample's year, market and species."""
    if "title" in values:
        return str(values["title"])
    names = given.sample_names | {name: values[name] for name in _NAMING if name in values}
    return " ".join(str(names[name]) for name in _NAMING if names.get(name))


def blank_case(method: Method, options: Mapping[str, Any], lang: Language) -> Case:
    """Return the case of a template, in which nothing has been typed."""
    values = parse_options(method.template_options, options, method.name)
    draft = method_inputs.blank(method, Given(method.name, method.template_options, values))
    return Case(method=method.name, lang=lang, settings=draft.settings, inputs=draft.inputs, solved={})


def refuse_errors(layout: Layout, sources: list[str]) -> None:
    """Raise an `InputError` for the first bad input or error that would mark the workbook "Do not use".

    `sources` are the names of the input tables, which are put before the message.
    """

    def refusal(text: Text) -> InputError:
        if not sources:
            return InputError(text)
        return InputError(say.IN_FILES.format(listed(dict.fromkeys(sources)), text))

    for block in layout.book.with_role(Role.INPUT):
        assert block.rule is not None
        for index in map(tuple, np.argwhere(block.rule.broken_by(block.values))):
            sentence = say.LONG_NAME if block.rule.text else say.BAD_INPUT
            meaning = block.meaning(index)
            raise refusal(sentence.format(meaning=meaning, value=block.values[index], rule=block.rule.describe()))
    for notice in layout.raised(Level.ERROR):
        raise refusal(notice.message() + say.CURES.get(notice.code, Text("", "")))
