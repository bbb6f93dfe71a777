"""Copy the examples out and build them."""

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

_COLUMNS = ["paper", "title", "figure", "ours", "published", "agrees", "remark", "tolerance"]


@dataclass(frozen=True)
class DemoOutcome:
    """`figures` has a row for each published figure. A `remark` says why one is not to be met."""

    figures: pd.DataFrame
    workbooks: tuple[Outcome, ...]
    warnings: tuple[Message, ...]

    @property
    def ok(self) -> bool:
        return unexplained(self.figures).empty and not any(outcome.check.mismatches for outcome in self.workbooks)

    def as_json(self) -> dict[str, Any]:
        return {
            "figures": json_rows(self.figures),
            "workbooks": [
                {key: outcome.as_json()[key] for key in ("method", "workbook", "check")} for outcome in self.workbooks
            ],
            "warnings": [vars(warning) for warning in self.warnings],
        }


def demo(
    output: str | PathLike[str], *, paper: str | None = None, lang: str | None = None, engine: str = "formualizer"
) -> DemoOutcome:
    """Build the papers' workbooks in `output`, a folder a paper. Input files that are already there are kept."""
    language = chosen_language(lang)
    rows = []
    outcomes = []
    warnings = []
    for name in PAPERS if paper is None else [PAPER.parse(paper)]:
        shop = PaperFolder(Path(output) / name, language, engine, say.SAMPLES[name][language])
        changed = copy_example(name, shop.folder)
        warnings += [Message("changed_input", say.CHANGED_INPUT.format(path=path)[language]) for path in changed]
        for figure in _figures(name, shop):
            remark = figure.remark[language] if figure.remark else None
            numbers = float(figure.ours), float(figure.published)
            names = name, say.PAPERS[name][language], figure.label[language]
            rows.append((*names, *numbers, figure.agrees, remark, float(figure.tolerance)))
        write_whole(shop.folder / "commands.txt", "\r\n".join([*shop.commands, ""]).encode("utf-8"))
        outcomes += shop.outcomes
    figures = pd.DataFrame(rows, columns=_COLUMNS)
    write_whole(Path(output) / COMPARISON_FILE, as_csv(figures, language))
    return DemoOutcome(figures, tuple(outcomes), tuple(warnings))


def _figures(name: str, shop: PaperFolder) -> Iterator[Figure]:
    """A method's demo has `figures` for its `PAPER`, and may have `FURTHER`: such a function by the name of a group."""
    for module in (method.load("demo") for method in METHODS.values()):
        if figures := {module.PAPER: module.figures, **getattr(module, "FURTHER", {})}.get(name):
            yield from figures(shop)
