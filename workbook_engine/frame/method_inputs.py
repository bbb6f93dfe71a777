"""A method's `inputs` module, between its options and its yellow cells. Any part of it may be absent."""

from typing import Any

from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.method import Method
from workbook_engine.frame.plain import Plain


def prepare(method: Method, given: Given) -> Draft:
    """Check that the tables fit together, and make the settings and yellow cells of them."""
    own: Draft = _own(method, "prepare", given, Draft())  # first, so that a missing table is named before a number
    return _plain(method).draft(given) | own


def blank(method: Method, given: Given) -> Draft:
    """Size a template."""
    return _plain(method).blank(given) | _own(method, "blank", given, Draft())


def recover(method: Method, case: Case) -> Options:
    """The options that would give `case`, by which `fill` keeps what was typed."""
    return _plain(method).recover(case) | _own(method, "recover", case, {})


def _plain(method: Method) -> Plain:
    return getattr(method.load("inputs"), "PLAIN", Plain())


def _own(method: Method, name: str, argument: Given | Case, otherwise: Any) -> Any:
    function = getattr(method.load("inputs"), name, None)
    if function:
        return function(argument)
    return otherwise
