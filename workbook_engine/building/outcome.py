"""An `Outcome` is what `build`, `template` and `fill` return."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.frame.cautions.passing import cautions_of
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING
from workbook_engine.frame.report import FirstSheet
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.text import Language, Note


@dataclass(frozen=True)
class Message:
    """A message is a sentence in one language, with a code for programs."""

    code: str
    message: str


@dataclass(frozen=True)
class Caution:
    """A caution is accepted by its `number`, and is open while it has no `reason`. `source` is where it arose."""

    code: str
    number: int
    message: str
    years: tuple[int, ...]
    source: str
    reason: str


@dataclass(frozen=True)
class Check:
    """A check says how many formula cells `engine` recalculated, and how many of them differ from NumPy."""

    engine: str
    cells: int
    mismatches: int


@dataclass(frozen=True)
class Outcome:
    """An outcome holds a workbook's results, and all that there is to say about them.

    `workbook` is None if the check failed, for then nothing is saved. `notes` say how the tables were read.
    `verdict` and `paragraph` are the first sheet's. The verdict's code is ok, caution, waiting or error.
    """

    method: str
    workbook: Path | None
    results: Mapping[str, pd.DataFrame]
    warnings: tuple[Message, ...]
    check: Check
    notes: tuple[str, ...] = ()
    verdict: Message | None = field(default=None, kw_only=True)
    paragraph: str = field(default="", kw_only=True)
    cautions: tuple[Caution, ...] = field(default=(), kw_only=True)
    _first: FirstSheet | None = field(default=None, kw_only=True, repr=False, compare=False)  # for our own faces
    _notes_only: frozenset[str] = field(default=frozenset(), kw_only=True, repr=False)  # codes that are no caution

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        return {
            "method": self.method,
            "workbook": None if self.workbook is None else str(self.workbook),
            "results": {name: json_rows(frame) for name, frame in self.results.items()},
            "warnings": [asdict(warning) for warning in self.warnings],
            "check": asdict(self.check),
            "verdict": self.verdict and asdict(self.verdict),
            "paragraph": self.paragraph,
            "cautions": [{**asdict(caution), "years": list(caution.years)} for caution in self.cautions],
        }


def as_shown(layout: Layout) -> dict[str, Any]:
    """Return the fields of an `Outcome` that come from the first sheet.

    The verdict's code is the gravest level raised, or ok. `_notes_only` has the codes that were raised as notes and
    never as cautions, so that they are not printed as warnings.
    """
    if layout.first is None:
        return {}
    book = layout.book
    first = layout.first
    verdict = str(book.value_at(first.verdict, ())).strip()
    paragraph = str(book.value_at(first.paragraph, ())).strip()
    code = next((level.value for level in (ERROR, WAITING, CAUTION) if layout.raised(level)), "ok")
    open_codes = {notice.code for notice in layout.raised(CAUTION)}
    return {
        "verdict": Message(code, verdict),
        "paragraph": paragraph,
        "cautions": tuple(_in_one_language(caution, book.lang) for caution in cautions_of(layout)),
        "_first": first,
        "_notes_only": frozenset(notice.code for notice in layout.raised(INFO)) - open_codes,
    }


def _in_one_language(caution: Carried, lang: Language) -> Caution:
    return Caution(
        code=caution.code,
        number=caution.number,
        message=caution.text[lang],
        years=caution.years,
        source=caution.source,
        reason=caution.reason,
    )


def messages(notes: Iterable[Note], lang: Language) -> tuple[Message, ...]:
    """Put the notes into one language, each once."""
    return tuple(dict.fromkeys(Message(note.code, note.text[lang]) for note in notes))


def json_rows(frame: pd.DataFrame) -> list[dict[str, Any]]:
    """Return the rows with null for NaN and infinity, which JSON does not have."""
    with_nan = json.dumps(frame.to_dict("records"), default=str)
    rows: list[dict[str, Any]] = json.loads(with_nan, parse_constant=lambda _: None)
    return rows
