"""This module lets a method's own `prepare`, `blank` and `recover` serve it when it is a part of a larger workbook."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given
from workbook_engine.frame.joining import Stage
from workbook_engine.options import Option
from workbook_engine.records import Table


class PartGiven(Given):
    """This is what one part sees of the options: those of the whole, under those that the whole supplies for it.

    A supplied value of None hides an option. Notes, warnings and the record of what was used stay those of the whole.
    """

    def __init__(self, whole: Given, options: Sequence[Option], supplied: Mapping[str, Any]) -> None:
        vars(self).update(vars(whole))
        lacking = {option.name: option for option in options if not whole.takes(option.name)}
        self._declared = {**self._declared, **lacking}
        values = {**self._values, **supplied}
        self._values = {name: value for name, value in values.items() if value is not None}
        self._supplied = supplied

    def table(self, name: str, kind: str | None = None, *, unclassed: bool = False) -> Table:
        """Return the option's table. A supplied one is kept out of the workbook's list of input files."""
        supplied = self._supplied.get(name)
        if isinstance(supplied, Table):
            return supplied
        return super().table(name, kind, unclassed=unclassed)


def within(stage: Stage, draft: Draft) -> Draft:
    """Return a part's draft under the names that it has in the whole workbook."""
    return Draft(
        settings={stage.prefix + name: value for name, value in draft.settings.items()},
        inputs={stage.prefix + name: value for name, value in draft.inputs.items()},
    )


def as_if_typed(case: Case) -> Case:
    """Return a part's case with what it is fed among its inputs, as its `recover` expects to find them."""
    inputs = dict(case.inputs)
    for name, source in case.feeds.items():
        inputs[name] = source.values
        if source.or_older is not None:
            inputs[name + OR_OLDER] = source.or_older
    return replace(case, inputs=inputs, feeds={})
