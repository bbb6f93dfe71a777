"""A method's `inputs` module stands between its options and its yellow cells. Any part of it may be absent."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields

import pandas as pd

from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.method import Method
from workbook_engine.frame.plain import Plain


@dataclass(frozen=True)
class _InputsModule:
    """These are the names that a method's `inputs` module may define, with defaults that do nothing."""

    PLAIN: Plain = field(default_factory=Plain)
    ADDED_TO: Sequence[str] = ()
    prepare: Callable[[Given], Draft] = lambda _: Draft()
    blank: Callable[[Given], Draft] = lambda _: Draft()
    recover: Callable[[Case], Options] = lambda _: {}
    provide: Callable[[str, Case, Mapping[str, pd.DataFrame]], pd.DataFrame | None] = lambda *_: None


def prepare(method: Method, given: Given) -> Draft:
    """Check that the tables fit together, and make the settings and yellow cells of them."""
    inputs = _inputs_of(method)
    own = inputs.prepare(given)  # first, so that a missing table is named before a number
    return inputs.PLAIN.draft(given) | own


def blank(method: Method, given: Given) -> Draft:
    """Return the settings and preset cells of an empty template, from the template's options."""
    inputs = _inputs_of(method)
    return inputs.PLAIN.blank(given) | inputs.blank(given)


def recover(method: Method, case: Case) -> Options:
    """Return the options that would give `case`, by which `fill` keeps what was typed."""
    inputs = _inputs_of(method)
    return inputs.PLAIN.recover(case) | inputs.recover(case)


def provide(method: Method, kind: str, case: Case, results: Mapping[str, pd.DataFrame]) -> pd.DataFrame | None:
    """Return the results as a table of `kind` for a later method, or None if a result will do as it stands."""
    return _inputs_of(method).provide(kind, case, results)


def added_to(method: Method) -> Sequence[str]:
    """Return the names of the table options whose new rows `fill` adds to those already in the workbook.

    Any other table that is given to `fill` replaces the workbook's own.
    """
    return _inputs_of(method).ADDED_TO


def _inputs_of(method: Method) -> _InputsModule:
    defined = vars(method.load("inputs"))
    return _InputsModule(**{part.name: defined[part.name] for part in fields(_InputsModule) if part.name in defined})
