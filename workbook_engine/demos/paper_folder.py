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
    """The folder in which one paper's demo workbooks are built from copies of its example files.

    It collects each build's outcome, and the command line that would repeat it.
    """

    folder: Path
    lang: Language
    engine: str
    sample: str  # the species and its place, for the first sheet
    outcomes: list[Outcome] = field(default_factory=list)
    commands: list[str] = field(default_factory=list)

    def build(self, method: str, name: str, **options: Any) -> dict[str, pd.DataFrame]:
        """Build `name`.xlsx with `method`, and return its tables of results.

        Options that take a table are file names within the folder. `period_name` is no option of the method: it names
        the period in the title, in place of `year`.
        """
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
