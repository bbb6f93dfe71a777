"""`demo`."""

from functools import partial
from typing import Any

import typer

import workbook_engine
from workbook_engine.cli import words as say
from workbook_engine.cli.command import OUTPUT, add_command
from workbook_engine.cli.console import print_json, print_table, warn
from workbook_engine.demos import words
from workbook_engine.demos.options import PAPER
from workbook_engine.options.common import ENGINE
from workbook_engine.text import Language

_FOLDER = OUTPUT.but(help=say.OUTPUT_FOLDER, metavar="DIR", default="demo")


def register(app: typer.Typer, lang: Language) -> None:
    add_command(app, "demo", say.DEMO, lang, partial(_demo, lang), options=[_FOLDER, PAPER, ENGINE])


def _demo(language: Language, /, *, output: str = _FOLDER.default, json: bool = False, **given: Any) -> int:
    outcome = workbook_engine.demo(output, **given)
    if json:
        print_json(outcome.as_json())
        return 0 if outcome.ok else 1
    for title, figures in outcome.figures.groupby("title", sort=False):
        explained = figures["remark"].notna()
        marks = [
            words.AGREES if fits else words.EXPLAINED if why else words.DIFFERS
            for fits, why in zip(figures["agrees"], explained, strict=True)
        ]
        rows = zip(
            figures["figure"], figures["ours"], figures["published"], (mark[language] for mark in marks), strict=True
        )
        print_table([heading[language] for heading in words.HEADINGS], rows, title)
        for figure in figures[explained].itertuples():
            print(words.REMARK.format(figure.figure, figure.remark)[language])
        print()
    for warning in outcome.warnings:
        warn(say.WARNING.format(warning.message)[language])
    cells = sum(workbook.check.cells for workbook in outcome.workbooks)
    done = words.DONE.format(workbooks=len(outcome.workbooks), folder=output, cells=cells)
    print((done if outcome.ok else words.FAILED)[language])
    return 0 if outcome.ok else 1
