"""`audit`, `explain` and `diff`."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.auditing import words_output as say
from workbook_engine.auditing.options import AUDIT_ENGINE, DEPTH, REPORT
from workbook_engine.auditing.words import EMPTY
from workbook_engine.cli import words as cli
from workbook_engine.cli.build import WORKBOOK
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, print_table, warn
from workbook_engine.options import free_text
from workbook_engine.text import Language, Text

if TYPE_CHECKING:
    import pandas as pd

    from workbook_engine.auditing.diff_command import Difference
    from workbook_engine.auditing.explain_command import Explanation, Precedent
    from workbook_engine.pipeline.step3_build.outcome import Message

_MOST_FINDINGS, _MOST_ROWS, _MOST_BRANCHES = 30, 60, 15


def register(app: typer.Typer, lang: Language) -> None:
    cell, old, new = (
        free_text("cell", say.CELL, "CELL"),
        free_text("old", say.OLD, "OLD.xlsx"),
        free_text("new", say.NEW, "NEW.xlsx"),
    )
    for name, help, run, arguments, options in (
        ("audit", say.AUDIT, _audit, [WORKBOOK], [AUDIT_ENGINE, REPORT]),
        ("explain", say.EXPLAIN, _explain, [WORKBOOK, cell], [DEPTH]),
        ("diff", say.DIFF, _diff, [old, new], []),
    ):
        add_command(app, name, help, lang, partial(run, lang), arguments=arguments, options=options)


def _audit(language: Language, /, *, json: bool = False, **given: Any) -> int:
    from workbook_engine.auditing.outcome import verdict

    audit = workbook_engine.audit(**given)
    for note in audit.notes:
        warn(note)
    if json:
        print_json(audit.as_json())
    else:
        for number, finding in enumerate(audit.findings[:_MOST_FINDINGS], 1):
            print(say.FINDING.format(number=number, kind=say.KINDS[finding.kind], message=finding.message)[language])
        if len(audit.findings) > _MOST_FINDINGS:
            print(say.MORE_FINDINGS.format(len(audit.findings) - _MOST_FINDINGS)[language])
        _warn_of(audit.warnings, language)
        print(verdict(audit, audit.workbook)[language])
        if audit.report:
            print(say.REPORT_SAVED.format(audit.report)[language])
    return 1 if audit.findings else 0


def _explain(language: Language, /, *, json: bool = False, **given: Any) -> int:
    explanation = workbook_engine.explain(**given)
    if json:
        print_json(explanation.as_json())
    else:
        print(*_explained(explanation, language), sep="\n")
        _warn_of(explanation.warnings, language)
    return 0


def _explained(explanation: "Explanation", lang: Language) -> Iterator[str]:
    yield f"{explanation.sheet}!{explanation.cell}"
    lines = vars(explanation) | {
        "role": say.ROLES[explanation.role],
        "source": explanation.equation and explanation.source,
        "value": f"{_number(explanation.value, lang, 15)} {explanation.unit or ''}".rstrip(),
        "saved": _number(explanation.saved, lang, 15),
    }
    yield from (say.LINE.format(caption, lines[name])[lang] for name, caption in say.LINES.items() if lines[name])
    if explanation.precedents:
        yield say.PRECEDENTS[lang]
        yield from _branches(explanation, "", lang)


def _branches(parent: "Precedent", indent: str, lang: Language) -> Iterator[str]:
    """In ASCII, which every console shows. A damaged cell is never among those left out."""
    nodes = [node for number, node in enumerate(parent.precedents) if number < _MOST_BRANCHES or node.finding]
    left_out = len(parent.precedents) - len(nodes)
    for node in nodes:
        is_last = node is nodes[-1] and not left_out
        role = "" if node.formula else f"[{say.ROLES[node.role][lang]}]"
        parts = [f"{node.sheet}!{node.cell} = {_number(node.value, lang, 7)}", node.meaning, role]
        parts += [say.DAMAGED_MARK[lang]] if node.finding else []
        yield indent + ("`- " if is_last else "+- ") + "  ".join(filter(None, parts))
        yield from _branches(node, indent + ("   " if is_last else "|  "), lang)
    if left_out:
        yield f"{indent}`- {say.MORE_CELLS.format(left_out)[lang]}"


def _number(value: object, lang: Language, digits: int) -> str:
    return EMPTY[lang] if value is None else f"{value:.{digits}g}" if isinstance(value, float) else str(value)


def _diff(language: Language, /, *, json: bool = False, **given: Any) -> int:
    difference = workbook_engine.diff(**given)
    if json:
        print_json(difference.as_json())
    else:
        _print_difference(difference, language)
        _warn_of(difference.warnings, language)
    return 0


def _print_difference(difference: "Difference", lang: Language) -> None:
    inputs = difference.inputs.assign(place=[f"{row.sheet}!{row.cell}" for row in difference.inputs.itertuples()])
    _print_rows(difference.settings, say.CHANGED_SETTINGS, lang)
    _print_rows(inputs[["label", "place", "old", "new", "change"]], say.CHANGED_INPUTS, lang)
    changed = {name: frame for name, frame in difference.results.items() if len(frame)}
    for number, (name, frame) in enumerate(changed.items()):
        if number and len(frame) > _MOST_ROWS:
            print(say.MORE_ROWS.format(len(frame), name)[lang])
        else:
            percent = frame.assign(relative_change=(frame["relative_change"].astype(float) * 100).round(2))
            _print_rows(percent, say.CHANGED_RESULTS.format(name), lang)
    if not changed:
        print((say.SAME_RESULTS if len(inputs) or len(difference.settings) else say.NO_DIFFERENCE)[lang])


def _print_rows(frame: "pd.DataFrame", title: Text, lang: Language) -> None:
    if len(frame):
        headings = [say.HEADINGS[name][lang] if name in say.HEADINGS else str(name) for name in frame.columns]
        print_table(headings, list(frame[:_MOST_ROWS].itertuples(index=False)), title[lang])
    if len(frame) > _MOST_ROWS:
        print(say.MORE_ROWS.format(len(frame) - _MOST_ROWS, title)[lang])


def _warn_of(warnings: Iterable["Message"], lang: Language) -> None:
    for warning in warnings:
        warn(cli.WARNING.format(warning.message)[lang])
