"""`review`."""

from functools import partial
from typing import Any

import typer

import workbook_engine
from workbook_engine.checking.audit import words_output as audit
from workbook_engine.checking.review import words as say
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, warn_of
from workbook_engine.options import free_text
from workbook_engine.options.common import ENGINE
from workbook_engine.text import Language

ANY_WORKBOOK = free_text("workbook", say.ANY_WORKBOOK, "BOOK.xlsx")
_MOST_PRINTED = 30


def register(app: typer.Typer, lang: Language) -> None:
    options = [ENGINE, free_text("report", say.REPORT, "OUT.xlsx")]
    add_command(app, "review", say.REVIEW, lang, partial(_review, lang), arguments=[ANY_WORKBOOK], options=options)


def _review(language: Language, /, *, json: bool = False, **given: Any) -> int:
    from workbook_engine.checking.review.outcome import verdict

    review = workbook_engine.review(**given)
    if json:
        print_json(review.as_json())
    else:
        for title, remarks, first in (
            (say.FINDINGS, review.findings, 1),
            (say.SUSPECTS, review.suspects, len(review.findings) + 1),
        ):
            if remarks:
                print(title[language])
            for number, remark in enumerate(remarks[:_MOST_PRINTED], first):
                print(
                    audit.FINDING.format(number=number, kind=say.KINDS[remark.kind], message=remark.message)[language]
                )
            if len(remarks) > _MOST_PRINTED:
                print(audit.MORE_FINDINGS.format(len(remarks) - _MOST_PRINTED)[language])
        warn_of(review.warnings, language)
        print(verdict(review, review.workbook)[language])
        if review.report:
            print(audit.REPORT_SAVED.format(review.report)[language])
    return 1 if review.findings else 0
