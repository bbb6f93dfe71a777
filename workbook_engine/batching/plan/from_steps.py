"""The results of an earlier step become a later one's tables: pooled, or set side by side as catch at age."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.entry import Entry, Part
from workbook_engine.batching.plan.groups import Identity, identity, label
from workbook_engine.batching.plan.travelling import Travelling
from workbook_engine.batching.project.project import Step
from workbook_engine.batching.run.worker import figures_digest
from workbook_engine.building import words as building
from workbook_engine.building.earlier_results import as_table
from workbook_engine.errors import InputError
from workbook_engine.fishery.period_samples import part_of
from workbook_engine.options import Option
from workbook_engine.records import GroupKey, Table
from workbook_engine.records.coverage.carried import Carried, passed_on
from workbook_engine.text import Note, Text, listed

_MOST_NAMED = 5


def pooled_parts(step: Step, option: Option, earlier: Sequence[Entry], travelling: Travelling) -> list[Part]:
    """Return a part for each group of `step`. An earlier workbook that failed fails its group."""
    members: dict[Identity, list[Entry]] = defaultdict(list)
    keys: dict[Identity, GroupKey] = {}
    for entry in earlier:
        if step.scope.covers(entry.key, entry.step.grain):
            key = step.grain.holding(entry.key, entry.step.grain)
            members[identity(key)].append(entry)
            keys.setdefault(identity(key), key)
    return [_part(step, option, keys[group], entries, travelling) for group, entries in members.items()]


def matching_part(step: Step, option: Option, key: GroupKey, earlier: Sequence[Entry], travelling: Travelling) -> Part:
    """Return an estimate, such as length at age, from the earlier workbook whose group holds this one."""
    for entry in earlier:
        if identity(entry.step.grain.holding(key, step.grain)) == identity(entry.key):
            return _part(step, option, key, [entry], travelling)
    return Part(key, error=say.NO_EARLIER_WORKBOOK.format(option.name))


def _part(step: Step, option: Option, key: GroupKey, entries: Sequence[Entry], travelling: Travelling) -> Part:
    """Make the value of one option from the earlier workbooks of its group.

    An option that is no table takes a parameter of a growth curve. Counts for a workbook of many periods are stacked,
    and any other table is pooled. If an earlier workbook failed or its results do not serve, the part holds the error.
    """
    sources = tuple(entry.name for entry in entries)
    failed = [entry.name for entry in entries if entry.made is None]
    if failed:
        return Part(key, error=say.SOURCE_FAILED.format(listed(failed, _MOST_NAMED)), sources=sources)
    name = sources[0] if len(sources) == 1 else entries[0].step.name
    value: object
    warnings: Sequence[Note]
    try:
        if option.kind is None:
            value = _parameter(entries[0], option.name)
            warnings = _own_cautions(entries)
        elif option.kind == "counts" and step.spans_periods:
            value = _period_by_period(step, entries, name)
            warnings = _own_cautions(entries)
        else:
            frame, warnings = _one_frame(step, option.kind, key, entries, travelling)
            value = as_table(option.kind, frame, name)
    except InputError as error:
        return Part(key, error=error.text, sources=sources)
    return Part(
        key=key,
        value=value,
        sources=sources,
        provenance=tuple(say.TAKEN_FROM.format(flag=option.label, workbook=source) for source in sources),
        warnings=tuple(warnings),
        sampled=any(entry.sampled for entry in entries),
    )


def _own_cautions(entries: Sequence[Entry]) -> list[Carried]:
    """Return the earlier workbooks' cautions, to pass on beside a value that cannot carry them itself."""
    return [one for entry in entries if entry.made for one in passed_on(entry.made.cautions, entry.name)]


def _one_frame(
    step: Step, kind: str, key: GroupKey, entries: Sequence[Entry], travelling: Travelling
) -> tuple[pd.DataFrame, list[Note]]:
    """Pool the earlier workbooks' tables of one `kind`, and return the frame and warnings about pooling.

    The frame's `attrs` carry their notes, warnings and cautions on to the later workbook.
    """
    offered = [_offered(step, entry, kind) for entry in entries]
    carried, last_year = travelling.gathered(kind, key, entries, offered)
    frames = [_within(step, frame, last_year) for frame in offered]
    frame = _pooled(frames)
    warnings = []
    if kind == "catch":
        frame = _every_age_in_every_year(frame)
        warnings = [*_uneven_ages(entries, frames), *_unmark_thin_plus_group(frame)]
    for remark_kind in ("notes", "warnings"):
        remarks = (tuple(line) for one in offered for line in one.attrs.get(remark_kind, ()))
        frame.attrs[remark_kind] = list(dict.fromkeys(remarks))
    frame.attrs["carried"] = [one.as_json() for one in carried]
    if any(one.attrs.get("through_key") for one in offered):  # a VPA's checks allow for the noise of such ages
        frame.attrs["through_key"] = True
    return frame, warnings


def _parameter(entry: Entry, name: str) -> float:
    """Return one parameter of a fitted growth curve."""
    assert entry.made is not None
    return float(entry.made.frame("parameters").set_index("name").loc[name, "value"])


def _offered(step: Step, entry: Entry, kind: str) -> pd.DataFrame:
    """Return an earlier workbook's results as a table of `kind`.

    If it has no such table, its numbers at age serve as the catch of its year. A sample that was not raised to the
    landings is refused as a catch.
    """
    assert entry.made is not None
    if kind == "catch" and entry.sampled:
        raise InputError(say.NOT_RAISED.format(entry.step.name))
    offered_kind = kind if kind in entry.step.method.provides else "counts"
    frame = entry.made.offered(offered_kind)
    if isinstance(frame, Text):
        raise InputError(building.UNUSABLE_WORKBOOK.format(path=entry.name, reason=frame))
    if offered_kind == kind:
        return frame
    if "age" not in frame:
        raise InputError(say.NOT_AGED.format(entry.name))
    year = step.timeline.holding(entry.key, entry.step.grain).year
    catch = frame[["age", "plus", "count"]].assign(year=year)
    # What is said of this period's workbook is about this year alone.
    catch.attrs = frame.attrs | {"carried": [{"years": [year], **one} for one in frame.attrs.get("carried", ())]}
    return catch


def _period_by_period(step: Step, entries: Sequence[Entry], name: str) -> Table:
    """Stack the workbooks' counts, a period each, in the form that `PeriodSamples` gives records."""
    keys = (step.timeline.holding(entry.key, entry.step.grain) for entry in entries)
    frames = (
        _offered(step, entry, "counts").assign(year=key.year, part=part_of(key))
        for entry, key in zip(entries, keys, strict=True)
    )
    frame = pd.concat(frames, ignore_index=True).assign(weight_kg=np.nan)
    frame.attrs = {"period": step.timeline.period, "year_start": step.timeline.year_start, "regenerated": True}
    table = Table(kind="counts", frame=frame, name=name, sha256="", notes=(say.HASH_IS_OF_FIGURES,))
    return replace(table, sha256=figures_digest(table))


def _within(step: Step, frame: pd.DataFrame, last_year: int | None) -> pd.DataFrame:
    """Keep the years from the step's `from` to `last_year`."""
    if "year" not in frame:
        return frame
    first_year, _ = step.scope.years(step.timeline)
    return frame[frame["year"].between(first_year or -np.inf, last_year or np.inf)]


def _pooled(frames: list[pd.DataFrame]) -> pd.DataFrame:
    """Pool several workbooks' tables. Fish add up, and means and the SD of length are those of all fish together."""
    if len(frames) == 1:
        return frames[0]
    rows = pd.concat(frames, ignore_index=True)
    classes = [rows[name] for name in ("year", "age", "lower", "upper") if name in rows]
    pooled = rows["count"].groupby(classes, dropna=False).sum().to_frame()

    def mean_of(values: pd.Series) -> pd.Series:
        """Return each class's mean weighted by fish, over the rows that have a value."""
        fish = rows["count"].where(values.notna()).groupby(classes).sum()
        return (rows["count"] * values).groupby(classes).sum() / fish.where(fish > 0)

    if all({"mean_cm", "sd_cm"} <= set(frame) for frame in frames):
        # The variance is the mean square less the squared mean, and a row's mean square is its mean² + SD².
        mean_cm = mean_of(rows["mean_cm"])
        mean_square = mean_of(rows["mean_cm"] ** 2 + rows["sd_cm"] ** 2)
        pooled = pooled.assign(mean_cm=mean_cm, sd_cm=np.sqrt((mean_square - mean_cm**2).clip(lower=0)))
    if "mean_kg" in rows:
        pooled["mean_kg"] = mean_of(rows["mean_kg"])
    pooled = pooled.reset_index()
    if "plus" in rows:
        pooled["plus"] = (pooled["age"] == pooled["age"].max()) & rows["plus"].any()
    return pooled


def _every_age_in_every_year(catch: pd.DataFrame) -> pd.DataFrame:
    """Fill in a catch of 0 for each age that a year's workbook lacks."""
    counts = catch.pivot_table("count", index="year", columns="age", aggfunc="sum", fill_value=0.0).stack()
    whole = counts.reset_index(name="count")
    whole.attrs = catch.attrs
    return whole.assign(plus=whole["age"].isin(catch["age"][catch["plus"]]))


def _unmark_thin_plus_group(catch: pd.DataFrame) -> list[Note]:
    """Unmark the plus group in `catch`, in place, if a VPA could not use it, and warn if it held fish.

    A VPA splits a plus group by the catches of the two oldest ages, so both must be above 0 in every year.
    """
    is_of_two_oldest = catch["age"].isin(np.unique(catch["age"])[-2:])
    if (catch["count"][is_of_two_oldest] > 0).all():
        return []
    fish_in_plus_group = catch["count"][catch["plus"]].sum()
    catch["plus"] = False
    if not fish_in_plus_group:
        return []
    return [Note("plus_group_dropped", say.PLUS_GROUP_DROPPED.format(catch["age"].max()))]


def _uneven_ages(entries: Sequence[Entry], frames: Sequence[pd.DataFrame]) -> list[Note]:
    """Warn if the workbooks end at different ages, since an age that one lacks would pass for no catch."""
    group_ending_at: dict[float, GroupKey] = {}
    for entry, frame in zip(entries, frames, strict=True):
        if len(frame):
            group_ending_at.setdefault(frame["age"].max(), entry.key)
    if len(group_ending_at) < 2:
        return []
    ages = listed(say.AGE_IN.format(age=age, group=label(key)) for age, key in sorted(group_ending_at.items()))
    return [Note("ages_uneven", say.AGES_UNEVEN.format(ages))]
