"""Landings by period and class: from records, from the workbook that they are added to, and into yellow cells.

Between these they are a table with `year`, `part`, a class, `count` and `weight_kg`, where NaN is an empty cell.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats
from workbook_engine.errors import InputError
from workbook_engine.fishery import words as common
from workbook_engine.fishery.period_samples import PeriodSamples
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR, period_name
from workbook_engine.records import Grouping, Table, fold, group_counts
from workbook_engine.records.samples import words as picking
from workbook_engine.records.samples.grouped_samples import PeriodKind
from workbook_engine.records.samples.tally import ClassKind
from workbook_engine.text import listed

When = tuple[int, int]  # year and part
AMOUNTS = ["count", "weight_kg"]
_SAME_LIMIT = 1e-6  # cm
_APRIL = 4


def recorded(given: Given, by: ClassKind, means: Table, earlier: Case | None) -> Table:
    """The periods of one market and species. A table with the attribute `period` is in that form already."""
    whole = given.table("counts")
    if ("grade" if by == "grade" else "lower") not in whole.frame:
        raise InputError((common.NEEDS_GRADES if by == "grade" else common.NEEDS_LENGTHS).format(place=whole.place()))
    if "period" in whole.frame.attrs:
        return whole
    if "year" not in whole.frame:
        raise InputError(say.NEEDS_YEARS.format(place=whole.place()))
    period: PeriodKind = given["period"] or ("year" if whole.year_start in (None, 1) else "fiscal-year")
    start = (earlier and earlier.whole("year_start")) or whole.year_start or _APRIL
    grouping = group_counts([whole], period=period, year_start=start, classes=by, grades=means)
    own = PeriodSamples(grouping, period, start).stacked(_of_one_stock(given, grouping, earlier), means)
    notes = (*whole.notes, *own.notes)
    warnings = (*whole.warnings, *own.warnings)
    given.tables["counts"] = replace(own, name=whole.name, sha256=whole.sha256, notes=notes, warnings=warnings)
    return given.tables["counts"]


def _of_one_stock(given: Given, grouping: Grouping, earlier: Case | None) -> list[int]:
    """Next year's records are taken for the same market and species as this year's."""
    keys = dict(enumerate(group.key for group in grouping.groups))
    place = grouping.tables[0].place()
    several = []
    for role in ("market", "species"):
        names = sorted({getattr(key, role) for key in keys.values()})
        kept = earlier.choice(role) if earlier and any(names) else ""
        if wanted := (given[role] or kept):
            keys = {at: key for at, key in keys.items() if fold(getattr(key, role)) == fold(wanted) or not any(names)}
            if not keys:
                refusal = picking.NO_SUCH_SAMPLE if given[role] else say.ANOTHER_STOCK
                raise InputError(picking.AT.format(place, refusal.format(flag=role, value=wanted, found=listed(names))))
        elif len(names) > 1:
            several.append(picking.FLAG_CHOICES.format(flag=role, values=listed(names, 40)))
        if name := (wanted or names[0]):
            given.sample_names[role] = name
    if several:
        raise InputError(picking.AT.format(place, picking.SEVERAL_SAMPLES.format(choices=listed(several))))
    return list(keys)


def typed_periods(case: Case) -> dict[int, When]:
    """The period of each row that names one."""
    year = np.asarray(case.inputs["year"], dtype=float)
    part = np.asarray(case.inputs.get("part", np.ones(len(year))), dtype=float)
    return {int(row): (int(year[row]), int(part[row])) for row in np.flatnonzero(~np.isnan(year + part))}


def typed(case: Case) -> Table:
    """What a workbook has, blanks and all. Landings that could not be put back in their place are refused."""
    fish = np.asarray(case.inputs["fish"], dtype=float)
    kg = np.asarray(case.inputs.get("kg", np.full(fish.shape, np.nan)), dtype=float)
    periods = typed_periods(case)
    kind = case.choice("period")
    filled = ~(np.isnan(fish) & np.isnan(kg))
    names = ("grade",) if case.choice("by") == "grade" else ("lower", "upper")
    classes = pd.DataFrame({name: case.inputs[name] for name in names})
    classes = classes[(classes.notna() & (classes != "")).all(axis=1)]
    landed = np.nan_to_num(fish) + np.nan_to_num(kg) != 0
    if undated := [row + 1 for row in np.flatnonzero(landed.any(axis=1)) if row not in periods]:
        raise InputError(say.TYPED_UNDATED.format(listed(undated)))
    if unnamed := [column + 1 for column in np.flatnonzero(landed.any(axis=0)) if column not in classes.index]:
        raise InputError(say.TYPED_UNNAMED.format(listed(unnamed)))
    whens = list(periods.values())
    if twice := [period_name(kind, *when) for when in dict.fromkeys(whens) if whens.count(when) > 1]:
        raise InputError(say.REPEATED_PERIOD.format(listed(twice)))
    if names == ("grade",) and (repeats := classes["grade"][classes["grade"].map(fold).duplicated()]).size:
        raise InputError(say.TYPED_GRADE_TWICE.format(listed(repeats)))
    rows = [
        classes.assign(year=year, part=part, count=fish[row, classes.index], weight_kg=kg[row, classes.index])
        for row, (year, part) in periods.items()
        if filled[row].any()
    ]
    if rows:
        frame = pd.concat(rows, ignore_index=True)
    else:
        frame = pd.DataFrame(columns=[*names, "year", "part", *AMOUNTS])
    return Table("counts", frame, say.THE_WORKBOOK[case.lang], "")


def periods_in(table: Table) -> list[When]:
    return [(int(year), int(part)) for year, part in zip(table.frame["year"], table.frame["part"], strict=True)]


def together(tables: list[Table]) -> Table:
    """Each row keeps the place that it came from, for messages."""
    origins = (table.origin.reindex(table.frame.index) for table in tables)
    origin = pd.concat(
        [one.assign(file=one.get("file", table.name)) for one, table in zip(origins, tables, strict=True)],
        ignore_index=True,
    )
    frame = pd.concat([table.frame for table in tables], ignore_index=True)
    return replace(
        tables[-1], frame=frame, origin=origin.assign(sheet=origin["sheet"].fillna(""), row=origin["row"].fillna(0))
    )


def as_one_sample(landings: Table) -> Table:
    """The classes that the landings are in, for the drafts of a single sample."""
    frame = landings.frame.assign(count=landings.frame[AMOUNTS].astype(float).abs().sum(axis=1))
    if "grade" in frame:
        return replace(landings, frame=frame.loc[frame["count"] > 0, ["grade", "count"]])
    frame["count"] = frame.groupby(["lower", "upper"])["count"].transform("sum")
    classes = frame[["lower", "upper", "count"]].drop_duplicates().sort_values(["lower", "upper"])
    return replace(landings, frame=classes)


def refuse_overlap(sample: Table) -> None:
    lower, upper = (sample.frame[end].to_numpy() for end in ("lower", "upper"))
    for at in np.flatnonzero(lower[1:] < upper[:-1] - _SAME_LIMIT):
        one, other = (f"{lower[row]:g}-{upper[row]:g}" for row in (at, at + 1))
        raise InputError(
            say.CLASSES_DIFFER.format(place=sample.place(sample.frame.index[at + 1]), one=one, other=other)
        )


def in_cells(landings: Table, periods: list[When], classes: Draft) -> tuple[Floats, Floats]:
    """Fish and kg, periods by classes. A class that a period's records do not name had none."""
    frame = landings.frame.astype(dict.fromkeys(AMOUNTS, float))
    if "grade" in classes.inputs:
        columns = {fold(name): at for at, name in enumerate(classes.inputs["grade"])}
        column = np.array([columns.get(fold(name), -1) for name in frame["grade"]], dtype=int)
    else:
        column = np.searchsorted(classes.inputs["lower"], frame["lower"].clip(lower=0) + _SAME_LIMIT) - 1
    rows = {when: at for at, when in enumerate(periods)}
    frame = frame.assign(row=[rows[when] for when in periods_in(landings)], column=column)[column >= 0]
    cells = frame.assign(unweighed=(frame["count"] > 0) & frame["weight_kg"].isna()).groupby(["row", "column"])
    sums = cells[AMOUNTS].sum(min_count=1)
    sums["weight_kg"] = sums["weight_kg"].mask(cells["unweighed"].any())
    size = len(classes.inputs["grade" if "grade" in classes.inputs else "lower"])

    def table_of(amounts: pd.Series) -> Floats:
        table = np.full((len(periods), size), np.nan)
        table[amounts.dropna().index.get_level_values("row")] = 0
        table[amounts.index.get_level_values("row"), amounts.index.get_level_values("column")] = amounts
        return table

    return table_of(sums["count"]), table_of(sums["weight_kg"])


def every_period(kind: str, first: When, last: When) -> range:
    """Their serial numbers, from which `divmod` gives year and part less 1."""
    parts = IN_A_YEAR[kind]
    return range(first[0] * parts + first[1] - 1, last[0] * parts + last[1])
