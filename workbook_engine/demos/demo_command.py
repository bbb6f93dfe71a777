"""Copy the examples out and build them."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.demos import words as say
from workbook_engine.demos.figure import Workshop
from workbook_engine.demos.options import PAPER, PAPERS
from workbook_engine.files import reading, write_whole
from workbook_engine.frame.registry import METHODS
from workbook_engine.pipeline.step3_build.build_command import chosen_language
from workbook_engine.pipeline.step3_build.outcome import Message, Outcome, json_rows

_COLUMNS = ["paper", "title", "figure", "ours", "published", "agrees", "remark"]


@dataclass(frozen=True)
class DemoOutcome:
    """`figures` has a row for each published figure. A `remark` says why one is not to be met."""

    figures: pd.DataFrame
    workbooks: tuple[Outcome, ...]
    warnings: tuple[Message, ...]

    @property
    def ok(self) -> bool:
        unexplained = ~self.figures["agrees"] & self.figures["remark"].isna()
        return not unexplained.any() and not any(outcome.check.mismatches for outcome in self.workbooks)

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
    rows, outcomes, warnings = [], [], []
    for name in PAPERS if paper is None else [PAPER.parse(paper)]:
        shop = Workshop(Path(output) / name, language, engine)
        changed = copy_example(name, shop.folder)
        warnings += [Message("changed_input", say.CHANGED_INPUT.format(path=path)[language]) for path in changed]
        modules = (method.load("demo") for method in METHODS.values())
        for figure in [figure for module in modules if name == module.PAPER for figure in module.figures(shop)]:
            remark = figure.remark[language] if figure.remark else None
            numbers = float(figure.ours), float(figure.published)
            rows.append((name, say.PAPERS[name][language], figure.label[language], *numbers, figure.agrees, remark))
        write_whole(shop.folder / "commands.txt", "\r\n".join([*shop.commands, ""]).encode("utf-8"))
        outcomes += shop.outcomes
    return DemoOutcome(pd.DataFrame(rows, columns=_COLUMNS), tuple(outcomes), tuple(warnings))


def copy_example(name: str, folder: Path) -> list[Path]:
    """Copy what is missing, and give the files that someone has changed."""
    packaged = Path(__file__).with_name("examples")
    source = (packaged if packaged.is_dir() else Path(__file__).parents[2] / "examples") / name
    changed = []
    for original in sorted(path for path in source.rglob("*") if path.suffix in (".csv", ".toml", ".md")):
        copy = folder / original.relative_to(source)
        with reading(copy):
            if not copy.is_file():
                write_whole(copy, original.read_bytes())
            elif copy.read_bytes() != original.read_bytes():
                changed.append(copy)
    return changed
