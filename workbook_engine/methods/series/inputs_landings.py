"""Gather the landings from records and from the workbook that they are added to, and put them into yellow cells.

In between they are a table with `year`, `part`, a class, `count` and `weight_kg`, where NaN is an empty cell.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.arrays import Floats
from workbook_engine.errors import InputError
from workbook_engine.fishery.coverage.intake import Covered, take_in
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given
from workbook_engine.limits import LIMITS
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR, period_name
from workbook_engine.records import Table, fold
from workbook_engine.records.samples.tally import ClassKind
from workbook_engine.text import Note, listed

When = tuple[int, int]  # year and part
AMOUNTS = ["count", "weight_kg"]
_SAME_LIMIT = 1e-6  # cm


@dataclass(frozen=True)
class Landed:
    """This holds all the landings that a workbook is to have, and the periods of its rows."""

    table: Table
    new: Table | None  # the part of them that comes from records
    kind: str  # of period
    year_start: int  # the first month of a fiscal year, and 0 for other periods
    periods: list[When]
    names: dict[str, str]  # the market and the species, or "" for either
    covered: Covered

    def name(self, when: When) -> str:
        return period_name(self.kind, *when)


def gathered(given: Given, earlier: Case | None, by: ClassKind, means: Mapping[str, float]) -> Landed:
    """Join the records of `--counts` to the landings of the `earlier` workbook. `means` are the grades' weights.

    `take_in` decides which of the workbook's landings stay. The start of a fiscal year, the market and the species come
    from the new records where those give them, and otherwise from the workbook.
    """
    grade_weights = Table("grades", pd.DataFrame({"grade": list(means), "mean_kg": list(means.values())}), "", "")
    intake = take_in(given, earlier, typed(earlier) if earlier else None, by=by, grades=grade_weights)
    new = intake.new
    kind = new.frame.attrs["period"] if new else given["period"]
    if earlier and intake.kept and len(intake.kept.frame):
        _check_same_form(given, earlier, kind, by, has_new=new is not None)
    tables = [table for table in (intake.kept, new) if table and len(table.frame)]
    if not tables:
        given.need("counts")
    table = _together(tables)

    year_start = 0
    if kind == "fiscal-year" and new:
        year_start = new.frame.attrs["year_start"]
    elif kind == "fiscal-year" and earlier:
        year_start = earlier.whole("year_start")
    names = {role: earlier.choice(role) if earlier else "" for role in ("market", "species")}
    names |= {role: str(name) for role, name in given.sample_names.items() if role in names}
    periods = _every_period(given, kind, table, earlier)
    return Landed(
        table=table, new=new, kind=kind, year_start=year_start, periods=periods, names=names, covered=intake.covered
    )


def _check_same_form(given: Given, earlier: Case, kind: str, by: str, *, has_new: bool) -> None:
    """Refuse to keep the workbook's landings beside others that are in other periods or classes.

    Calendar years beside fiscal years are let through, with a warning.
    """
    earlier_kind = earlier.choice("period")
    if IN_A_YEAR[earlier_kind] != IN_A_YEAR[kind] or by != earlier.choice("by"):
        raise InputError(say.OTHER_FORM.format(period=earlier_kind, by=earlier.choice("by")))
    if earlier_kind != kind and has_new:
        given.warnings.append(Note("years_mixed", say.YEARS_MIXED))


def _every_period(given: Given, kind: str, table: Table, earlier: Case | None) -> list[When]:
    """Return the periods from the first to the last, and refuse more than a workbook can hold.

    The `earlier` workbook's periods count too, even if they have no landings. A period in between that nothing names
    gets a row and a note, to show the gap.
    """
    in_a_year = IN_A_YEAR[kind]
    named = set(periods_in(table))
    if earlier and IN_A_YEAR[earlier.choice("period")] == in_a_year:
        named |= set(typed_periods(earlier).values())
    first_year, first_part = min(named)
    last_year, last_part = max(named)
    # A serial number counts periods from the year 0, as `Periods.serial` does on the sheet.
    serials = range(first_year * in_a_year + first_part - 1, last_year * in_a_year + last_part)
    if len(serials) > LIMITS["years"]:
        first = period_name(kind, first_year, first_part)
        last = period_name(kind, last_year, last_part)
        raise InputError(say.TOO_MANY.format(first=first, last=last, most=LIMITS["years"]))

    periods = [(serial // in_a_year, serial % in_a_year + 1) for serial in serials]
    missing = [period_name(kind, *when) for when in periods if when not in named]
    if missing:  # whether that is a gap or a closed season, the coverage of the records tells
        given.notes.append(say.NO_RECORDS_FOR.format(listed(missing, 8)))
    return periods


def class_columns(by: str) -> list[str]:
    """Return the names of the inputs, and of a table's columns, that tell one class from another."""
    return ["grade"] if by == "grade" else ["lower", "upper"]


def periods_in(table: Table) -> list[When]:
    """Return the period of each row of a table."""
    return [(int(year), int(part)) for year, part in zip(table.frame["year"], table.frame["part"], strict=True)]


def typed_periods(case: Case) -> dict[int, When]:
    """Return the period of each row of a workbook that names one, by the row's index. A whole year is part 1."""
    year = np.asarray(case.inputs["year"], dtype=float)
    part = np.asarray(case.inputs.get("part", np.ones(len(year))), dtype=float)
    return {int(row): (int(year[row]), int(part[row])) for row in np.flatnonzero(~np.isnan(year + part))}


def typed(case: Case) -> Table:
    """Return the landings that a workbook has, with a row for each period and named class, blanks and all.

    A period in which nothing is typed is left out. Landings that lack a period or a class are refused.
    """
    fish = np.asarray(case.inputs["fish"], dtype=float)
    kg = np.asarray(case.inputs.get("kg", np.full(fish.shape, np.nan)), dtype=float)
    periods = typed_periods(case)
    names = class_columns(case.choice("by"))
    classes = pd.DataFrame({name: case.inputs[name] for name in names})
    classes = classes[(classes.notna() & (classes != "")).all(axis=1)]
    is_landed = np.nan_to_num(fish) + np.nan_to_num(kg) != 0
    _refuse_unplaced(case, is_landed, classes)

    is_filled = ~(np.isnan(fish) & np.isnan(kg))
    rows = [
        classes.assign(year=year, part=part, count=fish[row, classes.index], weight_kg=kg[row, classes.index])
        for row, (year, part) in periods.items()
        if is_filled[row].any()
    ]
    if rows:
        frame = pd.concat(rows, ignore_index=True)
    else:
        frame = pd.DataFrame(columns=[*names, "year", "part", *AMOUNTS])
    return Table("counts", frame, say.THE_WORKBOOK[case.lang], "")


def _refuse_unplaced(case: Case, is_landed: NDArray[np.bool_], classes: pd.DataFrame) -> None:
    """Refuse typed landings that a rebuilt workbook could not put back in a single period and class.

    Those are landings in a row without a date or a column without a class, and any period or grade that stands twice.
    `is_landed` flags the cells with an amount, and `classes` has the named columns.
    """
    periods = typed_periods(case)
    undated = [row + 1 for row in np.flatnonzero(is_landed.any(axis=1)) if row not in periods]
    if undated:
        raise InputError(say.TYPED_UNDATED.format(listed(undated)))
    unnamed = [column + 1 for column in np.flatnonzero(is_landed.any(axis=0)) if column not in classes.index]
    if unnamed:
        raise InputError(say.TYPED_UNNAMED.format(listed(unnamed)))
    twice = [period_name(case.choice("period"), *when) for when, rows in Counter(periods.values()).items() if rows > 1]
    if twice:
        raise InputError(say.REPEATED_PERIOD.format(listed(twice)))
    if "grade" in classes:
        repeats = classes["grade"][classes["grade"].map(fold).duplicated()]
        if len(repeats):
            raise InputError(say.TYPED_GRADE_TWICE.format(listed(repeats)))


def _together(tables: list[Table]) -> Table:
    """Return the tables as one, in which each row keeps the place that it came from, for messages."""
    origins = []
    for table in tables:
        origin = table.origin.reindex(table.frame.index)
        origins.append(origin.assign(file=origin.get("file", table.name)))
    origin = pd.concat(origins, ignore_index=True)
    origin = origin.assign(sheet=origin["sheet"].fillna(""), row=origin["row"].fillna(0))
    frame = pd.concat([table.frame for table in tables], ignore_index=True)
    return replace(tables[-1], frame=frame, origin=origin)


def as_one_sample(landings: Table) -> Table:
    """Return the classes of all periods' landings as one sample, for the code that drafts classes and keys.

    `count` is not fish here: it is positive wherever any fish or kg were entered. Empty grades are dropped, and empty
    length classes stay so as to leave no gaps.
    """
    frame = landings.frame.assign(count=landings.frame[AMOUNTS].astype(float).abs().sum(axis=1))
    if "grade" in frame:
        return replace(landings, frame=frame.loc[frame["count"] > 0, ["grade", "count"]])
    frame["count"] = frame.groupby(["lower", "upper"])["count"].transform("sum")
    classes = frame[["lower", "upper", "count"]].drop_duplicates().sort_values(["lower", "upper"])
    return replace(landings, frame=classes)


def refuse_overlap(table: Table) -> None:
    """Refuse length classes, sorted from short to long, of which one begins before the last has ended."""
    lower = table.frame["lower"].to_numpy()
    upper = table.frame["upper"].to_numpy()
    overlapping = np.flatnonzero(lower[1:] < upper[:-1] - _SAME_LIMIT)
    if overlapping.size:
        row = overlapping[0]
        one = f"{lower[row]:g}-{upper[row]:g}"
        other = f"{lower[row + 1]:g}-{upper[row + 1]:g}"
        raise InputError(say.CLASSES_DIFFER.format(place=table.place(table.frame.index[row + 1]), one=one, other=other))


def class_places(frame: pd.DataFrame, classes: Draft) -> NDArray[np.int_]:
    """Return the index of each row's `grade`, or `lower` limit, among the workbook's classes.

    It is -1 for an unknown grade, or a length below the first class. A length above the last class gets the last.
    """
    if "grade" in classes.inputs:
        places = {fold(name): place for place, name in enumerate(classes.inputs["grade"])}
        return np.array([places.get(fold(name), -1) for name in frame["grade"]], dtype=int)
    return np.searchsorted(classes.inputs["lower"], frame["lower"].clip(lower=0) + _SAME_LIMIT) - 1


def in_cells(landed: Landed, classes: Draft) -> tuple[Floats, Floats]:
    """Return the yellow tables of fish and of kg, as periods by classes.

    In a period with any figure in a table, a class without records is 0. Otherwise the row stays NaN. The kg are also
    NaN where only some of a cell's fish were weighed, or they would pass for the weight of all.
    """
    frame = landed.table.frame.astype(dict.fromkeys(AMOUNTS, float))
    rows = {when: row for row, when in enumerate(landed.periods)}
    frame = frame.assign(
        row=[rows[when] for when in periods_in(landed.table)],
        column=class_places(frame, classes),
        unweighed=(frame["count"] > 0) & frame["weight_kg"].isna(),
    )
    cells = frame[frame["column"] >= 0].groupby(["row", "column"])
    sums = cells[AMOUNTS].sum(min_count=1)
    # The kg of only some of a cell's fish would pass for the kg of them all.
    sums["weight_kg"] = sums["weight_kg"].mask(cells["unweighed"].any())
    class_count = len(classes.inputs["grade" if "grade" in classes.inputs else "lower"])

    def table_of(amounts: pd.Series) -> Floats:
        """Spread the sums over periods by classes, with 0 in the other cells of each period that has any."""
        table = np.full((len(landed.periods), class_count), np.nan)
        table[amounts.dropna().index.get_level_values("row")] = 0
        table[amounts.index.get_level_values("row"), amounts.index.get_level_values("column")] = amounts
        return table

    return table_of(sums["count"]), table_of(sums["weight_kg"])
