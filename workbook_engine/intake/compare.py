"""`compare`: its options as yellow cells, and back. A method takes part if its inputs are given."""

from typing import Any

from workbook_engine.errors import InputError
from workbook_engine.intake import classes, keys
from workbook_engine.intake.given import Draft, Given
from workbook_engine.intake.slice import recover_slicing, slicing_draft
from workbook_engine.layouts.case import Case
from workbook_engine.text import compare as say
from workbook_engine.text import intake, listed


def prepare(given: Given) -> Draft:
    typed_by = None if not given.has("key") else "grade" if "grade" in given.table("key").frame else "length"
    drafts: dict[str, Draft] = {}  # by the option that gave each
    methods: list[str] = []
    length_key = grade_key = None
    if given.has("lengths"):
        sample = classes.length_sample(given, "lengths")
        if typed_by == "length":
            drafts["--key"], length_key = keys.typed_key_draft(given, sample, "length"), "typed"
        else:
            drafts["--lengths"] = classes.length_draft(given, sample)
            length_key = given["key_rule"] if given.has("length_at_age") else None
        if given.has("linf", "k", "t0"):
            drafts["--linf"] = keys.growth_draft(given) | slicing_draft(given)
            methods.append("slice")
        methods += ["iterate-length"] if length_key else []
    if given.has("counts"):
        sample = classes.grade_sample(given)
        if typed_by == "grade":
            drafts["--key"], grade_key = keys.typed_key_draft(given, sample, "grade"), "typed"
        elif given.has("length_at_age"):
            drafts["--grades"], grade_key = classes.graded_by_size(given, sample), "probability"
        else:
            raise InputError(intake.KEY_OR_LENGTH_AT_AGE.format("compare --counts"))
        methods.append("iterate-grade")
    if not methods or (given.has("lengths") and methods == ["iterate-grade"]):
        raise InputError(say.NOTHING_TO_COMPARE)
    if {length_key, grade_key} - {None, "typed"}:
        drafts["--length-at-age"] = keys.length_at_age_draft(given)
    if given.has("ages") or not any("age" in draft.inputs for draft in drafts.values()):
        drafts["--ages"] = keys.age_draft(*given.need("ages"))
    _check_same_ages(drafts)
    settings = {"methods": methods, "length_key": length_key, "grade_key": grade_key, "iterations": given["iterations"]}
    joined = Draft(settings)
    for draft in drafts.values():
        joined |= draft
    return joined


def blank(given: Given) -> Draft:
    settings = {
        "methods": ["slice", "iterate-length", "iterate-grade"],
        "length_key": given["key_rule"],
        "grade_key": "probability",
        "grades": given["grade_rows"],
        **{name: given[name] for name in ("classes", "grade_unit", "iterations")},
    }
    return Draft(settings) | keys.age_draft(given["ages"]) | slicing_draft(given)


def recover(case: Case) -> dict[str, Any]:
    settings = case.settings
    options: dict[str, Any] = {"iterations": settings["iterations"]}
    if "classes" in settings:
        options["lengths"] = classes.recover_lengths(case)
    if "grades" in settings:
        options |= classes.recover_grades(case)
    if "slice" in settings["methods"]:
        options |= recover_slicing(case)
    if "key" in case.inputs:
        options["key"] = keys.recover_key(case, "grade" if settings["grade_key"] == "typed" else "length")
    if "mean" in case.inputs:
        options["length_at_age"] = keys.recover_length_at_age(case)
    if settings["length_key"] not in (None, "typed"):
        options["key_rule"] = settings["length_key"]
    if options.get("key") is None and options.get("length_at_age") is None:
        options["ages"] = keys.recover_ages(case)
    return options


def _check_same_ages(drafts: dict[str, Draft]) -> None:
    (first, ages), *others = (
        (flag, list(draft.inputs["age"])) for flag, draft in drafts.items() if "age" in draft.inputs
    )
    for flag, other in others:
        if other != ages:
            raise InputError(
                say.DIFFERENT_AGES.format(first, listed(f"{a:g}" for a in ages), flag, listed(f"{a:g}" for a in other))
            )
