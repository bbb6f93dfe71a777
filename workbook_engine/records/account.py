"""An account says how a table was read, as plain data for a report or a page."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from workbook_engine.errors import InputError
from workbook_engine.text import Text

#: Stated by the `file` or an `option`; a `default` of the manual; a `guess`, which is also a warning; or left `open`,
#: which is a refusal.
Basis = Literal["file", "option", "default", "guess", "open"]
#: `fault` is the cell that a refusal names, and `unread` those that it did not get to. A blank cell has "".
Taken = Literal["title", "header", "label", "amount", "total", "left_out", "fault", "unread", ""]
#: The column of a table's `origin` that says which records are blank cells of a cross-table, and not a written 0.
BLANK = "blank cell"


@dataclass(frozen=True)
class Choice:
    """A choice is one value for a decision's option."""

    value: str
    label: Text
    #: Further options and their values, without which this one is not enough.
    also: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Decision:
    """A decision is something that had to be settled, with the option that settles it otherwise."""

    code: str
    basis: Basis
    label: Text
    reason: Text
    #: As Python names it, such as `weight_unit`.
    option: str
    choices: tuple[Choice, ...]
    #: The value that gives the reading which was made; empty if there is none.
    taken: str = ""


@dataclass(frozen=True)
class UnitUsed:
    """This is the unit that a role's numbers were taken to be in. `size` is that unit in cm, kg or fish."""

    role: str
    label: Text
    unit: str
    size: float
    basis: Basis


@dataclass(frozen=True)
class Sum:
    """A sum adds up what was read: everything if `by` is empty, or else one year, market, species or grade."""

    by: str
    label: str
    amounts: dict[str, float]


@dataclass(frozen=True)
class SheetCells:
    """These are the first cells of a sheet from A1, row by row. `rows` and `columns` count the whole sheet."""

    name: str
    cells: list[list[str]]
    taken: list[list[Taken]]
    rows: int
    columns: int
    hidden_rows: list[int]


@dataclass(frozen=True)
class Account:
    """An account holds a reading's decisions and units, and its `sheets` and `sums` where it is to be shown."""

    decisions: list[Decision] = field(default_factory=list)
    units: list[UnitUsed] = field(default_factory=list)
    sums: list[Sum] = field(default_factory=list)
    sheets: list[SheetCells] = field(default_factory=list)

    def as_json(self) -> dict[str, Any]:
        """Return the account as lists and dicts, with each phrase as `{"en": ..., "ja": ...}`."""
        parts = {name: [asdict(one) for one in getattr(self, name)] for name in ("decisions", "units", "sums")}
        return parts | {"sheets": [dict(vars(sheet)) for sheet in self.sheets]}


class TableError(InputError):
    """A table was refused. The error carries as much of its account as is known."""

    def __init__(self, text: Text, account: Account | None = None) -> None:
        super().__init__(text)
        self.account = account or Account()
