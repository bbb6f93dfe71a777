"""Each paper's workbooks are built in a folder of their own."""

import shlex
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.building.build_command import build
from workbook_engine.building.outcome import Outcome
from workbook_engine.demos import words as say
from workbook_engine.frame.registry import find_method
from workbook_engine.options import flag_of
from workbook_engine.text import Language


@dataclass
class PaperFolder:
    """This is the workshop of one paper: a folder that holds copies of its example files."""

    folder: Path
    lang: Language
    engine: str
    sample: str  # the species and its place, for the first sheet
    outcomes: list[Outcome] = field(default_factory=list)
    commands: list[str] = field(default_factory=list)

    def build(self, method: str, name: str, **options: Any) -> dict[str, pd.DataFrame]:
        """Build `name`.xlsx and give its results. Tables are file names in the folder."""
        made_up = say.SYNTHETIC[self.lang] if name.endswith("synthetic") else ""
        options["title"] = f"{self.sample} {options.get('year', made_up)}".rstrip()
        tables = {option.name for option in find_method(method).options if option.kind}
        located = {key: self.folder / value if key in tables else value for key, value in options.items()}
        outcome = build(method, self.folder / f"{name}.xlsx", lang=self.lang, engine=self.engine, **located)
        self.outcomes.append(outcome)
        self.commands.append(" ".join(["workbook-engine build", method, *_flags(options), "-o", f"{name}.xlsx"]))
        return dict(outcome.results)

    def table(self, name: str, **how: Any) -> pd.DataFrame:
        return pd.read_csv(self.folder / name, encoding="utf-8", **how)


def _flags(options: dict[str, Any]) -> list[str]:
    """Double quotes, which cmd.exe, PowerShell and sh all take."""
    flags = []
    for name, given in options.items():
        for value in given if isinstance(given, list | tuple) else [given]:
            word = str(value) if shlex.quote(str(value)) == str(value) else f'"{value}"'
            flags.append(flag_of(name) if value is True else f"{flag_of(name)} {word}")
    return flags
