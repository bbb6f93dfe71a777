"""The results of an earlier step as a later one's tables: pooled, or set side by side as catch at age."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.step1_project.project import Step
from workbook_engine.batching.step2_plan.entry import Entry, Part
from workbook_engine.batching.step2_plan.groups import Identity, identity, label
from workbook_engine.errors import InputError
from workbook_engine.options import Option
from workbook_engine.pipeline.step2_draft.earlier_results import provided_frame
from workbook_engine.records import GroupKey, fold, read_table
from workbook_engine.text import Note, Text, listed

_MOST_NAMED = 5


def pooled_parts(step: Step, option: Option, earlier: Sequence[Entry]) -> list[Part]:
    """A part for each group of `step`. One earlier workbook that failed fails its group, which would be short."""
    members: dict[Identity, list[Entry]] = defaultdict(list)
    keys: dict[Identity, GroupKey] = {}
    for entry in earlier:
        if step.scope.covers(entry.key, entry.step.grain):
            key = step.grain.holding(entry.key, entry.step.grain)
            members[identity(key)].append(entry)
            keys.setdefault(identity(key), key)
    return [_part(step, option, keys[group], entries) for group, entries in members.items()]


def matching_part(step: Step, option: Option, key: GroupKey, earlier: Sequence[Entry]) -> Part:
    """An estimate, such as length at age, from the earlier workbook whose group holds this one."""
    for entry in earlier:
        if identity(entry.step.grain.holding(key, step.grain)) == identity(entry.key):
            return _part(step, option, key, [entry])
    return Part(key, error=say.NO_EARLIER_WORKBOOK.format(option.name))


def _part(step: Step, option: Option, key: GroupKey, entries: Sequence[Entry]) -> Part:
    sources = tuple(entry.name for entry in entries)
    if failed := [entry.name for entry in entries if entry.made is None]:
        return Part(key, error=say.SOURCE_FAILED.format(listed(failed, _MOST_NAMED)), sources=sources)
    doubtful = [entry.name for entry in entries if entry.made and entry.made.cautioned]
    warnings = [Note("source_cautioned", say.SOURCE_CAUTIONED.format(listed(doubtful, _MOST_NAMED)))] * bool(doubtful)
    provenance = tuple(say.TAKEN_FROM.format(flag=option.flag, workbook=name) for name in sources)
    name = sources[0] if len(sources) == 1 else entries[0].step.name
    value: object
    try:
        if option.kind is None:
            value = _parameter(entries[0], option.name)
        elif option.kind == "catch":
            value = read_table("catch", _catch_at_age(step, entries), name=name)
            warnings += _uneven_years(step, entries)
        else:
            value = read_table(option.kind, _pooled([_provided(entry, option.kind) for entry in entries]), name=name)
    except InputError as error:
        return Part(key, error=error.text, sources=sources)
    sampled = any(entry.sampled for entry in entries)
    return Part(key, value, None, sources, provenance, tuple(warnings), sampled)


def _parameter(entry: Entry, name: str) -> float:
    assert entry.made is not None
    return float(entry.made.frame("parameters").set_index("name").loc[name, "value"])


def _provided(entry: Entry, kind: str) -> pd.DataFrame:
    assert entry.made is not None
    result = entry.step.method.provides[kind]
    if result not in entry.made.results:  # a sample that was raised, and not aged
        return entry.made.frame("lengths")[["lower", "upper", "count"]]
    return provided_frame(entry.made.frame(result), kind)


def _pooled(frames: list[pd.DataFrame]) -> pd.DataFrame:
    """Fish add up. Mean and SD of length are those of all the fish together."""
    if len(frames) == 1:
        return frames[0]
    rows = pd.concat(frames, ignore_index=True)
    classes = [rows[name] for name in ("age", "lower", "upper") if name in rows]
    pooled = rows["count"].groupby(classes, dropna=False).sum().to_frame()
    if all({"mean_cm", "sd_cm"} <= set(frame) for frame in frames):
        first, second = (
            (rows["count"] * moment).groupby(classes).sum() / pooled["count"].where(pooled["count"] > 0)
            for moment in (rows["mean_cm"], rows["mean_cm"] ** 2 + rows["sd_cm"] ** 2)
        )
        pooled = pooled.assign(mean_cm=first, sd_cm=np.sqrt((second - first**2).clip(lower=0)))
    return pooled.reset_index()


def _year(step: Step, entry: Entry) -> int | None:
    return step.timeline.holding(entry.key, entry.step.grain).year


def _catch_at_age(step: Step, entries: Sequence[Entry]) -> pd.DataFrame:
    frames = []
    for entry in entries:
        if entry.sampled:
            raise InputError(say.NOT_RAISED.format(entry.step.name))
        if "age" not in (frame := _provided(entry, "counts")):
            raise InputError(say.NOT_AGED.format(entry.name))
        frames.append(frame[["age", "count"]].assign(year=_year(step, entry)))
    by_year = pd.concat(frames).pivot_table("count", index="year", columns="age", aggfunc="sum", fill_value=0.0)
    return by_year.rename_axis(columns=None).reset_index()


def _uneven_years(step: Step, entries: Sequence[Entry]) -> list[Note]:
    """A year that lacks a market, a season or an age would pass for a year of small catches."""
    parts: dict[int | None, set[object]] = defaultdict(set)
    oldest: dict[float, GroupKey] = {}
    for entry in entries:
        key = entry.key
        parts[_year(step, entry)].add((key.period.partition("-")[2], fold(key.market), fold(key.species)))
        oldest.setdefault(_provided(entry, "counts")["age"].max(), key)
    found: dict[str, Text] = {}
    fullest = max(map(len, parts.values()))
    if short := [year for year, present in parts.items() if len(present) < fullest]:
        found["years_uneven"] = say.YEARS_UNEVEN.format(years=listed(short), most=fullest)
    if len(oldest) > 1:
        ages = listed(say.AGE_IN.format(age=age, group=label(key)) for age, key in sorted(oldest.items()))
        found["ages_uneven"] = say.AGES_UNEVEN.format(ages)
    return [Note(code, text) for code, text in found.items()]
