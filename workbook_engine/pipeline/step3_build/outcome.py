"""What a command returns."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.text import Language, Note


@dataclass(frozen=True)
class Message:
    code: str
    message: str


@dataclass(frozen=True)
class Check:
    """How many formula cells `engine` recalculated, and how many of them differ from NumPy."""

    engine: str
    cells: int
    mismatches: int


@dataclass(frozen=True)
class Outcome:
    """`workbook` is None if the check failed, for then nothing is saved. `notes` say how the tables were read."""

    method: str
    workbook: Path | None
    results: Mapping[str, pd.DataFrame]
    warnings: tuple[Message, ...]
    check: Check
    notes: tuple[str, ...] = ()

    def as_json(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "method": self.method,
            "workbook": None if self.workbook is None else str(self.workbook),
            "results": {name: json_rows(frame) for name, frame in self.results.items()},
            "warnings": [asdict(warning) for warning in self.warnings],
            "check": asdict(self.check),
        }


def messages(notes: Iterable[Note], lang: Language) -> tuple[Message, ...]:
    return tuple(dict.fromkeys(Message(note.code, note.text[lang]) for note in notes))


def json_rows(frame: pd.DataFrame) -> list[dict[str, Any]]:
    """Rows with null for NaN and infinity, which JSON does not have."""
    rows: list[dict[str, Any]] = json.loads(
        json.dumps(frame.to_dict("records"), default=str), parse_constant=lambda _: None
    )
    return rows
