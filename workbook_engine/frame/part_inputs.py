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
    """These are the options as one part of a larger workbook sees them: the user's, overridden by `supplied`.

    `supplied` holds what the larger method sets for the part, and None there hides an option. Notes, warnings and the
    record of used options are shared with `whole`.
    """

    def __init__(self, whole: Given, options: Sequence[Option], supplied: Mapping[str, Any]) -> None:
        vars(self).update(vars(whole))  # the same lists, sets and dicts, so that what the part records reaches `whole`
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
    """Return a part's draft with the stage's prefix on every name, as the whole workbook saves them."""
    return Draft(
        settings={stage.prefix + name: value for name, value in draft.settings.items()},
        inputs={stage.prefix + name: value for name, value in draft.inputs.items()},
    )


def as_if_typed(case: Case) -> Case:
    """Return a part's case with the values from earlier parts entered as ordinary inputs.

    A method's `recover` reads only `inputs`, and would otherwise miss them.
    """
    inputs = dict(case.inputs)
    for name, source in case.feeds.items():
        inputs[name] = source.values
        if source.or_older is not None:
            inputs[name + OR_OLDER] = source.or_older
    return replace(case, inputs=inputs, feeds={})
