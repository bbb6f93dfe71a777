"""A `Schema` says what a kind of table is made of, and a `Layout` where a sheet has each part."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from workbook_engine.records.files.grid import Cell
from workbook_engine.records.layout.header_roles import NAMES, PERIODS, Heading

LENGTHS = ("length_cm", "lower", "upper")
CLASSES = (*LENGTHS, "age", "grade")
AMOUNTS = ("count", "weight_kg", "boxes")
#: Roles that say when one of several keys holds.
WHEN_KEY_HOLDS = ("first_year", "season", "first_month", "last_month")
#: Roles that say what a row is about. The others hold its values.
LABELS = (*PERIODS, *WHEN_KEY_HOLDS, *NAMES, "sample", *LENGTHS, "age")
_LENGTH = ("length_cm", "lower")
_YEAR = ("year", "fiscal_year", "date")
_AS_MEAN_WEIGHT = {"weight_kg": "mean_kg", "body_weight": "mean_kg"}
# The parts of one stock's catch all have the role of a gear, since all that matters is that they add up.
_FLEET_OR_SEX = {
    "gear": r"fleet|fishery|sex|area|region|country|quarter|qtr|四半期|漁業|性別?|雌雄|海[域区]|地域|国名?|県名?"
}
_MATURITY = {"maturity": r"mat|maturity|(proportion)?mature|成熟(率|割合|度)?"}
#: The kinds whose rows may each say what they measure.
MEASURED_KINDS = ("counts", "catch")
KEY_KINDS = ("key", "keys")
AGED_KINDS = ("aged", "aged-fish")
#: The kinds whose figures are fish or weights, and so may have totals among them.
ADDED_KINDS = ("counts", "catch", "total-catch", *AGED_KINDS)
#: The kinds that have a row a year and columns under any names.
SERIES_KINDS = ("index", "total-catch")
#: The kinds that have a row a year and a column an age.
BY_YEAR_AND_AGE = ("catch", "weight-at-age", "maturity")


@dataclass(frozen=True)
class Schema:
    """A schema lists the roles that one kind of table needs and may have."""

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
        """Say whether the kind has this role."""
        return role in self.optional or any(role in group for group in self.needs)

    def missing(self, roles: Collection[str]) -> list[tuple[str, ...]]:
        """Return the groups of needed roles of which `roles` has none."""
        return [group for group in self.needs if not any(role in roles for role in group)]


SCHEMAS = {
    "counts": Schema(
        needs=(("grade", *_LENGTH, "age"), AMOUNTS),
        optional=(
            *PERIODS,
            *NAMES,
            "sample",
            *LENGTHS,
            "age",
            "unit",
            "fish_per_box",
            "plus",
            "mean_cm",
            "sd_cm",
            "mean_kg",
        ),
        cell="count",
    ),
    "key": Schema(needs=(("grade", *_LENGTH), ("age",), ("chance",)), optional=("upper",), cell="chance"),
    "keys": Schema(
        needs=(("grade", *_LENGTH), ("age",), ("chance",)),
        optional=("upper", *WHEN_KEY_HOLDS),
        cell="chance",
        renames={"year": "first_year", "fiscal_year": "first_year", "month": "season"},
        words={
            "first_year": r"(first|from|start)year|since|(適用)?開始年度?|適用年度?|年度?から",
            "season": r"season|months|(適用)?(季節|時期|期間)|適用月|半期",
            "first_month": r"(first|from|start)month|開始月",
            "last_month": r"(last|to|end)month|終了月",
        },
    ),
    "grades": Schema(
        needs=(("grade",), ("lower", "upper", "min_kg", "max_kg", "mean_kg")),
        renames=_AS_MEAN_WEIGHT | {"length_cm": "lower"},
    ),
    "length-at-age": Schema(
        needs=(("age",), ("mean_cm",), ("sd_cm",)), optional=("count",), renames={"length_cm": "mean_cm"}
    ),
    "aged": Schema(needs=(_LENGTH, ("age",)), optional=("upper", "count", *PERIODS, "market", "species"), cell="count"),
    "aged-fish": Schema(
        needs=(("grade", *_LENGTH), ("age",)),
        optional=("upper", "count", "plus", *PERIODS, "market", "species"),
        cell="count",
        words={"count": r"(年齢)?査定(尾|個体)?数|n?aged"},
    ),
    "releases": Schema(
        needs=(_YEAR, ("released", "mixing")),
        optional=("marked", "species"),
        renames={"count": "released", "release_date": "date"},
        words={
            "year": r"放流年|年級群?|(release|stocking)year|yearofrelease|yearclass|cohort",
            "fiscal_year": "放流年度",
            "mixing": r".*(混[入獲]率|放流魚の?(割合|比率))",
            "marked": r".*(標識(装着)?率|黒化率)",
        },
    ),
    "total-catch": Schema(needs=(_YEAR, ("weight_kg",)), optional=("month", "market", "species", "gear", "sample")),
    "catch": Schema(needs=(_YEAR, ("age",), ("count",)), optional=("plus", "gear"), cell="count", words=_FLEET_OR_SEX),
    "effort": Schema(needs=(_YEAR, ("effort",)), renames={"days": "effort"}),
    "class-ages": Schema(needs=(_LENGTH, ("age",)), optional=("upper",)),
    "tagged": Schema(
        needs=(("release_cm",), ("recapture_cm",)), optional=("years", "days", "release_date", "recapture_date")
    ),
    "weight-at-age": Schema(
        needs=(("age",), ("mean_kg",)),
        optional=(*_YEAR, "plus", "gear"),
        words=_FLEET_OR_SEX,
        cell="mean_kg",
        renames=_AS_MEAN_WEIGHT,
        sole="mean_kg",
    ),
    "maturity": Schema(
        needs=(("age",), ("maturity",)),
        optional=(*_YEAR, "plus"),
        cell="maturity",
        renames={"chance": "maturity"},
        words=_MATURITY,
        sole="maturity",
    ),
    "index": Schema(needs=(_YEAR,), optional=("sample", "index")),
    "history": Schema(
        needs=(_YEAR, ("weight_kg", "count")),
        optional=("index",),
        words={"index": r".*(cpue|index|指[数標]).*|資源(重?量|尾数)|親魚量|現存量|(stock)?biomass|ssb|abundance"},
        sole="index",
    ),
    "at-age": Schema(
        needs=(("age",), ("f",), ("m",), ("mean_kg",), ("maturity",)),
        optional=("plus", "number_last", "f_last"),
        renames=_AS_MEAN_WEIGHT,
        words={
            **_MATURITY,
            "f": r"f|fcurrent|currentf|fishingmortality|(現状の?)?(漁獲(死亡)?係数f?|f値?)",
            "m": r"m|naturalmortality|(自然)?死亡係数m?",
            "number_last": r"numberlast|(最[終新近]年の?)?資源尾数",
            "f_last": r"flast|最[終新近]年の?(f|漁獲係数)",
        },
    ),
}
#: Landings that are wanted for their weight alone.
UNCLASSED = Schema(needs=((*PERIODS, *NAMES), AMOUNTS), optional=SCHEMAS["counts"].optional, cell="count")


class Level(NamedTuple):
    """A level is one row of labels along the top of a cross-table, such as its months or the years over them."""

    heading: Heading
    row: int
    #: One for each column of figures.
    labels: list[Cell]


@dataclass(frozen=True)
class Across:
    """This is the part of a cross-table that runs along its header."""

    #: What the cells hold.
    value: Heading
    #: The columns of those cells.
    columns: list[int]
    #: The lowest row of labels comes first.
    levels: list[Level]
    #: Each column of totals, and the sets of columns that it may be the sum of.
    totals: dict[int, list[list[int]]]
    #: Further amounts under the same labels, such as a weight beside each count, and their columns.
    beside: list[tuple[Heading, list[int]]] = field(default_factory=list)
    #: Columns that were found to be sums of others.
    sums: list[int] = field(default_factory=list)

    @property
    def amounts(self) -> list[tuple[Heading, list[int]]]:
        """Return each amount that the cells hold, with its columns."""
        return [(self.value, self.columns), *self.beside]


@dataclass(frozen=True)
class Layout:
    """A layout says where a sheet has its header, and what each column is."""

    #: The header's first and last rows. Without a header, `bottom` is above `top`.
    top: int
    bottom: int
    #: By role, the columns that are read, but for those under the top of a cross-table.
    headings: dict[str, Heading]
    #: Each column's header as the user would say it.
    titles: list[str]
    #: The columns that hold something and are not read.
    ignored: list[int]
    #: The top of a cross-table. A list has None.
    across: Across | None = None

    @property
    def roles(self) -> set[str]:
        """Return every role, down the side or across the top."""
        roles = set(self.headings)
        if self.across:
            roles.add(self.across.value.role)
            roles.update(level.heading.role for level in self.across.levels)
        return roles

    @property
    def label_rows(self) -> set[int]:
        """Return the rows that hold the labels along the top. A list has none."""
        if self.across is None:
            return set()
        return {level.row for level in self.across.levels}

    @property
    def label_columns(self) -> dict[str, int]:
        """Return the column of each role that says what a row is about, from left to right."""
        ordered = sorted(self.headings.values(), key=lambda heading: heading.column)
        return {heading.role: heading.column for heading in ordered if heading.role in LABELS}

    @property
    def value_columns(self) -> list[int]:
        """Return the columns that hold a row's figures."""
        if self.across:
            return [column for _, columns in self.across.amounts for column in columns]
        return [heading.column for role, heading in self.headings.items() if role not in (*LABELS, "unit", "plus")]
