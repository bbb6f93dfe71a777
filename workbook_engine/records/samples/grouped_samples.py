"""`group_counts` makes of the records of many files one sample for each period, market and species."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.records.coverage.coverage import MonthlyTotals
from workbook_engine.records.coverage.of_samples import IN_A_YEAR, StockGaps
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Floats, Indices
from workbook_engine.records.options import check_choice
from workbook_engine.records.samples import words as say
from workbook_engine.records.samples.pooling import Lines, Pool, prepared, with_sources
from workbook_engine.records.samples.tally import CLASS_COLUMNS, ClassKind, fiscal_years, numbers, tally
from workbook_engine.records.table import Table
from workbook_engine.records.values.names import fold
from workbook_engine.text import Note

PeriodKind = Literal["year", "fiscal-year", "quarter", "month", "all"]
Split = Literal["market", "species"]
_SPLITS: tuple[Split, ...] = get_args(Split)
_LEDGER = {"counted": "fish_counted", "from_boxes": "fish_from_boxes", "from_weight": "fish_from_weight", "kg": "kg"}


class GroupKey(NamedTuple):
    """A key is what a group's records have in common."""

    #: `2019`, `FY2019`, `2019-Q1`, `2019-01` or `all`; empty for records whose dates are too coarse to tell.
    period: str
    #: The fiscal year for `fiscal-year`, otherwise the calendar year.
    year: int | None
    #: As first spelled in the records; empty if they do not say or are not split by it.
    market: str
    species: str


def part_of(key: GroupKey) -> int:
    """Return the group's month or quarter, or else 1."""
    _, _, part = key.period.partition("-")
    return int(part.removeprefix("Q") or 1)


@dataclass(frozen=True, eq=False)
class Group:
    """A group holds a sample, or the error that spoils it."""

    key: GroupKey
    #: One row a class. Its `sha256` is of its own figures, and its notes and warnings are its own, not its files'.
    table: Table | None
    error: InputError | None
    #: Positions in `tables` of the files that it has records from.
    sources: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Grouping:
    """Every record of every table is in exactly one group."""

    groups: tuple[Group, ...]
    #: A line for each group and file: `group` and `source` (positions), the key, `file`, `rows` of the file, `records`
    #: (more than rows for a cross-table), `fish_counted`, `fish_from_boxes`, `fish_from_weight` and `kg`. The three
    #: kinds of fish add up to the group's counts; `fish_from_weight` is NaN for a spoiled group.
    ledger: pd.DataFrame
    tables: Sequence[Table] = field(repr=False)
    #: For each table, the position of each record's group.
    membership: Sequence[Indices] = field(repr=False)
    #: For each market and species of the keys, its coverage and gaps. Records without years have none.
    stocks: Mapping[tuple[str, str], StockGaps] = field(default_factory=dict, repr=False)

    def records(self, group: int) -> pd.DataFrame:
        """Return the records behind the group at this position, with `file`, `sheet` and `row`."""
        parts = []
        for source in self.groups[group].sources:
            table = self.tables[source]
            rows = table.frame[self.membership[source] == group]
            origin = table.origin.loc[rows.index].assign(file=table.name)
            parts.append(pd.concat([origin[["file", "sheet", "row"]], rows], axis=1))
        return pd.concat(parts, ignore_index=True)


def group_counts(
    tables: Sequence[Table],
    *,
    period: PeriodKind = "year",
    by: Sequence[Split] = _SPLITS,
    year_start: int = 4,
    classes: ClassKind | None = None,
    grades: Table | Callable[[GroupKey], Table | None] | None = None,
) -> Grouping:
    """Group counts tables, in order of period, market and species.

    `classes` is the `by` of `pick_sample`. `grades` gives mean weights; if it is a function, an `InputError` that it
    raises spoils that group alone.
    """
    check_choice("period", period, get_args(PeriodKind))
    check_choice("year-start", year_start, range(1, 13))
    check_choice("classes", classes, CLASS_COLUMNS)
    for split in by:
        check_choice("by", split, _SPLITS)
    # Each table is first added up into lines, one for each period, market, species and class. A group pools lines.
    tallies = {
        position: tally(table, _periods(table.frame, table, period, year_start), classes)
        for position, table in enumerate(tables)
        if len(table.frame)
    }
    if not tallies:
        columns = ["group", "source", *GroupKey._fields, "file", "rows", "records", *_LEDGER.values()]
        return Grouping((), pd.DataFrame(columns=columns), tables, [np.zeros(0, dtype=int) for _ in tables])
    lines_by_table = [with_sources(tallied, tables[position], position) for position, (tallied, _) in tallies.items()]
    lines = pd.concat(lines_by_table, ignore_index=True)
    split_keys = [f"{split}_key" for split in _SPLITS if split in by]
    lines["group"] = lines.groupby(["period", *split_keys], dropna=False).ngroup()
    maker = _GroupMaker(
        tables=tables,
        period=period,
        by=by,
        year_start=year_start,
        classes=classes,
        grades=grades,
        spellings=_spellings(lines),
    )
    arrays = prepared(lines)
    groups = []
    from_weight = np.full(len(lines), np.nan)
    for _, group_lines in sorted(lines.groupby("group").indices.items()):
        group, from_weight[group_lines] = maker.make({name: values[group_lines] for name, values in arrays.items()})
        groups.append(group)
    membership: list[Indices] = [np.zeros(0, dtype=int) for _ in tables]
    for source, (_, line_of_record) in tallies.items():
        group_of_line = arrays["group"][arrays["table"] == source].astype(np.int32)
        membership[source] = group_of_line[line_of_record]
    ledger = _ledger(lines.assign(from_weight=from_weight), groups, tables, membership)
    return Grouping(groups=tuple(groups), ledger=ledger, tables=tables, membership=membership, stocks=maker.stocks)


def _periods(frame: pd.DataFrame, table: Table, period: PeriodKind, year_start: int) -> Floats:
    """Return each record's period as 100 x year + month or quarter, or NaN if it cannot be told."""
    if period == "all":
        return np.zeros(len(frame))
    year = numbers(frame, "year")
    month = numbers(frame, "month")
    months_a_period = {"month": 1, "quarter": 3}.get(period, 12)
    first_month = year_start if period == "fiscal-year" else 1
    if period == "year":
        periods = 100 * year
    elif period == "fiscal-year":
        periods = 100 * fiscal_years(frame, year_start)
        if year_start != (table.year_start or 1):  # only a month can place a record in another kind of year
            periods[np.isnan(month)] = np.nan
    else:
        periods = 100 * year + np.ceil(month / months_a_period)
    # A quarter or a half-year that reaches into the next period belongs to neither.
    straddling = []
    for span_start, span_months in table.month_spans.items():
        months_into_period = (span_start - first_month) % months_a_period
        if months_into_period + span_months > months_a_period:
            straddling.append(span_start)
    return np.where(np.isin(month, straddling), np.nan, periods)


def _spellings(lines: pd.DataFrame) -> dict[str, dict[str, str]]:
    """Return the first spelling of each market and species, by its folded name."""
    return {split: dict(lines.drop_duplicates(f"{split}_key")[[f"{split}_key", split]].to_numpy()) for split in _SPLITS}


@dataclass
class _GroupMaker:
    """The maker holds what all the groups of one grouping are made with."""

    tables: Sequence[Table]
    period: PeriodKind
    by: Sequence[Split]
    year_start: int
    classes: ClassKind | None
    grades: Table | Callable[[GroupKey], Table | None] | None
    spellings: dict[str, dict[str, str]]

    def __post_init__(self) -> None:
        """Note which group each unreadable row would have been in, so that the group can be warned of it."""
        self.nothing_left_out = self.tables[0].left_out.iloc[:0]
        self.stocks: dict[tuple[str, str], StockGaps] = {}
        self.unread: dict[GroupKey, list[str]] = {}
        for table in self.tables:
            rows = table.left_out[table.left_out["reason"] == "unreadable"]
            names = [map(fold, rows[split].fillna("")) for split in _SPLITS]
            periods = _periods(rows, table, self.period, self.year_start)
            for period, market, species, row in zip(periods, *names, rows["row"], strict=True):
                self.unread.setdefault(self._key(period, market, species), []).append(f"{table.name}:{row}")

    @cached_property
    def totals(self) -> MonthlyTotals:
        return MonthlyTotals(self.tables, None if callable(self.grades) else self.grades)

    def make(self, lines: Lines) -> tuple[Group, Floats | float]:
        """Pool these tallied lines into one group, and return it with each line's fish estimated from weight.

        An `InputError` is kept in the group, with NaN for the fish, so that it does not stop the other groups.
        """
        key = self._key(lines["period"][0], lines["market_key"][0], lines["species_key"][0])
        sources = tuple(dict.fromkeys(lines["table"].tolist()))
        try:
            if not key.period:
                table = self.tables[sources[0]]
                where = table.place(table.frame.index[lines["first"][0]])
                raise InputError(say.AT.format(where, say.NO_PERIOD.format(period=self.period)))
            grades = self.grades(key) if callable(self.grades) else self.grades
            pool = Pool(lines=lines, tables=self.tables, by=self.classes, grades=grades)
            frame, origin = pool.frames()
        except InputError as error:
            return Group(key=key, table=None, error=error, sources=sources), np.nan
        figures = [(name, column.tolist()) for name, column in frame.items()]
        digest = hashlib.sha256(repr(figures).encode(errors="replace"))
        warnings = (*pool.warnings, *self._warnings(key, pool), *self._lacking(key))
        table = Table(
            kind="counts",
            frame=frame,
            name=pool.name,
            sha256=digest.hexdigest(),
            notes=tuple(pool.notes),
            warnings=warnings,
            left_out=self.nothing_left_out,
            origin=origin,
        )
        return Group(key=key, table=table, error=None, sources=sources), pool.from_weight

    def _lacking(self, key: GroupKey) -> list[Carried]:
        """Return cautions on what the records lack in the group's period."""
        if key.year is None:
            return []
        stock = key.market, key.species
        if stock not in self.stocks:
            coverage = self.totals.coverage(
                market=key.market if "market" in self.by else None,
                species=key.species if "species" in self.by else None,
            )
            if coverage is None:
                return []
            year_start = self.year_start if self.period == "fiscal-year" else 1
            self.stocks[stock] = StockGaps(coverage, year_start, IN_A_YEAR[self.period])
        return self.stocks[stock].of_period(key.year, part_of(key))

    def _key(self, period: float, *names: str) -> GroupKey:
        """Return the key of a group. `period` is 100 x year + month or quarter, or NaN if it cannot be told.

        `names` are the folded market and species. The key has each as first spelled, or empty if the groups are not
        split by it.
        """
        market, species = (
            self.spellings[split].get(name, name) if split in self.by else ""
            for split, name in zip(_SPLITS, names, strict=True)
        )
        if self.period == "all":
            return GroupKey("all", None, market, species)
        if np.isnan(period):
            return GroupKey("", None, market, species)
        year, part = divmod(int(period), 100)
        labels = {
            "year": f"{year}",
            "fiscal-year": f"FY{year}",
            "quarter": f"{year}-Q{part}",
            "month": f"{year}-{part:02}",
        }
        return GroupKey(labels[self.period], year, market, species)

    def _warnings(self, key: GroupKey, pool: Pool) -> list[Note]:
        """Warn of rows that could not be read, species added together, and fiscal years taken for calendar years."""
        found = {}
        if rows := self.unread.get(key):
            found["rows_unread"] = say.ROWS_UNREAD.format(rows=some(rows))
        species = sorted(self.spellings["species"][folded] for folded in set(pool.lines["species_key"]) - {""})
        if len(species) > 1:
            found["species_pooled"] = say.SPECIES_POOLED.format(species=some(species))
        sources = (self.tables[source] for source in set(pool.lines["table"]))
        by_fiscal_year = (one for one in sources if (one.year_start or 1) != 1)
        has_bare_fiscal_years = any("month" not in one.frame for one in by_fiscal_year)
        if self.period == "year" and has_bare_fiscal_years:
            found["fiscal_as_calendar"] = say.FISCAL_AS_CALENDAR
        return [Note(code, say.AT.format(pool.name, text)) for code, text in found.items()]


def _ledger(
    lines: pd.DataFrame, groups: list[Group], tables: Sequence[Table], membership: list[Indices]
) -> pd.DataFrame:
    """Return a row for each group and file, with the rows, records, fish and kg that the file gave the group."""
    sums = lines.groupby(["group", "table"])[["records", *_LEDGER]].sum(min_count=1).reset_index()
    rows = [_rows_by_group(table, members, len(groups)) for table, members in zip(tables, membership, strict=True)]
    keys = pd.DataFrame([groups[group].key for group in sums["group"]]).astype({"year": "Int64"})
    keys["file"] = [tables[table].name for table in sums["table"]]
    keys["rows"] = [rows[table][group] for group, table in zip(sums["group"], sums["table"], strict=True)]
    positions = sums[["group", "table"]]
    amounts = sums[["records", *_LEDGER]]
    return pd.concat([positions, keys, amounts], axis=1).rename(columns={"table": "source", **_LEDGER})


def _rows_by_group(table: Table, group_of_record: Indices, group_count: int) -> Indices:
    """Count the source rows in each group. A row of a cross-table gives several records, perhaps to several groups."""
    if table.origin.index.equals(table.frame.index):
        origin = table.origin
    else:
        origin = table.origin.reindex(table.frame.index)
    has_one_record_a_row = (np.diff(origin["row"].to_numpy()) > 0).all()
    if not has_one_record_a_row:
        is_counted_already = origin.assign(group=group_of_record).duplicated().to_numpy()
        group_of_record = group_of_record[~is_counted_already]
    return np.bincount(group_of_record, minlength=group_count)
