"""This finds the saved values that do not follow from their formulas."""

import math
import re
import zlib
from collections import defaultdict
from dataclasses import dataclass

from workbook_engine.book.address import Cell
from workbook_engine.book.compare import CANCELLATION_FLOOR, RELATIVE_TOLERANCE, UNDERFLOW_FLOOR, ErrorValue
from workbook_engine.checking.any_workbook.calculator import Calculator
from workbook_engine.checking.any_workbook.engine_limits import is_doubtful
from workbook_engine.checking.any_workbook.runnable import APPROXIMATE
from workbook_engine.checking.graph.dependencies import Mask
from workbook_engine.checking.graph.forms import Form
from workbook_engine.xlsx.cells import Stored

_APPROXIMATE_TOLERANCE = 1e-5
_LAST_DIGITS = 4e-14  # Excel compares, and LibreOffice saves, 15 digits
_TELLING_JUMP = 0.01  # of the difference from the saved value
_ENOUGH_PROOF = 30  # cells of one form
_EQUALITY = re.compile(r'("(?:[^"]|"")*")|<>|(?<![<>])=')


@dataclass(frozen=True)
class Compared:
    """This is what comparing the saved values has found. A `Mask` is a set of the cells in `graph.dependencies`."""

    checked: Mask  # the formulas whose saved value could be judged
    stale: dict[Cell, Stored]  # with the value that each should have
    differing: Mask  # those, and the formulas that differ because of them
    set_aside: Mask  # they differ, but the engine or the last digit may be why
    fresh: dict[Cell, Stored]  # the values of all that differ, worked out from the constants


def compare_saved_values(calculator: Calculator, engine: str) -> Compared:
    """Find the saved values that do not follow from their formulas.

    The whole workbook is recalculated from its typed cells. Each formula that differs is then tried alone on its
    precedents' saved values, which separates a stale cell from those that merely inherit its difference.
    """
    book = calculator.book
    graph = calculator.graph
    recalculated = calculator.chained(calculator.can_chain, engine)
    calculator.worked_out = {
        cell: recalculated[cell] for cell in graph.listed(calculator.unsaved & calculator.can_chain)
    }
    differing = []
    for cell, value in recalculated.items():
        saved = book.sheets[cell.sheet].values.get((cell.row, cell.column), value)
        if saved != value and not is_same(value, saved):
            differing.append(cell)
    to_try_alone = [*differing, *graph.listed(calculator.can_run & ~calculator.can_chain)]
    forms = {cell: book.sheets[cell.sheet].forms[cell.row, cell.column] for cell in to_try_alone}
    alone = calculator.each_alone(forms, engine)
    differing_by_form: dict[Form, list[Cell]] = defaultdict(list)
    for cell in forms:
        if not is_same(alone[cell], calculator.value(cell)):
            differing_by_form[forms[cell]].append(cell)
    # Where the first cells of a form all prove to be out of date, the rest need not be tried so hard.
    first_of_each_form = [cell for cells in differing_by_form.values() for cell in cells[:_ENOUGH_PROOF]]
    proven, unsure = _tried(calculator, first_of_each_form, alone, engine)
    rest = []
    for cells in differing_by_form.values():
        if proven.issuperset(cells[:_ENOUGH_PROOF]):
            proven.update(cells)
        else:
            rest += cells[_ENOUGH_PROOF:]
    more_proven, more_unsure = _tried(calculator, rest, alone, engine)
    stale = {cell: alone[cell] for cell in proven | more_proven}
    set_aside = graph.mask(unsure | more_unsure)
    following = graph.mask(differing) & graph.downstream(graph.mask(stale)) & ~set_aside
    fresh = stale | {cell: recalculated[cell] for cell in graph.listed(following)}
    return Compared(
        checked=calculator.can_run & ~calculator.unsaved & ~set_aside,
        stale=stale,
        differing=graph.mask(fresh),
        set_aside=set_aside,
        fresh=fresh,
    )


def _tried(
    calculator: Calculator, cells: list[Cell], recalculated: dict[Cell, Stored], engine: str
) -> tuple[set[Cell], set[Cell]]:
    """Return the `cells` that are surely out of date, and those whose difference proves nothing.

    `recalculated` holds the engine's values. A cell that differs only by rounding noise is in neither set.
    """
    book = calculator.book
    forms = {cell: book.sheets[cell.sheet].forms[cell.row, cell.column] for cell in cells}
    differing = {cell for cell in cells if not _agrees(calculator, cell, forms[cell], recalculated[cell])}
    trusted = {cell: forms[cell] for cell in differing if not is_doubtful(book, cell, forms[cell], recalculated[cell])}
    proven = trusted.keys() - _hanging_on_last_digits(calculator, trusted, recalculated, engine)
    return proven, differing - proven


def is_same(one: object, other: object, tolerance: float = RELATIVE_TOLERANCE) -> bool:
    """Tell whether two values are the same, for numbers within `tolerance`."""
    if isinstance(one, float | bool) and isinstance(other, float | bool):
        return math.isclose(one, other, rel_tol=tolerance, abs_tol=UNDERFLOW_FLOOR)
    if isinstance(one, ErrorValue) or isinstance(other, ErrorValue):
        return type(one) is type(other)  # programs differ in which of two errors they pass on
    return one == other


def _agrees(calculator: Calculator, cell: Cell, form: Form, recalculated: Stored) -> bool:
    """Tell whether `recalculated` is the saved value, allowing for approximate functions and for terms that cancel."""
    saved = calculator.value(cell)
    if is_same(
        recalculated, saved, _APPROXIMATE_TOLERANCE if form.code.functions & APPROXIMATE else RELATIVE_TOLERANCE
    ):
        return True
    if type(recalculated) is not float or type(saved) is not float:
        return False
    # What is left when terms cancel is noise, which Excel even sets to 0.
    size_of_terms = sum(
        abs(term) for term in map(calculator.value, calculator.book.precedents(cell)) if type(term) is float
    )
    noise = CANCELLATION_FLOOR * min(size_of_terms, 1)
    if form.code.signs:  # a plain sum can be no more exact than the last digits of its terms
        noise = max(noise, _LAST_DIGITS * size_of_terms)
    return abs(recalculated - saved) <= noise


def _hanging_on_last_digits(
    calculator: Calculator, forms: dict[Cell, Form], recalculated: dict[Cell, Stored], engine: str
) -> set[Cell]:
    """Return the formulas whose result jumps when the fractions they read change in the 14th digit.

    Programs differ in those last digits, so a different result does not prove such a cell to be out of date.
    """

    def nudged(forms: dict[Cell, Form], direction: int) -> dict[Cell, Stored]:
        def value(cell: Cell) -> Stored | None:
            saved = calculator.value(cell)
            if type(saved) is not float or saved.is_integer():
                return saved
            # Each cell is nudged by its own amount, or two equal numbers would stay equal.
            own_share = 0.2 + 0.8 * zlib.crc32(repr(cell).encode()) / 2**32
            return saved * (1 + direction * _LAST_DIGITS * own_share)

        return calculator.each_alone(forms, engine, value)

    # No nudge makes two numbers equal, but it does turn round which is the greater.
    ordering = {
        cell: calculator.book.forms.form(_with_greater_for_equal(form.between), form.links)
        for cell, form in forms.items()
        if {"=", "<>"} & set(form.code.tokens)
    }
    on_edge = set()
    for variant in (forms, ordering):
        up = nudged(variant, 1)
        down = nudged(variant, -1)
        for cell in variant:
            high = up[cell]
            low = down[cell]
            found = recalculated[cell]
            saved = calculator.value(cell)
            if type(high) is float and type(low) is float and type(found) is float and type(saved) is float:
                if abs(high - low) >= abs(found - saved) * _TELLING_JUMP:
                    on_edge.add(cell)
            elif not is_same(high, low):
                on_edge.add(cell)
    return on_edge


def _with_greater_for_equal(between: tuple[str, ...]) -> tuple[str, ...]:
    """Return a formula's code with each "=" or "<>" outside quotes turned into ">".

    Nudging two nearly equal numbers never makes them equal, but it does change which is the greater.
    """
    return tuple(_EQUALITY.sub(lambda match: match[1] or ">", code) for code in between)
