"""Turn the options of `compare` into yellow cells, and yellow cells back into options."""

from functools import reduce

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, length_at_age_draft, recover_ages, recover_length_at_age
from workbook_engine.fishery.classes import inputs as classes
from workbook_engine.fishery.inputs import GROWTH, MEASURED, SLICING
from workbook_engine.fishery.key import inputs as keys
from workbook_engine.fishery.key import words as key_words
from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.methods.age_length_key.inputs_aged import aged_draft, own_aged_fish, recover_aged
from workbook_engine.methods.cohort_modes.inputs import cohorts_draft, recover_cohorts
from workbook_engine.methods.compare import words as say
from workbook_engine.methods.mixture.inputs import mixture_draft, start_on_curve
from workbook_engine.methods.mixture.numerics import free_parameters
from workbook_engine.text import Text, listed

_CURVE = GROWTH.needed
_BY_LENGTH_KEY = {"iterate-length", "least-squares-length"}
_BY_GRADE_KEY = {"iterate-grade", "least-squares-grade"}
_BY_CURVE = {"slice", "cohort-modes"}
_OF_THE_PAPER = ("slice", "iterate-length", "iterate-grade")


def prepare(given: Given) -> Draft:
    """Return the settings and yellow cells for every method whose inputs are given.

    The settings `length_key` and `grade_key` are "typed", the rule that makes the key from length at age, or None where
    no method needs it. All the tables must have the same ages, and the oldest is a plus group if any says so.
    """
    typed_by = _key_typed_by(given)
    methods = _at_hand(given, typed_by)
    length_key = None
    if methods & _BY_LENGTH_KEY:
        length_key = "typed" if typed_by == "length" else given["key_rule"]
    grade_key = None
    if methods & _BY_GRADE_KEY:
        grade_key = "typed" if typed_by == "grade" else "probability"

    drafts = _table_drafts(given, methods, length_key, grade_key)
    or_older = any(np.any(draft.inputs.get("age" + OR_OLDER, False)) for draft in drafts.values())
    ages = age_draft(_same_ages(drafts) or given.need("ages")[0], or_older=or_older)
    draft = reduce(Draft.__or__, drafts.values()) | ages

    left_out = _unworkable(given, methods, draft)
    methods -= set(left_out)
    has_length_at_age = "mean" in draft.inputs
    if "mixture" in methods and not has_length_at_age:
        # The setting says that the workbook has the curve's cells too, which only slicing and cohort modes bring.
        draft |= start_on_curve(given, draft.inputs["age"]) | Draft({"start_on_curve": bool(methods & _BY_CURVE)})
    settings = {
        "length_key": length_key,
        "grade_key": grade_key,
        "iterations": given["iterations"],
        "methods": [name for name in say.NAMES if name in methods],
        "only": given.has("only"),
    }
    if left_out:
        settings["left_out"] = left_out
    return draft | ages | Draft(settings) | _of_single_methods(given, methods)


def blank(given: Given) -> Draft:
    """Return the settings of a template, which by default has the three methods that the paper compares."""
    methods = set(given["only"] or _OF_THE_PAPER)
    settings = {
        "methods": [name for name in say.NAMES if name in methods],
        "only": True,
        "length_key": given["key_rule"] if methods & _BY_LENGTH_KEY else None,
        "grade_key": "probability" if methods & _BY_GRADE_KEY else None,
        "iterations": given["iterations"],
    }
    if methods - _BY_GRADE_KEY:
        settings["classes"] = given["classes"]
    if methods & _BY_GRADE_KEY:
        settings |= {"grades": given["grade_rows"], "grade_unit": given["grade_unit"], "weighed": True}
    if "age-length-key" in methods:
        settings["gap_rounds"] = 0
    draft = Draft(settings) | age_draft(given["ages"])
    if "slice" in methods:
        draft |= SLICING.draft(given)
    return draft


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again.

    Under the setting `start_on_curve`, the mixture's starting lengths are left out, to be made from the curve again.
    """
    settings = case.settings
    methods = set(case.choices("methods"))
    options: Options = {"only": settings["methods"] if settings["only"] else None}
    if "classes" in settings:
        options["lengths"] = classes.recover_lengths(case)
    if "grades" in settings:
        options |= classes.recover_grades(case)
    if "key" in case.inputs:
        options["key"] = keys.recover_key(case, "grade" if settings["grade_key"] == "typed" else "length")
    if "mean" in case.inputs and not settings.get("start_on_curve"):
        options["length_at_age"] = recover_length_at_age(case)
    if settings["length_key"] not in (None, "typed"):
        options["key_rule"] = settings["length_key"]
    if options.get("key") is None and options.get("length_at_age") is None:
        options["ages"] = recover_ages(case)
    if "slice" in methods:
        options |= (GROWTH | SLICING).recover(case)
    if "age-length-key" in methods:
        options |= recover_aged(case)
    if "mixture" in methods:
        options |= {"sd": settings["mixture_sd"], **MEASURED.recover(case)}
    if "cohort-modes" in methods:
        options |= GROWTH.recover(case) | recover_cohorts(case)
    return options | {"iterations": settings["iterations"]}


def _key_typed_by(given: Given) -> str | None:
    """Return whether the rows of `--key` are "grade" or "length", or None if there is no such table."""
    if not given.has("key"):
        return None
    if "grade" in given.table("key").frame:
        return "grade"
    return "length"


def _table_drafts(given: Given, methods: set[str], length_key: str | None, grade_key: str | None) -> dict[str, Draft]:
    """Read the tables that `methods` need, and return their drafts by command-line flag.

    The flags let an error name two tables whose ages clash. `length_key` and `grade_key` are "typed" for a key that is
    given as a table, the rule for making it from length at age, or None if it is not needed.
    """
    drafts: dict[str, Draft] = {}
    if grade_key == "typed":
        drafts["--key"] = keys.typed_key_draft(given, classes.grade_sample(given), "grade")
    elif grade_key:
        drafts["--key"] = classes.graded_by_size(given, classes.grade_sample(given))
    makes_a_key = any(rule not in (None, "typed") for rule in (length_key, grade_key))
    if makes_a_key or ("mixture" in methods and given.has("length_at_age")):
        drafts["--length-at-age"] = length_at_age_draft(given)
    if given.has("ages"):
        drafts["--ages"] = age_draft(given["ages"])
    if methods - _BY_GRADE_KEY:
        drafts["--lengths"] = _lengths(given, methods, length_key, _same_ages(drafts))
    return drafts


def _at_hand(given: Given, typed_by: str | None) -> set[str]:
    """Return the names of the methods to compare: those that the given inputs allow, narrowed by `--only`.

    `typed_by` says whether the rows of `--key` are "grade" or "length", and is None without a key. An error is raised
    if `--only` names a method that lacks its inputs or, without `--only`, if no method can use a table of fish that was
    given.
    """
    methods: set[str] = set()
    has_sizes = given.has("length_at_age")
    has_curve = given.has(*_CURVE)
    if given.has("lengths"):
        needs = {
            "slice": has_curve,
            **dict.fromkeys(_BY_LENGTH_KEY, has_sizes or typed_by == "length"),
            "mixture": has_sizes or has_curve,
            "age-length-key": given.has("aged"),
            "cohort-modes": given.has("sd_inf", "sd_rate"),
        }
        methods = {name for name, is_met in needs.items() if is_met}
    if given.has("counts") and (has_sizes or typed_by == "grade"):
        methods |= _BY_GRADE_KEY
    if only := given["only"]:
        if lacking := [say.TO_TYPE[name] for name in only if name not in methods]:
            raise InputError(say.LACKS_INPUTS.format(listed(lacking)) + say.WHAT_EACH_NEEDS)
        return set(only)
    if given.has("counts") and not methods & _BY_GRADE_KEY:
        raise InputError(key_words.KEY_OR_LENGTH_AT_AGE.format("compare --counts"))
    if not methods or (given.has("lengths") and methods == _BY_GRADE_KEY):
        raise InputError(say.NOTHING_TO_COMPARE + say.WHAT_EACH_NEEDS)
    return methods


def _lengths(given: Given, methods: set[str], key: str | None, ages: list[float] | None) -> Draft:
    """Return the yellow cells of the length classes, with a typed key and the aged fish where methods need them.

    Aged fish may add classes at either end. Beside a typed key that is refused, since it has no rows for them.
    """
    all_lengths = given.table("lengths")
    sample = classes.length_sample(given, "lengths")
    if key == "typed":
        draft = keys.typed_key_draft(given, sample, "length")
    else:
        draft = classes.length_draft(given, sample)
    if "age-length-key" not in methods:
        return draft
    with_aged = aged_draft(given, own_aged_fish(given, all_lengths), sample, draft, draft.inputs.get("age", ages))
    if key == "typed" and with_aged.settings["classes"] != draft.settings["classes"]:
        raise InputError(say.AGED_OUTSIDE_KEY.format(given.table("aged").name, given.table("key").name))
    return draft | with_aged


def _unworkable(given: Given, methods: set[str], draft: Draft) -> list[str]:
    """Return the methods that cannot run on these data, so that they are left out of the comparison.

    Least squares by grade and the mixture need enough classes for their unknowns. A mixture that starts on the growth
    curve also needs its youngest age to be above t0. With `--only`, such a method is refused instead.
    """
    ages = draft.settings["ages"]
    unworkable = {}
    if "least-squares-grade" in methods and draft.settings["grades"] < ages:
        unworkable["least-squares-grade"] = say.TOO_FEW_CLASSES
    if "mixture" in methods and draft.settings["classes"] <= free_parameters(ages, given["sd"]):
        unworkable["mixture"] = say.TOO_FEW_CLASSES
    if "mixture" in methods and "mean" not in draft.inputs and draft.inputs["age"][0] <= given.need("t0")[0]:
        unworkable["mixture"] = say.BEFORE_T0
    for name, reason in unworkable.items():
        if given.has("only"):
            raise InputError(reason.format(say.TO_TYPE[name]))
    return list(unworkable)


def _of_single_methods(given: Given, methods: set[str]) -> Draft:
    """Return the settings and figures that only some of the methods take, such as the growth curve."""
    draft = Draft()
    if methods & _BY_CURVE:
        draft |= GROWTH.draft(given)
    if "slice" in methods:
        draft |= SLICING.draft(given)
    if "mixture" in methods:
        draft |= mixture_draft(given["sd"]) | MEASURED.draft(given)
    if "cohort-modes" in methods:
        draft |= cohorts_draft(given)
    return draft


def _same_ages(drafts: dict[str, Draft]) -> list[float] | None:
    """Return the ages of the tables, or None if none has any. Refuse two tables whose ages differ."""

    def in_words(ages: list[float]) -> Text:
        return listed(f"{age:g}" for age in ages)

    found = [(flag, list(draft.inputs["age"])) for flag, draft in drafts.items() if "age" in draft.inputs]
    if not found:
        return None
    (first_flag, first_ages), *others = found
    for flag, ages in others:
        if ages != first_ages:
            raise InputError(say.DIFFERENT_AGES.format(first_flag, in_words(first_ages), flag, in_words(ages)))
    return first_ages
