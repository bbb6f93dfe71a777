"""This is the command line of `review`."""

from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.checking import words as common
from workbook_engine.checking.review import words as say
from workbook_engine.cli.audit import print_numbered
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, warn_of
from workbook_engine.options import free_text
from workbook_engine.options.common import ENGINE
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.checking.review.outcome import Review

ANY_WORKBOOK = free_text("workbook", common.ANY_WORKBOOK, "BOOK.xlsx")


def register(app: typer.Typer, lang: Language) -> None:
    options = [ENGINE, free_text("report", say.REPORT, "OUT.xlsx")]
    add_command(app, "review", say.REVIEW, lang, partial(_review, lang), arguments=[ANY_WORKBOOK], options=options)


def _review(language: Language, /, *, json: bool = False, **given: Any) -> int:
    """Run the review and print it. The exit status is 1 if it has findings, whatever its suspects."""
    review = workbook_engine.review(**given)
    if json:
        print_json(review.as_json())
    else:
        _print_review(review, language)
    return 1 if review.findings else 0


def _print_review(review: "Review", lang: Language) -> None:
    from workbook_engine.checking.review.outcome import verdict  # here, so that --help loads no numeric library

    if review.findings:
        print(say.FINDINGS[lang])
        print_numbered(review.findings, say.KINDS, lang)
    if review.suspects:
        print(say.SUSPECTS[lang])
        print_numbered(review.suspects, say.KINDS, lang, first=len(review.findings) + 1)
    warn_of(review.warnings, lang)
    print(verdict(review, review.workbook)[lang])
    if review.report:
        print(common.REPORT_SAVED.format(review.report)[lang])
