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
from workbook_engine.text import Language, Text, verbatim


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
        options["title"] = self._title(name, options.pop("period_name", options.get("year")))
        tables = {option.name for option in find_method(method).options if option.kind}
        located = {key: self.folder / value if key in tables else value for key, value in options.items()}
        outcome = build(method, self.folder / f"{name}.xlsx", lang=self.lang, engine=self.engine, **located)
        self.outcomes.append(outcome)
        self.commands.append(" ".join(["workbook-engine build", method, *_flags(options), "-o", f"{name}.xlsx"]))
        return dict(outcome.results)

    def table(self, name: str, **how: Any) -> pd.DataFrame:
        """Read an example file. `how` goes to `pandas.read_csv`."""
        return pd.read_csv(self.folder / name, encoding="utf-8", **how)

    def _title(self, name: str, period: Text | int | None) -> str:
        """Name the sample of a workbook, with its period, or with a word that its lengths are made up."""
        if period is not None:
            return f"{self.sample} {verbatim(period)[self.lang]}"
        if name.endswith("synthetic"):
            return f"{self.sample} {say.SYNTHETIC[self.lang]}"
        return self.sample


def _flags(options: dict[str, Any]) -> list[str]:
    """Spell options as they would be typed on a command line."""
    flags = []
    for name, given in options.items():
        values = given if isinstance(given, list | tuple) else [given]
        for value in values:
            is_switch = value is True
            flags.append(flag_of(name) if is_switch else f"{flag_of(name)} {_shell_quoted(str(value))}")
    return flags


def _shell_quoted(value: str) -> str:
    """Put a value that needs them in double quotes, which cmd.exe, PowerShell and sh all take."""
    needs_quotes = shlex.quote(value) != value
    return f'"{value}"' if needs_quotes else value
