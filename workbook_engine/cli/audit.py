"""`audit`."""

from functools import partial
from typing import Any

import typer

import workbook_engine
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.options import AUDIT_ENGINE, REPORT
from workbook_engine.cli.build import WORKBOOK
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, warn, warn_of
from workbook_engine.text import Language

_MOST_FINDINGS = 30


def register(app: typer.Typer, lang: Language) -> None:
    options = [AUDIT_ENGINE, REPORT]
    add_command(app, "audit", say.AUDIT, lang, partial(_audit, lang), arguments=[WORKBOOK], options=options)


def _audit(language: Language, /, *, json: bool = False, **given: Any) -> int:
    from workbook_engine.checking.audit.outcome import verdict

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
        warn_of(audit.warnings, language, audit._notes_only)
        if audit.verdict:
            print(say.LINE.format(say.DUE_VERDICT, audit.verdict.message)[language])
        print(verdict(audit, audit.workbook)[language])
        if audit.report:
            print(say.REPORT_SAVED.format(audit.report)[language])
    return 1 if audit.findings else 0
