"""`demo` copies the examples out and builds them."""

from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.building.build_command import chosen_language
from workbook_engine.building.outcome import Message, Outcome, json_rows
from workbook_engine.demos import words as say
from workbook_engine.demos.comparison import COMPARISON_FILE, as_csv, unexplained
from workbook_engine.demos.files import copy_example
from workbook_engine.demos.options import PAPER, PAPERS
from workbook_engine.demos.paper_folder import PaperFolder
from workbook_engine.files import write_whole
from workbook_engine.frame.demo import Figure
from workbook_engine.frame.registry import METHODS
from workbook_engine.text import Language


@dataclass(frozen=True)
class DemoOutcome:
    """This is what `demo` returns. `figures` has a row for each published figure, and a remark if it is not met."""

    figures: pd.DataFrame
    workbooks: tuple[Outcome, ...]
    warnings: tuple[Message, ...]

    @property
    def ok(self) -> bool:
        """Say whether every figure agrees or is explained, and every cell agrees with NumPy."""
        cells_agree = not any(outcome.check.mismatches for outcome in self.workbooks)
        return cells_agree and unexplained(self.figures).empty

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        workbooks = [outcome.as_json() for outcome in self.workbooks]
        return {
            "figures": json_rows(self.figures),
            "workbooks": [{key: workbook[key] for key in ("method", "workbook", "check")} for workbook in workbooks],
            "warnings": [vars(warning) for warning in self.warnings],
        }


def demo(
    output: str | PathLike[str], *, paper: str | None = None, lang: str | None = None, engine: str = "formualizer"
) -> DemoOutcome:
    """Build the papers' workbooks, and compare their figures with the published ones.

    Parameters
    ----------
    output : path
        The folder to build in. Each paper gets a folder there, with its input files, its workbooks and the commands
        that rebuild them. Input files that are already there are kept.
    paper : str, optional
        The one example to build: "sagami", "office", "sardine", "flounder", "croaker", "yellowfin" or "assessment".
    lang : {"ja", "en"}, optional
        The language of the workbooks. By default it follows the locale.
    engine : str, default "formualizer"
        The program that recalculates each saved workbook.

    Returns
    -------
    DemoOutcome
        `figures` sets ours beside the published ones, `workbooks` has each build's outcome, and `ok` says whether all
        is as it should be.

    Raises
    ------
    InputError
        If `paper` or `lang` is unknown, a changed input file cannot be used, or `output` cannot be written.

    Examples
    --------
    >>> import workbook_engine
    >>> workbook_engine.demo("demo", paper="sardine").ok
    True
    """
    language = chosen_language(lang)
    rows = []
    outcomes = []
    warnings = []
    names = PAPERS if paper is None else [PAPER.parse(paper)]
    for name in names:
        paper_folder = PaperFolder(Path(output) / name, language, engine, say.SAMPLES[name][language])
        changed = copy_example(name, paper_folder.folder)
        warnings += [Message("changed_input", say.CHANGED_INPUT.format(path=path)[language]) for path in changed]
        rows += [_row(name, figure, language) for figure in _figures(name, paper_folder)]
        write_whole(paper_folder.folder / "commands.txt", "\r\n".join([*paper_folder.commands, ""]).encode("utf-8"))
        outcomes += paper_folder.outcomes
    figures = pd.DataFrame(rows)
    write_whole(Path(output) / COMPARISON_FILE, as_csv(figures, language))
    return DemoOutcome(figures, tuple(outcomes), tuple(warnings))


def _figures(name: str, paper_folder: PaperFolder) -> Iterator[Figure]:
    """Run every method's demo of the paper `name`, and yield their figures.

    A method's `demo` module has the function `figures` for its `PAPER`. One that also serves other papers names such
    a function for each in `FURTHER`.
    """
    for method in METHODS.values():
        module = method.load("demo")
        by_paper = {module.PAPER: module.figures, **vars(module).get("FURTHER", {})}
        if name in by_paper:
            yield from by_paper[name](paper_folder)


def _row(paper: str, figure: Figure, lang: Language) -> dict[str, Any]:
    """Return one row of `DemoOutcome.figures`."""
    return {
        "paper": paper,
        "title": say.PAPERS[paper][lang],
        "figure": figure.label[lang],
        "ours": float(figure.ours),
        "published": float(figure.published),
        "agrees": figure.agrees,
        "remark": figure.remark[lang] if figure.remark else None,
        "tolerance": float(figure.tolerance),
    }
