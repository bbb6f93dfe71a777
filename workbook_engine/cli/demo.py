"""This is the command line of `demo`."""

from functools import partial
from pathlib import Path
from typing import Any

import typer

import workbook_engine
from workbook_engine.cli import words as say
from workbook_engine.cli.command import OUTPUT, add_command
from workbook_engine.cli.console import print_json, print_table, warn_of
from workbook_engine.demos import words
from workbook_engine.demos.options import PAPER
from workbook_engine.options.common import ENGINE
from workbook_engine.text import Language

_FOLDER = OUTPUT.but(help=say.OUTPUT_FOLDER, metavar="DIR", default="demo")


def register(app: typer.Typer, lang: Language) -> None:
    """Add the command to `app`."""
    add_command(app, "demo", say.DEMO, lang, partial(_demo, lang), options=[_FOLDER, PAPER, ENGINE])


def _demo(language: Language, /, *, output: str = _FOLDER.default, json: bool = False, **given: Any) -> int:
    """Run the demo, print how each example came out, and return the exit status."""
    # This loads pandas, which `--help` must not wait for.
    from workbook_engine.demos.comparison import COMPARISON_FILE, loosest_agreements, summary_rows, unexplained

    outcome = workbook_engine.demo(output, **given)
    if json:
        print_json(outcome.as_json())
        return 0 if outcome.ok else 1
    print_table([heading[language] for heading in words.SUMMARY_HEADINGS], summary_rows(outcome.figures))
    print(words.LEGEND.format(path=Path(output) / COMPARISON_FILE)[language], end="\n\n")
    for line in (words.LOOSEST_CAPTION, *loosest_agreements(outcome.figures)):
        print(line[language])
    print()
    for figure in unexplained(outcome.figures).itertuples():
        print(words.DIFFERENCE.format(figure.figure, figure.ours, figure.published)[language])
    warn_of(outcome.warnings, language)
    cells = sum(workbook.check.cells for workbook in outcome.workbooks)
    first_workbook = next((one.workbook for one in outcome.workbooks), output)
    stock_reports = [one.workbook for one in outcome.workbooks[1:] if one.method == "assessment"]
    report_hint = words.THEN_REPORT.format(stock_reports[0]) if stock_reports else ""
    done = words.DONE.format(
        workbooks=len(outcome.workbooks), folder=output, cells=cells, first=first_workbook, report=report_hint
    )
    print((done if outcome.ok else words.FAILED)[language])
    return 0 if outcome.ok else 1
