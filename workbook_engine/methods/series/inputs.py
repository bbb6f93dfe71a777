"""Turn the options of `series` into yellow cells, and back. New records are added to those that a workbook has."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import recover_length_at_age
from workbook_engine.fishery.coverage.inputs import coverage_draft
from workbook_engine.fishery.coverage.new_records import APRIL
from workbook_engine.fishery.inputs import WEIGHT
from workbook_engine.fishery.key.inputs_with_counts import blank_keyed
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.series import inputs_landings as landings
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series import words_aged, words_keys
from workbook_engine.methods.series.inputs_aged import AgedRecords, aged_records
from workbook_engine.methods.series.inputs_aged_cells import aged_draft, aged_key_draft
from workbook_engine.methods.series.inputs_keys import key_draft, key_numbers, length_at_age_key_draft, recover_keys
from workbook_engine.methods.series.inputs_landings import Landed, When
from workbook_engine.methods.series.inputs_offered import provide as provide
from workbook_engine.methods.series.inputs_room import with_room
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR
from workbook_engine.records import Table, fold
from workbook_engine.records.samples.tally import ClassKind
from workbook_engine.text import listed

PLAIN = Plain(settings=("iterations",))
ADDED_TO = ("counts", "aged", "total_catch")
_TEMPLATE_ROWS = {1: 30, 4: 36, 12: 36}  # by the periods in a year
_TEMPLATE_CLASSES = {"grade": 20, "length": 45}
_TEMPLATE_AGED_ROWS = {"grade": 240, "length": 500}
_OF_ONE_SAMPLE = ("landed", "measured", "aged")  # inputs that the drafts of a single sample bring, and a series lacks


def prepare(given: Given) -> Draft:
    """Return the settings and yellow cells of a workbook built from tables, or of an `earlier` one that they join.

    `earlier` is the case of the workbook that `fill` adds to. Landings are required, and so is a source for the key:
    `--key`, `--length-at-age` or aged fish.
    """
    earlier: Case | None = given["earlier"] if given.takes("earlier") else None
    if earlier is None:
        given.need("counts")
    given.not_both("key", "length_at_age")
    has_key_of_aged = given.has("aged") or (earlier is not None and earlier.choice("key") == "aged")
    if not (given.has("key", "length_at_age") or has_key_of_aged):
        raise InputError(words_aged.NEEDS_A_KEY.format(given.method))

    by = given["by"] or _classes_at_hand(given)
    mean_weights = _mean_weights(given, earlier) if by == "grade" else {}
    landed = landings.gathered(given, earlier, by, mean_weights)
    aged = aged_records(given, earlier, landed, by)
    draft = _classes_and_keys(given, landed, aged, by, mean_weights, earlier)
    draft |= key_numbers(given, landed, draft.settings["key"], earlier)
    draft |= _landings(given, landed, draft, by, mean_weights, earlier)
    if aged is not None:
        draft |= aged_draft(given, aged, landed, draft)
    draft |= _linking(given, landed, has_aged=aged is not None)
    draft = with_room(given, draft, landed, earlier)
    years = draft.inputs["year"]
    in_a_year = IN_A_YEAR[landed.kind]
    coverage = coverage_draft(given, landed.covered, years, earlier, in_a_year=in_a_year, year_start=landed.year_start)
    return draft | coverage


def blank(given: Given) -> Draft:
    """Return the settings of a template, and the few yellow cells that it has filled in.

    Several keys are refused with length at age, which gives only one.
    """
    kind = given["period"]
    by = given["by"]
    source = given["key_from"]
    if source == "length-at-age" and given["keys"] > 1:
        raise InputError(words_keys.ONE_FROM_LENGTHS)
    kg_first = given["landings"] == "kg"
    settings = {
        "period": kind,
        "periods": given["periods"] or _TEMPLATE_ROWS[IN_A_YEAR[kind]],
        "grades" if by == "grade" else "classes": given["classes"] or _TEMPLATE_CLASSES[by],
        "weighed": by == "grade" or kg_first,
        "kg_first": kg_first,
        "keys": given["keys"],
        "aged_rows": given["aged_rows"] or 0,
        "year_start": APRIL if kind == "fiscal-year" else 0,
    }
    if source == "aged":
        settings |= {"key": "aged", "grade_unit": "", "aged_rows": given["aged_rows"] or _TEMPLATE_AGED_ROWS[by]}
    return blank_keyed(given) | Draft(settings, {"linked": 0, "key_weight": given["key_weight"]})


def recover(case: Case) -> Options:
    """Return the options behind a workbook, but for the landings and aged fish, which `prepare` takes from it.

    The setting `key` is "typed", "aged", or the rule by which the key is made from length at age.
    """
    by = case.choice("by")
    key_source = case.choice("key")
    limit_unit = case.choice("grade_unit")  # of the grades' lower limits, and "" if they have none
    options: Options = {"by": by, "period": case.choice("period"), "linked": bool(case.inputs.get("linked", 0) > 0)}
    if case.whole("aged_rows"):
        options |= Plain(numbers=("key_weight",)).recover(case)
    if limit_unit:
        limits = {"grade": case.inputs["grade"], f"min_{limit_unit}": case.inputs["grade_begins"]}
        options["grades"] = entered_rows(limits)
    if limit_unit == "kg" or by == "length":
        options |= WEIGHT.recover(case)
    if key_source == "typed":
        options["key"] = recover_keys(case)
    elif key_source != "aged":
        options |= {"length_at_age": recover_length_at_age(case), "key_rule": key_source}
    return options


def _classes_at_hand(given: Given) -> ClassKind:
    """Tell whether the landings go by grade or by length, from the columns of `--key` or else of `--counts`.

    A table with both a grade and a length goes by grade only if `--grades` is given.
    """
    columns = given.table("key" if given.has("key") else "counts").frame
    if "grade" in columns and (given.has("grades") or "lower" not in columns):
        return "grade"
    return "length"


def _mean_weights(given: Given, earlier: Case | None) -> dict[str, float]:
    """Return the grades' mean weights by folded name: those that were typed, and over them those of `--grades`."""
    sources: list[Any] = []
    if earlier:
        sources.append(earlier.inputs)
    if given.has("grades"):
        sources.append(given.table("grades").frame)
    means: dict[str, float] = {}
    for source in sources:
        if "mean_kg" in source:
            pairs = zip(source["grade"], source["mean_kg"], strict=True)
            means |= {fold(name): float(kg) for name, kg in pairs if name and kg > 0}
    return means


def _classes_and_keys(
    given: Given, landed: Landed, aged: AgedRecords | None, by: str, means: Mapping[str, float], earlier: Case | None
) -> Draft:
    """Return the classes, the ages, and the cells of the keys or of what they are made from."""
    sample = landings.as_one_sample(landed.table)
    if given.has("key"):
        draft = key_draft(given, sample, by, means)
    elif given.has("length_at_age"):
        draft = length_at_age_key_draft(given, sample, by)
    else:
        assert aged is not None
        draft = aged_key_draft(given, sample, aged, means, earlier)
    inputs = {name: cells for name, cells in draft.inputs.items() if name not in _OF_ONE_SAMPLE}
    return Draft({**draft.settings, "by": by}, inputs)


def _landings(
    given: Given, landed: Landed, classes: Draft, by: str, means: Mapping[str, float], earlier: Case | None
) -> Draft:
    """Return the periods with their fish and kg, and what turns the one into the other.

    The setting `kg_first` puts the table of kg at the top, if more cells have kg than fish or it stood there before.
    `weighed` gives the workbook a table of kg at all, which one by grade always has.
    """
    fish, kg = landings.in_cells(landed, classes)
    inputs: dict[str, Any] = {
        "year": [year for year, _ in landed.periods],
        "fish": fish,
        "kg": kg,
        "checked": _checked(given, landed, earlier),
    }
    if IN_A_YEAR[landed.kind] > 1:
        inputs["part"] = [part for _, part in landed.periods]
    if by == "grade":
        inputs["mean_kg"] = [means.get(fold(name), np.nan) for name in classes.inputs["grade"]]
    elif given.has(*WEIGHT.needed):
        inputs |= WEIGHT.draft(given).inputs

    is_mostly_kg = bool(np.sum(kg > 0) > np.sum(fish > 0))
    kg_first = is_mostly_kg or (earlier is not None and earlier.flag("kg_first"))
    settings = {
        "period": landed.kind,
        "year_start": landed.year_start,
        "weighed": by == "grade" or kg_first or not np.isnan(kg).all(),
        "kg_first": kg_first,
        **landed.names,
    }
    return Draft(settings, inputs)


def _linking(given: Given, landed: Landed, *, has_aged: bool) -> Draft:
    """Return the yellow cell that switches the linked estimate on or off, if the workbook can have one.

    Linking needs yearly periods and no aged fish, so `--linked` is refused otherwise.
    """
    is_yearly = IN_A_YEAR[landed.kind] == 1
    if given["linked"] and not is_yearly:
        raise InputError(say.LINKED_NEEDS_YEARS)
    if given["linked"] and has_aged:
        raise InputError(words_aged.NOT_WITH_LINKED)
    if is_yearly and not has_aged:
        return Draft(inputs={"linked": int(given["linked"])})
    return Draft()


def _checked(given: Given, landed: Landed, earlier: Case | None) -> list[float]:
    """Return the yellow column that marks with 1 the periods that staff have checked.

    Those are the periods of `--checked`, and those marked in the `earlier` workbook whose total fish and kg are
    unchanged. New landings thus clear a period's mark.
    """
    names = [landed.name(when) for when in landed.periods]
    checked_names = {name.strip() for one in given["checked"] or () for name in re.split("[,、，]", one)}
    unknown = sorted(checked_names - set(names))
    if unknown:
        raise InputError(say.NO_SUCH_PERIOD.format(listed(unknown), first=names[0], last=names[-1]))
    if earlier:
        old_totals = _totals(landings.typed(earlier))
        new_totals = _totals(landed.table)
        for row, when in landings.typed_periods(earlier).items():
            was_checked = earlier.inputs["checked"][row] > 0
            is_unchanged = when in old_totals and old_totals[when] == new_totals.get(when)
            if was_checked and is_unchanged:
                checked_names.add(landed.name(when))
    return [1 if name in checked_names else np.nan for name in names]


def _totals(table: Table) -> dict[When, tuple[float, ...]]:
    """Return each period's fish and kg, rounded so that equal sums compare equal."""
    amounts = table.frame.astype(dict.fromkeys(landings.AMOUNTS, float))
    sums = amounts.groupby(["year", "part"])[landings.AMOUNTS].sum().round(6)
    return dict(zip(sums.index, map(tuple, sums.to_numpy()), strict=True))
