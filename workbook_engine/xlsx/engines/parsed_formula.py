"""One formula is worked out here by the parser and the functions of the `formulas` library.

Parsing is slow, so formulas that differ only in their references are parsed once. This leans on the library's tokens:
its version is capped, and a test holds every allowed function to its value.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple

from formulas import CELL, Parser, Ranges
from formulas.errors import FormulaError
from formulas.functions import COMPILING
from formulas.tokens.operand import Error, Operand, Range

from workbook_engine.xlsx.formula_text import rewritten

_UNKNOWN_NAME = Error.errors["#NAME?"]


class _Constant(NamedTuple):
    value: Any


class _Read(NamedTuple):
    """This stands for one of the formula's references, by its place among them."""

    number: int


class _Call(NamedTuple):
    """This applies a function or an operator to the last results before it."""

    function: Callable[..., Any]
    argument_count: int
    extras: tuple[Any, ...]  # the library's names for what goes before the arguments, such as the formula's own cell


_Step = _Constant | _Read | _Call


def run(formula: str, read: Sequence[Any], own_cell: Ranges) -> Any:
    """Return the result of `formula` in `own_cell`, given what each of its references has `read`.

    A function that the library lacks makes the whole result #NAME?, so that no IFERROR can pass off its second
    argument as the answer.
    """
    try:
        return _result_of(_steps_of(_with_numbered_references(formula)), read, own_cell)
    except NotImplementedError:
        return _UNKNOWN_NAME


def _result_of(steps: list[_Step], read: Sequence[Any], own_cell: Ranges) -> Any:
    """Take the steps in turn. Each call replaces its arguments, which are the latest results, by its own result."""
    extras = {CELL: own_cell, COMPILING: False}
    results: list[Any] = []
    for step in steps:
        if isinstance(step, _Constant):
            results.append(step.value)
        elif isinstance(step, _Read):
            results.append(read[step.number])
        else:
            first_argument = len(results) - step.argument_count
            arguments = [*(extras[name] for name in step.extras), *results[first_argument:]]
            results[first_argument:] = [step.function(*arguments)]
    (result,) = results
    if isinstance(result, Ranges):
        return result.value
    return result


def _with_numbered_references(formula: str) -> str:
    """Put A1 in place of the first reference, A2 in place of the second, and so on.

    Formulas that differ only in their references then have one text, and `_step_for` reads the row as the reference's
    place among them.
    """
    rows = count(1)
    return rewritten(formula, lambda _: f"A{next(rows)}")


@lru_cache(maxsize=2**13)
def _steps_of(formula: str) -> list[_Step]:
    """Parse a formula whose references are numbered into steps, with each call after its arguments."""
    _, recorder = _RecordingParser().ast("=" + formula)
    return recorder.steps


class _Recorder:
    """The parser hands its tokens to this in the order in which they are worked out, and checks its length."""

    def __init__(self, match: object) -> None:
        self.steps: list[_Step] = []
        self._result_count = 0

    def __len__(self) -> int:
        return self._result_count

    def append(self, token: Any) -> None:
        """Note down the step for one token."""
        step = _step_for(token)
        if isinstance(step, _Call):
            self._result_count -= step.argument_count
        if self._result_count < 0:
            raise FormulaError(token.source)
        self._result_count += 1
        self.steps.append(step)

    def finish(self) -> None:
        """Do nothing, since each step is complete when it is noted down."""


class _RecordingParser(Parser):  # type: ignore[misc]
    ast_builder = _Recorder


def _step_for(token: Any) -> _Step:
    """Turn one of the library's tokens into a step."""
    if isinstance(token, Range):
        is_a_name = token.has_is_reference
        return _Constant(_UNKNOWN_NAME) if is_a_name else _Read(int(token.get_r1) - 1)
    if isinstance(token, Operand):
        return _Constant(token.compile())
    compiled = token.compile()
    if isinstance(compiled, dict):  # the library's form for a function that may take more than its arguments
        return _Call(compiled["function"], token.get_n_args, tuple(compiled.get("extra_inputs", ())))
    return _Call(compiled, token.get_n_args, ())
