"""This is the command line of `audit`."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.checking import words as common
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.options import AUDIT_ENGINE, REPORT
from workbook_engine.cli.build import WORKBOOK
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, print_table, warn, warn_of
from workbook_engine.text import Language, Text

if TYPE_CHECKING:
    from workbook_engine.checking.audit.outcome import Audit, ChangedInput, Finding
    from workbook_engine.checking.review.outcome import Remark

_MOST_PRINTED = 30


def register(app: typer.Typer, lang: Language) -> None:
    options = [AUDIT_ENGINE, REPORT]
    add_command(app, "audit", say.AUDIT, lang, partial(_audit, lang), arguments=[WORKBOOK], options=options)


def _audit(language: Language, /, *, json: bool = False, **given: Any) -> int:
    """Run the audit and print it. The exit status is 1 if it has findings."""
    audit = workbook_engine.audit(**given)
    for note in audit.notes:
        warn(note)
    if json:
        print_json(audit.as_json())
    else:
        _print_audit(audit, language)
    return 1 if audit.findings else 0


def _print_audit(audit: "Audit", lang: Language) -> None:
    from workbook_engine.checking.audit.outcome import verdict  # here, so that --help loads no numeric library

    print_numbered(audit.findings, say.KINDS, lang)
    if audit.changed_inputs:
        _print_changed_inputs(audit.changed_inputs, lang)
    warn_of(audit.warnings, lang, audit._notes_only)
    if audit.verdict:
        print(common.LINE.format(say.DUE_VERDICT, audit.verdict.message)[lang])
    print(verdict(audit, audit.workbook)[lang])
    if audit.report:
        print(common.REPORT_SAVED.format(audit.report)[lang])


def _print_changed_inputs(changes: Sequence["ChangedInput"], lang: Language) -> None:
    rows = [
        (f"{change.sheet}!{change.cell}", change.label, change.old, change.new, change.answer_change)
        for change in changes[:_MOST_PRINTED]
    ]
    print_table([heading[lang] for heading in say.INPUT_HEADINGS], rows, say.CHANGED_INPUTS[lang])
    if len(changes) > _MOST_PRINTED:
        print(common.MORE_FINDINGS.format(len(changes) - _MOST_PRINTED)[lang])


def print_numbered(
    findings: Sequence["Finding | Remark"], kinds: Mapping[str, Text], lang: Language, first: int = 1
) -> None:
    """Print the first few of `findings` as a numbered list, and say how many more there are."""
    for number, finding in enumerate(findings[:_MOST_PRINTED], first):
        print(common.FINDING.format(number=number, kind=kinds[finding.kind], message=finding.message)[lang])
    if len(findings) > _MOST_PRINTED:
        print(common.MORE_FINDINGS.format(len(findings) - _MOST_PRINTED)[lang])
