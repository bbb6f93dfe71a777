"""`size-limit`: its options as yellow cells, and back."""

from typing import Any

from workbook_engine.intake.classes import recover_numbers
from workbook_engine.intake.given import Draft, Given
from workbook_engine.layouts.case import Case

_NEEDED = ("total_decay", "fishing_decay", "growth", "first_length", "years_protected")
_OPTIONAL = ("cv", "se_k", "se_m", "se_g", "rho_km", "rho_kg", "rho_mg", "sd")


def prepare(given: Given) -> Draft:
    given.need(*_NEEDED)
    return blank(given) | Draft(inputs={name: given[name] for name in (*_NEEDED, *_OPTIONAL)})


def blank(given: Given) -> Draft:
    return Draft({"years": given["years"]})


def recover(case: Case) -> dict[str, Any]:
    return recover_numbers(case, *_NEEDED, *_OPTIONAL) | {"years": case.settings["years"]}
