"""Turn the options of `series` into yellow cells, and back. New records are added to those that a workbook has."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import length_at_age_draft, recover_length_at_age
from workbook_engine.fishery.classes.inputs import graded_by_size, length_draft
from workbook_engine.fishery.inputs import WEIGHT
from workbook_engine.fishery.key import words as about_keys
from workbook_engine.fishery.key.inputs import typed_key_draft
from workbook_engine.fishery.key.inputs_with_counts import blank_keyed
from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import LIMITS
from workbook_engine.methods.series import inputs_landings as landings
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.inputs_landings import When
from workbook_engine.methods.series.inputs_offered import provide as provide
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR, period_name
from workbook_engine.records import Table, fold
from workbook_engine.records.samples.tally import ClassKind
from workbook_engine.text import Note, listed

PLAIN = Plain(settings=("iterations",))
ADDED_TO = ("counts",)
_SPARE_ROWS = {1: 3, 4: 4, 12: 12}  # by the periods in a year
_TEMPLATE_ROWS = {1: 30, 4: 36, 12: 36}
_TEMPLATE_CLASSES = {"grade": 20, "length": 45}
# The axes of each input that may have spare rows or columns.
_AXES = {
    **dict.fromkeys(("year", "part", "checked"), ("periods",)),
    **dict.fromkeys(("fish", "kg"), ("periods", "classes")),
    **dict.fromkeys(("grade", "lower", "upper", "grade_begins", "mean_kg"), ("classes",)),
    **dict.fromkeys(("age", "age" + OR_OLDER, "mean", "sd"), ("ages",)),
    "key": ("classes", "ages"),
}


def prepare(given: Given) -> Draft:
    earlier: Case | None = given["earlier"] if given.takes("earlier") else None
    if earlier is None:
        given.need("counts")
    given.not_both("key", "length_at_age")
    if not given.has("key", "length_at_age"):
        raise InputError(about_keys.KEY_OR_LENGTH_AT_AGE.format(given.method))
    by = given["by"] or _classes_at_hand(given)
    means = _mean_weights(given, earlier) if by == "grade" else {}
    known = Table("grades", pd.DataFrame({"grade": list(means), "mean_kg": list(means.values())}), "", "")
    if given.has("counts"):
        new = landings.recorded(given, by, known, earlier)
    else:
        new = None
    kind = new.frame.attrs["period"] if new else given["period"]
    old = _kept_landings(given, earlier, new, kind, by) if earlier else None
    tables = [table for table in (old, new) if table and len(table.frame)]
    if not tables:
        given.need("counts")
    both = landings.together(tables)

    classes = _classes_and_key(given, landings.as_one_sample(both), by)
    periods = _periods(given, kind, both, earlier)
    fish, kg = landings.in_cells(both, periods, classes)
    inputs: dict[str, Any] = {"year": [year for year, _ in periods], "fish": fish, "kg": kg}
    inputs["checked"] = _checked(given, kind, periods, earlier, _unchanged(earlier, new))
    if by == "grade":
        inputs["mean_kg"] = [means.get(fold(name), np.nan) for name in classes.inputs["grade"]]
    elif given.has(*WEIGHT.needed):
        inputs |= WEIGHT.draft(given).inputs
    if IN_A_YEAR[kind] > 1 and given["linked"]:
        raise InputError(say.LINKED_NEEDS_YEARS)
    inputs |= {"part": [part for _, part in periods]} if IN_A_YEAR[kind] > 1 else {"linked": int(given["linked"])}
    settings = {
        "period": kind,
        "periods": _rows(given, kind, len(periods), earlier, new),
        "weighed": by == "grade" or not np.isnan(kg).all(),
        "year_start": (new.frame.attrs["year_start"] if new else earlier and earlier.whole("year_start"))
        if kind == "fiscal-year"
        else 0,
        **{
            role: given.sample_names.get(role, earlier.choice(role) if earlier else "")
            for role in ("market", "species")
        },
    }
    return _with_room(classes | Draft(settings, inputs), earlier)


def blank(given: Given) -> Draft:
    kind = given["period"]
    by = given["by"]
    settings = {
        "period": kind,
        "periods": given["periods"] or _TEMPLATE_ROWS[IN_A_YEAR[kind]],
        "weighed": by == "grade",
    }
    settings["grades" if by == "grade" else "classes"] = given["classes"] or _TEMPLATE_CLASSES[by]
    return blank_keyed(given) | Draft(settings, {"linked": 0})


def recover(case: Case) -> Options:
    """All but the landings and what goes with them, which `prepare` takes from the workbook itself."""
    by = case.choice("by")
    rule = case.choice("key")
    unit = case.choice("grade_unit")
    options: Options = {"by": by, "period": case.choice("period"), "linked": bool(case.inputs.get("linked", 0) > 0)}
    if unit:
        options["grades"] = entered_rows({"grade": case.inputs["grade"], f"min_{unit}": case.inputs["grade_begins"]})
    if unit == "kg" or by == "length":
        options |= WEIGHT.recover(case)
    if rule == "typed":
        return options | {"key": _typed_key(case, by)}
    return options | {"length_at_age": recover_length_at_age(case), "key_rule": rule}


def _typed_key(case: Case, by: str) -> Table | None:
    """Cell for cell, be it in shares, percent or counts. The workbook's own checks judge it."""
    cells = np.asarray(case.inputs["key"], dtype=float)
    ages = np.asarray(case.inputs["age"], dtype=float)
    used = ~np.isnan(cells).all(axis=0)
    classes = {name: case.inputs[name] for name in (("grade",) if by == "grade" else ("lower", "upper"))}
    frame = entered_rows(classes | dict(zip(ages[used].tolist(), cells.T[used], strict=True)))
    if frame is None or not used.any():
        return None
    frame.attrs["plus_group"] = bool(np.any(case.inputs.get("age" + OR_OLDER, False) & used))
    frame.attrs["ages_are_sound"] = np.unique(ages[used & ~np.isnan(ages)]).size == used.sum()
    return Table("key", frame, say.THE_WORKBOOK[case.lang], "")


def _classes_at_hand(given: Given) -> ClassKind:
    columns = given.table("key" if given.has("key") else "counts").frame
    if "grade" in columns and (given.has("grades") or "lower" not in columns):
        return "grade"
    return "length"


def _mean_weights(given: Given, earlier: Case | None) -> dict[str, float]:
    """By folded name: those that were typed, and over them those of the grades table."""
    sources: list[Mapping[str, Any]] = [earlier.inputs] if earlier else []
    sources += [dict(given.table("grades").frame.items())] if given.has("grades") else []
    pairs = (zip(one["grade"], one["mean_kg"], strict=True) for one in sources if "mean_kg" in one)
    return {fold(name): float(kg) for pair in pairs for name, kg in pair if name and kg > 0}


def _kept_landings(given: Given, earlier: Case, new: Table | None, kind: str, by: str) -> Table:
    """A period that is given again is replaced whole."""
    old = landings.typed(earlier)
    was = earlier.choice("period")
    alike = IN_A_YEAR[was] == IN_A_YEAR[kind]
    theirs = landings.periods_in(old)
    ours = set(landings.periods_in(new) if new else [])
    kept = [when not in ours if alike else when[0] not in {year for year, _ in ours} for when in theirs]
    if any(kept) and (not alike or by != earlier.choice("by")):
        raise InputError(say.OTHER_FORM.format(period=was, by=earlier.choice("by")))
    if any(kept) and was != kind and new:
        given.warnings.append(Note("years_mixed", say.YEARS_MIXED))
    for sentence, whens in ((say.ADDED, ours - set(theirs)), (say.REPLACED, ours & set(theirs))):
        given.notes += [sentence.format(listed(period_name(kind, *when) for when in sorted(whens)))] * bool(whens)
    return replace(old, frame=old.frame[np.array(kept, dtype=bool)])


def _classes_and_key(given: Given, sample: Table, by: str) -> Draft:
    if given.has("key"):
        if not given.table("key").frame.attrs.get("ages_are_sound", True):
            raise InputError(say.TYPED_AGES)
        draft = typed_key_draft(given, sample, by) | Draft({"key": "typed"})
    else:
        if by == "grade" and given["key_rule"] == "density":
            raise InputError(about_keys.DENSITY_NEEDS_LENGTHS)
        if by == "length":
            landings.refuse_overlap(sample)
        if by == "grade":
            draft = graded_by_size(given, sample)
        else:
            draft = length_draft(given, sample)
        draft |= length_at_age_draft(given) | Draft({"key": given["key_rule"]})
    inputs = {name: value for name, value in draft.inputs.items() if name in (*_AXES, *WEIGHT.needed)}
    return Draft({**draft.settings, "by": by}, inputs)


def _periods(given: Given, kind: str, both: Table, earlier: Case | None) -> list[When]:
    """From the first to the last. One with no records gets an empty row, so that the chart shows the gap."""
    named = set(landings.periods_in(both))
    if earlier and IN_A_YEAR[earlier.choice("period")] == IN_A_YEAR[kind]:
        named |= set(landings.typed_periods(earlier).values())
    serials = landings.every_period(kind, min(named), max(named))
    if len(serials) > LIMITS["years"]:
        first, last = (period_name(kind, *when) for when in (min(named), max(named)))
        raise InputError(say.TOO_MANY.format(first=first, last=last, most=LIMITS["years"]))
    periods = [(serial // IN_A_YEAR[kind], serial % IN_A_YEAR[kind] + 1) for serial in serials]
    if missing := [when for when in periods if when not in named]:
        text = say.NO_RECORDS_FOR.format(listed((period_name(kind, *when) for when in missing), 8))
        if (
            len(missing) < IN_A_YEAR[kind]
            or len(missing) < len(named) * (IN_A_YEAR[kind] > 1)
            or not given.has("counts")
        ):
            given.notes.append(text)  # a closed season
        else:
            given.warnings.append(Note("periods_missing", text))
    return periods


def _unchanged(earlier: Case | None, new: Table | None) -> set[When]:
    """The periods whose landings the new records leave as they were."""
    if earlier is None:
        return set()

    def totals(table: Table) -> dict[Any, Any]:
        amounts = table.frame.astype(dict.fromkeys(landings.AMOUNTS, float)).groupby(["year", "part"])[landings.AMOUNTS]
        return {when: tuple(sums) for when, sums in amounts.sum().round(6).iterrows()}

    before = totals(landings.typed(earlier))
    after = before | (totals(new) if new else {})
    return {when for when in before if before[when] == after[when]}


def _checked(given: Given, kind: str, periods: list[When], earlier: Case | None, unchanged: set[When]) -> list[float]:
    """A period whose landings have changed is to be looked at again."""
    names = [period_name(kind, *when) for when in periods]
    wanted = {name.strip() for one in given["checked"] or () for name in re.split("[,、，]", one)}
    if unknown := sorted(wanted - set(names)):
        raise InputError(say.NO_SUCH_PERIOD.format(listed(unknown), first=names[0], last=names[-1]))
    if earlier:
        typed = landings.typed_periods(earlier).items()
        wanted |= {
            period_name(kind, *when) for row, when in typed if earlier.inputs["checked"][row] > 0 and when in unchanged
        }
    return [1 if name in wanted else np.nan for name in names]


def _rows(given: Given, kind: str, used: int, earlier: Case | None, new: Table | None) -> int:
    """A workbook keeps its size until new periods leave it no spare row."""
    spare = given["spare_rows"]
    if spare is None and new and new.frame.attrs.get("regenerated"):  # nobody types into it
        return used
    if spare is None and earlier:
        size = earlier.whole("periods")
        had = len(landings.typed_periods(earlier))
        if used < size or used == size == had:
            return size
    return min(used + (_SPARE_ROWS[IN_A_YEAR[kind]] if spare is None else spare), LIMITS["years"])


def _with_room(draft: Draft, earlier: Case | None) -> Draft:
    """Spare rows, and the spare classes and ages that the workbook had."""
    classes = "grades" if draft.settings["by"] == "grade" else "classes"
    sizes = {name: max(draft.settings[name], earlier.whole(name) if earlier else 0) for name in (classes, "ages")}
    along = {"periods": draft.settings["periods"], "classes": sizes[classes], "ages": sizes["ages"]}

    def padded(name: str, values: Any) -> object:
        empty, kind = {"grade": ("", object), "age" + OR_OLDER: (False, bool)}.get(name, (np.nan, float))
        cells = np.full([along[axis] for axis in _AXES[name]], empty, dtype=kind)
        cells[tuple(map(slice, np.shape(values)))] = values
        return cells

    return draft | Draft(sizes, {name: padded(name, one) for name, one in draft.inputs.items() if name in _AXES})
