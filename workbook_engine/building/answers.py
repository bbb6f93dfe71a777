"""Reasons for accepting cautions are written into a workbook's yellow rows, beside the cautions' numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from workbook_engine.book import Role
from workbook_engine.building import words as say
from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.answers import LONGEST_REASON, NUMBER_INPUT, REASON_INPUT, ROWS_SETTING, USUAL_ROWS
from workbook_engine.frame.cautions.passing import cautions_of
from workbook_engine.frame.layout import Layout, lay_out
from workbook_engine.options.common import ACCEPT
from workbook_engine.text import Note

Key = int | str  # a caution's number, or the code of every caution that is meant
Accept = Mapping[Any, str] | Sequence[str] | str | None


@dataclass(frozen=True)
class Answered:
    """This is a case with reasons written in for its cautions, and the keys that matched no caution."""

    case: Case
    unmatched: list[Key]  # those that name no raised caution

    @property
    def warnings(self) -> list[Note]:
        return [Note("answer_lapsed", say.NO_SUCH_CAUTION.format(key)) for key in self.unmatched]


def reasons_in(accept: Accept) -> dict[Key, str]:
    """Return the reasons given in the option `accept`, keyed by each caution's number or code.

    `accept` is a mapping, or one or more texts such as `48213=The market was closed`.
    """
    if accept is None:
        return {}
    if isinstance(accept, Mapping):
        accept = [f"{key}={reason}" for key, reason in accept.items()]
    return dict(ACCEPT.parse(accept))


def typed_answers(case: Case) -> dict[int, str]:
    """Return the reasons for accepting cautions that are typed in a workbook, keyed by caution number.

    A row that lacks its number or its reason is skipped.
    """
    rows = zip(case.inputs.get(NUMBER_INPUT, ()), case.inputs.get(REASON_INPUT, ()), strict=False)
    complete_rows = [(int(number), str(reason)) for number, reason in rows if np.isfinite(number) and reason.strip()]
    return dict(reversed(complete_rows))  # as in the sheet, the first row for a number holds


def with_answers(case: Case, reasons: Mapping[int, str] | Mapping[Key, str]) -> Answered:
    """Return the case with `reasons` for accepting its cautions, in place of any reasons that it had.

    A key is one caution's number, or a code that stands for every caution with that code. Keys that match no raised
    caution are returned beside the case, to be warned of. With no `reasons` the case is unchanged.
    """
    if not reasons:
        return Answered(case, [])
    layout = lay_out(_without_answers(case))
    cautions = cautions_of(layout)
    reason_by_number: dict[int, str] = {}
    unmatched: list[Key] = []
    for key, reason in reasons.items():
        numbers = [caution.number for caution in cautions if key in (caution.number, caution.code)]
        if numbers and len(reason) > LONGEST_REASON:
            raise InputError(say.LONG_REASON.format(key=key, length=len(reason), most=LONGEST_REASON))
        reason_by_number |= dict.fromkeys(numbers, reason)
        if not numbers:
            unmatched.append(key)
    solved_case = _as_solved(_without_answers(case), layout)
    return Answered(_with_rows(solved_case, reason_by_number), unmatched)


def _without_answers(case: Case) -> Case:
    """Return the case without its yellow rows of caution numbers and reasons, or the setting that counts them."""
    settings = {name: value for name, value in case.settings.items() if name != ROWS_SETTING}
    inputs = {name: value for name, value in case.inputs.items() if name not in (NUMBER_INPUT, REASON_INPUT)}
    return replace(case, settings=settings, inputs=inputs)


def _as_solved(case: Case, layout: Layout) -> Case:
    """Keep the pink numbers, which no answer changes, so that they are not solved a second time."""
    pink = {block.name: block.values for block in layout.book.with_role(Role.SOLVED)}
    return replace(case, solved=pink) if pink else case


def _with_rows(case: Case, reasons: Mapping[int, str]) -> Case:
    """Return the case with a yellow row for each caution number and reason, padded with empty rows.

    The number of rows becomes a setting only if more than the usual number are needed.
    """
    rows = max(len(reasons), USUAL_ROWS)
    spare = rows - len(reasons)
    inputs = {NUMBER_INPUT: [*reasons, *[np.nan] * spare], REASON_INPUT: [*reasons.values(), *[""] * spare]}
    settings = {ROWS_SETTING: rows} if rows > USUAL_ROWS else {}
    return replace(case, settings={**case.settings, **settings}, inputs={**case.inputs, **inputs})
