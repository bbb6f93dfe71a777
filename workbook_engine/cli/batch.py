"""This module puts `batch` and `init` on the command line, and prints what they did."""

import os
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.batching import words as say
from workbook_engine.batching.new_project import words as about_init
from workbook_engine.batching.options import ALIAS, FOLDER, FORCE, JOBS, PROJECT, PUT_ASIDE, ROLE, M
from workbook_engine.cli import words as in_general
from workbook_engine.cli.command import OUTPUT, add_command
from workbook_engine.cli.console import print_json, print_table, warn, warn_of
from workbook_engine.options.common import ENGINE
from workbook_engine.text import Language, listed

if TYPE_CHECKING:
    from workbook_engine.batching.result import BatchOutcome

_MOST_LINES = 12


def register(app: typer.Typer, lang: Language) -> None:
    """Add `init` and `batch` to the program's commands."""
    project_file = OUTPUT.but(help=about_init.OUTPUT_HELP, metavar="PROJECT.toml")
    options = [project_file, M, ALIAS, ROLE]
    add_command(app, "init", about_init.INIT, lang, partial(_init, lang), arguments=[FOLDER], options=options)
    options = [OUTPUT.but(help=say.OUTPUT_HELP, metavar="DIR"), JOBS, PUT_ASIDE, FORCE, ENGINE]
    add_command(app, "batch", say.BATCH, lang, partial(_batch, lang), arguments=[PROJECT], options=options)


def _init(language: Language, /, *, json: bool = False, **given: Any) -> int:
    """Run `init`, print what each file was taken for, and return the exit status."""
    outcome = workbook_engine.init(**given)
    if json:
        print_json(outcome.as_json())
        return 0
    rows = [
        (name, about_init.ROLES.get(kind, about_init.UNREADABLE)[language], species)
        for name, kind, species in outcome.files.itertuples(index=False)
    ]
    print_table([heading[language] for heading in about_init.HEADINGS], rows)
    warn_of(outcome.warnings, language)
    print(about_init.WRITTEN.format(path=outcome.project)[language])
    return 0


def _batch(language: Language, /, *, json: bool = False, **given: Any) -> int:
    """Run `batch`, print what moved and what went wrong, and return the exit status."""
    with _progress_bar(language) as progress:
        outcome = workbook_engine.batch(**{"jobs": _cores(), **given}, progress=progress)
    put_aside_messages = outcome.warnings.loc[outcome.warnings["code"] == "put_aside", "message"]
    _warn_of_first(list(outcome.notes), outcome.lang)
    _warn_of_first(list(put_aside_messages), outcome.lang)
    if json:
        print_json(outcome.as_json())
    else:
        _print_stocks(outcome)
        _print_changes(outcome)
        _print_warnings(outcome)
        _print_tally(outcome)
    return 0 if outcome.ok else 1


def _cores() -> int:
    """Return how many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def _progress_bar(lang: Language) -> Iterator[Callable[[int, int], None] | None]:
    """Yield a function that moves a progress bar, or None where nobody is watching a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task(say.READING[lang], total=None)
        yield lambda done, known: bar.update(task, description=say.BUILDING[lang], completed=done, total=known)


def _warn_of_first(lines: list[str], lang: Language) -> None:
    """Print the first few warnings, and say that the summary has the rest."""
    for line in lines[:_MOST_LINES]:
        warn(line)
    if len(lines) > _MOST_LINES:
        warn(say.MORE_IN_SUMMARY.format(len(lines) - _MOST_LINES)[lang])


def _print_stocks(outcome: "BatchOutcome") -> None:
    """Print each stock's level and trend, and under those the open cautions in their own words.

    A stock with no level is listed only if it failed.
    """
    from workbook_engine.batching.summary import words as about  # it loads the frame, which --help does without

    lang = outcome.lang
    stocks = outcome.stocks[outcome.stocks["level"].notna() | (outcome.stocks["verdict"] == "failed")]
    if stocks.empty:
        return
    headings = (about.STOCK, about.YEAR, about.LEVEL, about.TREND, say.VERDICT)
    rows = [
        (
            row.stock,
            "" if row.verdict == "failed" else str(row.year),
            about.LEVEL_WORDS.get(row.level, about.NOT_KNOWN)[lang],
            about.TREND_WORDS.get(row.trend, about.NOT_KNOWN)[lang],
            about.VERDICTS[row.verdict][lang],
        )
        for row in stocks.itertuples()
    ]
    print_table([heading[lang] for heading in headings], rows)
    cautions = outcome.cautions[outcome.cautions["workbook"].isin(stocks["workbook"])]
    names = dict(zip(stocks["workbook"], stocks["stock"], strict=True))
    lines = [
        say.NUMBERED_CAUTION.format(stock=names[row.workbook], message=row.message, number=row.number)
        for row in cautions.itertuples()
        if not row.reason
    ]
    _warn_of_first([in_general.WARNING.format(line)[lang] for line in lines], lang)


def _print_changes(outcome: "BatchOutcome") -> None:
    """Print the largest moves of one kind of figure in each workbook, and then how many figures moved in all.

    One correction moves many columns alike, so the first that moved, in the order of the results, stands for them all.
    The workbooks share `_MOST_LINES` equally, and those past that number get no line. A figure that is missing before
    or after counts as 0.
    """
    changes = outcome.changes
    lang = outcome.lang
    if changes.empty:
        return
    first_moved = changes.groupby("workbook")[["table", "column"]].transform("first")
    its_changes = changes[(changes[["table", "column"]] == first_moved).all(axis=1)]
    move_size = (its_changes["after"].fillna(0) - its_changes["before"].fillna(0)).abs()
    per_workbook = max(1, _MOST_LINES // its_changes["workbook"].nunique())
    rank_in_workbook = move_size.groupby(its_changes["workbook"]).rank(method="first", ascending=False)
    shown = its_changes[rank_in_workbook <= per_workbook]
    rows = shown[["workbook", "row", "column", "before", "after"]].head(_MOST_LINES).itertuples(index=False)
    print_table([heading[lang] for heading in say.CHANGE_HEADINGS], rows)
    print(say.MOVED.format(figures=len(changes), workbooks=changes["workbook"].nunique())[lang])


def _print_warnings(outcome: "BatchOutcome") -> None:
    """Print each error, and each warning about files, once however many workbooks have it.

    Cautions on stocks' reports were printed with their table. Other workbooks with cautions are only counted.
    """
    lang = outcome.lang
    warnings = outcome.warnings
    names_no_workbook = warnings["workbook"] == ""
    is_about_files = names_no_workbook | warnings["code"].isin(["edited", "stale", "unneeded"])
    for sentence, chosen in (
        (in_general.WARNING, (warnings["level"] == "warning") & is_about_files),
        (in_general.ERROR, warnings["level"] == "error"),
    ):
        workbooks_by_message: dict[str, list[str]] = defaultdict(list)
        for name, message in warnings.loc[chosen, ["workbook", "message"]].itertuples(index=False):
            concerned = workbooks_by_message[message]  # this enters the message, even if no name is added to it
            if name not in message:
                concerned.append(name)
        lines = [
            say.ABOUT.format(listed(workbooks, 3), message) if workbooks else message
            for message, workbooks in workbooks_by_message.items()
        ]
        _warn_of_first([sentence.format(line)[lang] for line in lines], lang)
    stock_reports = outcome.stocks["workbook"][outcome.stocks["level"].notna()]
    is_printed = is_about_files | warnings["workbook"].isin(stock_reports)
    others_with_cautions = warnings.loc[(warnings["level"] == "warning") & ~is_printed, "workbook"].nunique()
    if others_with_cautions:
        warn(in_general.WARNING.format(say.CAUTIONS.format(others_with_cautions))[lang])


def _print_tally(outcome: "BatchOutcome") -> None:
    """Print how many workbooks are in each state, and where the summary is."""
    counts = Counter(outcome.workbooks["status"])
    tally = listed(words.format(counts[status]) for status, words in say.TALLY.items() if counts[status])
    line = say.WORKBOOKS.format(tally) if counts else say.NO_WORKBOOKS
    if outcome.check.cells:
        line += say.CHECKED.format(**vars(outcome.check))
    print(line[outcome.lang].rstrip())
    if outcome.summary:
        print(say.SUMMARY_AT.format(outcome.summary)[outcome.lang])
