"""The state is what one run leaves for the next."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.memory import Memory
from workbook_engine.errors import InputError
from workbook_engine.files import reading
from workbook_engine.text import Text
from workbook_engine.version import VERSION, WORKBOOK_FORMAT

PRIVATE = ".batch"
STATE_FILE = f"{PRIVATE}/state.json"
STATE_FORMAT = 3
MAKER = (VERSION, WORKBOOK_FORMAT, STATE_FORMAT)  # what any other has made is made again

Row = dict[str, Any]


def fingerprint(*parts: object) -> str:
    """Return a hash of values whose `repr` is the same in every process."""
    return hashlib.sha256(ascii(parts).encode()).hexdigest()


def file_digest(path: Path) -> str | None:
    """Return a file's SHA-256: None if there is no file, and empty if it cannot be read."""
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError:
        return ""


@dataclass(frozen=True)
class Made:
    """What is kept of a built and checked workbook, so that the summary and later steps need not open it."""

    fingerprint: str  # of all that went into it
    sha256: str  # of the file
    cells: int  # how many formulas were checked
    warnings: list[list[str]]  # level, code and message
    figures: list[list[Any]]  # the single answers on its first sheet: heading, number format and value
    keys: dict[str, list[str]]  # for each result, the columns that name a row
    results: dict[str, dict[str, list[Any]]]  # column by column
    # For each kind of table that it offers: `columns` and `attrs`, or else the `refusal` in each language.
    offers: dict[str, dict[str, Any]] = field(default_factory=dict)
    plus_group: float | None = None  # the age that also holds all older fish
    cautions: list[dict[str, Any]] = field(default_factory=list)  # open or accepted, as `Carried` saves them
    reasons: dict[str, str] = field(default_factory=dict)  # those that the batch gave for its cautions, by number

    @property
    def cautioned(self) -> bool:
        return any(level == "warning" for level, _, _ in self.warnings)

    def frame(self, result: str) -> pd.DataFrame:
        return pd.DataFrame(self.results[result])

    def named(self, result: str) -> dict[str, Any]:
        """Return a result of names and values as a mapping, which is empty if there is no such result."""
        table = self.results.get(result, {})
        return dict(zip(table.get("name", ()), table.get("value", ()), strict=True))

    def offered(self, kind: str) -> pd.DataFrame | Text:
        """Return the frame that stands for a table of `kind`, or why there is none."""
        offer = self.offers[kind]
        if "refusal" in offer:
            return Text(*offer["refusal"])
        frame = pd.DataFrame(offer["columns"])
        frame.attrs = dict(offer["attrs"])
        return frame


@dataclass
class Report:
    """A report holds the rows of the summary's lists. They say how things stand, not what the last run did."""

    workbooks: list[Row] = field(default_factory=list)
    warnings: list[Row] = field(default_factory=list)
    reconciliation: list[Row] = field(default_factory=list)
    left_out: list[Row] = field(default_factory=list)
    files: list[Row] = field(default_factory=list)
    stocks: list[Row] = field(default_factory=list)
    cautions: list[Row] = field(default_factory=list)


@dataclass
class State:
    """The state knows each file by its path from the output folder."""

    project: str = ""  # the project file's path from the output folder
    settled: str = ""  # the fingerprint of all inputs, if running them again would change nothing
    written: dict[str, str] = field(default_factory=dict)  # hashes as we wrote them
    found: dict[str, str | None] = field(default_factory=dict)  # hashes as we left them, edited or not
    made: dict[str, Made] = field(default_factory=dict)  # a group that fails keeps its last figures
    report: Report = field(default_factory=Report)
    changes: list[Row] = field(default_factory=list)  # of the last run in which any figure moved
    resaved: dict[str, str] = field(default_factory=dict)  # the hash of a file only saved again, and its original's
    inputs: dict[str, str] = field(default_factory=dict)  # hashes, by paths from the project file
    gone: list[str] = field(default_factory=list)  # inputs that went missing when the inputs last changed
    # For each set of records, the market, species and year that each file has, or had if those are now lost.
    held: dict[str, dict[str, list[Any]]] = field(default_factory=dict)
    memories: dict[str, Memory] = field(default_factory=dict)  # by workbook, kept even when that is removed

    def edited(self) -> list[str]:
        """Return the files that the run left with someone's edits in them.

        Those differ from what the batch wrote, once a file that was only saved again is taken for its original.
        """
        present = {name: found for name, found in self.found.items() if found}
        return [name for name, found in present.items() if self.resaved.get(found, found) != self.written.get(name)]

    def as_bytes(self) -> bytes:
        """Return the state as JSON, with a hash by which damage is noticed."""
        # The body stands alone on the second line, where `from_bytes` hashes it again.
        body = json.dumps(vars(self), default=vars, separators=(",", ":"))
        return f'{{"format":{STATE_FORMAT},"sha256":"{fingerprint(body)}","state":\n{body}\n}}\n'.encode()

    @classmethod
    def from_bytes(cls, content: bytes, path: Path) -> "State | None":
        """Return a saved state, or None if it is damaged. One of a later format is refused."""
        try:
            saved = json.loads(content)
            if saved["format"] > STATE_FORMAT:
                raise InputError(say.NEWER_STATE.format(path=path, found=saved["format"], known=STATE_FORMAT))
            if saved["sha256"] != fingerprint(content.decode().splitlines()[1]):
                return None
            fields = saved["state"]
            made = {name: Made(**one) for name, one in fields["made"].items()}
            report = Report(**fields["report"])
            memories = {name: Memory.from_saved(one) for name, one in fields.get("memories", {}).items()}
            # Before format 3, only the list of files read had their hashes.
            inputs = fields.get("inputs", {row["file"]: row["sha256"] for row in report.files})
            return cls(**fields | {"made": made, "report": report, "memories": memories, "inputs": inputs})
        except (ValueError, LookupError, TypeError):
            return None


def saved_state(output: Path) -> State:
    """Return an output folder's state, or an empty one if it has none that can be trusted."""
    path = output / STATE_FILE
    if not path.exists():
        return State()
    with reading(path):
        state = State.from_bytes(path.read_bytes(), path)
    if state and all(map(is_inside, [*state.written, *state.found])):
        return state
    return State()


def is_inside(name: str) -> bool:
    """Return whether a name from the state stays within the output folder."""
    return not Path(name).anchor and ".." not in Path(name).parts
