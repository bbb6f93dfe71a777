"""What each kind of table is made of, and where a sheet has it."""

from collections.abc import Collection
from dataclasses import dataclass, field

from workbook_engine.records.files.grid import Cell
from workbook_engine.records.layout.header_roles import NAMES, PERIODS, Heading

LENGTHS = ("length_cm", "lower", "upper")
CLASSES = (*LENGTHS, "age", "grade")
AMOUNTS = ("count", "weight_kg", "boxes")
#: Roles that say what a row is about. The others hold its values.
LABELS = (*PERIODS, *NAMES, "sample", *LENGTHS, "age")
_LENGTH = ("length_cm", "lower")
_YEAR = ("year", "fiscal_year", "date")
_AS_MEAN_WEIGHT = {"weight_kg": "mean_kg", "body_weight": "mean_kg"}
_MATURITY = {"maturity": r"mat|maturity|(proportion)?mature|成熟(率|割合|度)?"}
#: The kinds whose rows may each say what they measure.
MEASURED_KINDS = ("counts", "catch")
#: The kinds that have a row a year and a column an age.
BY_YEAR_AND_AGE = ("catch", "weight-at-age", "maturity")


@dataclass(frozen=True)
class Schema:
    """The roles of one kind of table."""

    #: A table has at least one role of each group.
    needs: tuple[tuple[str, ...], ...]
    optional: tuple[str, ...] = ()
    #: The role of the values when it is a cross-table.
    cell: str | None = None
    #: Headers that mean something else in this kind.
    renames: dict[str, str] = field(default_factory=dict)
    #: For a role, the headers that have it in this kind alone, as a pattern.
    words: dict[str, str] = field(default_factory=dict)
    #: The role of the one column of numbers that is left, whatever its header.
    sole: str | None = None

    def uses(self, role: str) -> bool:
        """Whether the kind has this role."""
        return role in self.optional or any(role in group for group in self.needs)

    def missing(self, roles: Collection[str]) -> list[tuple[str, ...]]:
        """The groups that `roles` leave empty."""
        return [group for group in self.needs if not any(role in roles for role in group)]


SCHEMAS = {
    "counts": Schema(
        (("grade", *_LENGTH, "age"), AMOUNTS),
        (*LABELS, "unit", "fish_per_box", "plus", "mean_cm", "sd_cm", "mean_kg"),
        cell="count",
    ),
    "key": Schema((("grade", *_LENGTH), ("age",), ("chance",)), ("upper",), cell="chance"),
    "grades": Schema(
        (("grade",), ("lower", "upper", "min_kg", "max_kg", "mean_kg")),
        renames={"weight_kg": "mean_kg", "body_weight": "mean_kg", "length_cm": "lower"},
    ),
    "length-at-age": Schema((("age",), ("mean_cm",), ("sd_cm",)), ("count",), renames={"length_cm": "mean_cm"}),
    "aged": Schema((_LENGTH, ("age",)), ("upper", "count", *PERIODS, "market", "species"), cell="count"),
    "catch": Schema((_YEAR, ("age",), ("count",)), ("plus",), cell="count"),
    "effort": Schema((_YEAR, ("effort",)), renames={"days": "effort"}),
    "class-ages": Schema((_LENGTH, ("age",)), ("upper",)),
    "tagged": Schema((("release_cm",), ("recapture_cm",)), ("years", "days", "release_date", "recapture_date")),
    "weight-at-age": Schema((("age",), ("mean_kg",)), (*_YEAR, "plus"), "mean_kg", _AS_MEAN_WEIGHT, sole="mean_kg"),
    "maturity": Schema(
        needs=(("age",), ("maturity",)),
        optional=(*_YEAR, "plus"),
        cell="maturity",
        renames={"chance": "maturity"},
        words=_MATURITY,
        sole="maturity",
    ),
    "index": Schema((_YEAR,), ("sample", "index")),
    "history": Schema(
        (_YEAR, ("weight_kg", "count"), ("index",)),
        words={"index": r".*(cpue|index|指[数標]).*|資源(重?量|尾数)|親魚量|現存量|(stock)?biomass|ssb|abundance"},
        sole="index",
    ),
    "at-age": Schema(
        (("age",), ("f",), ("m",), ("mean_kg",), ("maturity",)),
        ("plus", "number_last", "f_last"),
        renames=_AS_MEAN_WEIGHT,
        words=_MATURITY
        | {
            "f": r"f|fcurrent|currentf|fishingmortality|(現状の?)?(漁獲(死亡)?係数f?|f値?)",
            "m": r"m|naturalmortality|(自然)?死亡係数m?",
            "number_last": r"numberlast|(最[終新近]年の?)?資源尾数",
            "f_last": r"flast|最[終新近]年の?(f|漁獲係数)",
        },
    ),
}
#: Landings that are wanted for their weight alone.
UNCLASSED = Schema(((*PERIODS, *NAMES), AMOUNTS), SCHEMAS["counts"].optional, cell="count")


@dataclass(frozen=True)
class Across:
    """The side of a cross-table that runs along its header."""

    #: What the cells hold.
    value: Heading
    columns: list[int]
    #: For each level of the header: its heading, its row, and a label for each column.
    levels: list[tuple[Heading, int, list[Cell]]]
    #: Each column of totals, and the sets of columns that it may be the sum of.
    totals: dict[int, list[list[int]]]
    #: Further amounts under the same labels, such as a weight beside each count, and their columns.
    beside: list[tuple[Heading, list[int]]] = field(default_factory=list)
    #: Columns that were found to be sums of others.
    sums: list[int] = field(default_factory=list)

    @property
    def amounts(self) -> list[tuple[Heading, list[int]]]:
        """Everything that the cells hold, with its columns."""
        return [(self.value, self.columns), *self.beside]


@dataclass(frozen=True)
class Layout:
    """Where a sheet has its header, and what each column is."""

    top: int
    bottom: int
    headings: dict[str, Heading]
    #: Each column's header as the user would say it.
    titles: list[str]
    ignored: list[int]
    across: Across | None = None

    @property
    def roles(self) -> set[str]:
        """Every role, down the side or across the top."""
        if self.across:
            crossed = [self.across.value, *(level[0] for level in self.across.levels)]
        else:
            crossed = []
        return {*self.headings, *(heading.role for heading in crossed)}

    @property
    def label_columns(self) -> dict[str, int]:
        """The columns that say what a row is about, from left to right."""
        ordered = sorted(self.headings.values(), key=lambda heading: heading.column)
        return {heading.role: heading.column for heading in ordered if heading.role in LABELS}

    @property
    def value_columns(self) -> list[int]:
        """The columns that hold a row's values."""
        if self.across:
            return [column for _, columns in self.across.amounts for column in columns]
        return [heading.column for role, heading in self.headings.items() if role not in (*LABELS, "unit", "plus")]
