"""The pink cells as the file holds them are set against the same numbers solved afresh."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Book, Cell, Role
from workbook_engine.book.compare import UNDERFLOW_FLOOR
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.spoiled_cells import (
    behind_the_gate,
    effect_of,
    grids_of,
    wrong_formula_cells,
)
from workbook_engine.checking.audit.fault import Fault, Kind, fault_at
from workbook_engine.checking.audit.inspection.structure import lost_cells
from workbook_engine.checking.graph.cell_graph import CellGraph
from workbook_engine.frame import words as frame
from workbook_engine.frame.layout import Layout
from workbook_engine.reopening.as_built import differing_cells, read_record
from workbook_engine.reopening.entered_cells import Oddity, block_at, cells_of
from workbook_engine.reopening.opened_workbook import Opened

# An optimiser stops a little differently from one machine to the next.
SOLVED_TOLERANCE = 1e-6
_FLOOR = 1e-8  # as a share of the block's largest number
_ROUNDING = 1e-14  # a copy of an input has its 15 digits
_MOST_TOLD_APART = 5
# These are the names that `frame.solver` gives its own pink cells.
_DONE = "done"  # is 1 once there is a solution
_COPY = "for_"  # stands before an input's name, for the copy of it that was solved for

Numbers = Mapping[str, NDArray[Any]]


@dataclass(frozen=True)
class Solved:
    """This is the judgement of the pink cells.

    `layout` is what the workbook should show: its pink numbers are the file's, but for those that were damaged.
    """

    layout: Layout
    faults: list[Fault] = field(default_factory=list)
    is_current: bool = True  # the pink numbers were solved for the inputs as they are now
    out_of_date: Fault | None = None  # if they were not, and that spoils the final answer


def judge_solved(opened: Opened, fresh: Layout, graph: CellGraph) -> Solved:
    """Tell pink numbers that were damaged from those that are merely out of date. `fresh` has them solved again.

    `held` are the file's pink numbers, and `expected` those solved afresh. If the workbook's flags say that it is
    current, a number that differs is damaged. If they do not, either the solver's copies of the inputs were retyped,
    which is damage too, or the inputs have changed and the numbers are out of date.
    """
    book = fresh.book
    expected = _numbers(book)
    if not expected or lost_cells(opened, Role.SOLVED):
        return Solved(fresh)
    held = {name: np.array(values) for name, values in (opened.case.solved or {}).items()}
    odd = {entry.cell: entry.oddity for entry in opened.odd if entry.block.role is Role.SOLVED}

    # In a workbook that was never solved, every pink cell should be empty.
    was_solved = held[_DONE] == 1 or any(np.isfinite(values).any() for values in _copies(held).values())
    if not was_solved:
        blank = {name: np.full_like(values, np.nan) for name, values in held.items()}
        return replace(_mended(opened, held, blank, _differing(book, held, blank), odd), is_current=False)
    if not odd and all(np.array_equal(held[name], expected[name], equal_nan=True) for name in expected):
        return Solved(fresh)

    # If the inputs are still those that were solved for, any number that differs is damaged.
    done = {_DONE: np.array(1.0)}
    as_held = _mended(opened, held, expected | done, _differing(book, held, done), odd)
    if _says_current(as_held.layout):
        return _mended(opened, held, expected, _differing(book, held, expected), odd)
    if _copies_were_changed(opened, book, held, expected):
        return _mended(opened, held, expected, _differing(book, held, _copies(expected) | done, exactly=True), odd)
    return replace(as_held, is_current=False, out_of_date=_if_answer_rests_on(opened, as_held.layout, fresh, graph))


def _copies(numbers: Numbers) -> dict[str, NDArray[Any]]:
    """Return the solver's copies of the inputs that it solved for."""
    return {name: values for name, values in numbers.items() if name.startswith(_COPY)}


def inputs_solved_for(opened: Opened) -> dict[str, NDArray[Any]]:
    """Return by name the inputs that the file's pink numbers were solved for. There are none if it was never solved."""
    held = opened.case.solved or {}
    if held.get(_DONE) != 1:
        return {}
    copies = {name.removeprefix(_COPY): values for name, values in _copies(held).items()}
    return {name: values for name, values in copies.items() if name in opened.case.inputs}


def _numbers(book: Book) -> dict[str, NDArray[Any]]:
    """Return the pink numbers of `book` by name."""
    return {block.name: block.values for block in book.with_role(Role.SOLVED)}


def _solution(numbers: Numbers) -> Numbers:
    """Return the solved numbers themselves, without the solver's flag and its copies of the inputs."""
    return {name: values for name, values in numbers.items() if name != _DONE and not name.startswith(_COPY)}


def _says_current(layout: Layout) -> bool:
    """Tell whether the workbook's own flags say that its pink numbers are up to date."""
    return all(block.value == 1 for block in layout.book.blocks if block.term == frame.CURRENT)


def _differing(book: Book, held: Numbers, expected: Numbers, *, exactly: bool = False) -> list[Cell]:
    """Return the pink cells in which the file's numbers (`held`) differ from `expected`.

    Only the blocks named in `expected` are compared. An optimiser stops a little differently on each machine, which is
    allowed for unless `exactly` is set, as it is for copies of inputs.
    """
    cells = []
    for block in book.with_role(Role.SOLVED):
        if block.name not in expected:
            continue
        values = expected[block.name]
        if exactly:
            relative = _ROUNDING
            floor = 0.0
        else:
            relative = SOLVED_TOLERANCE
            floor = _FLOOR * np.fmax.reduce(np.abs(values), axis=None, initial=0.0)
        apart = ~np.isclose(held[block.name], values, relative, floor + UNDERFLOW_FLOOR, equal_nan=True)
        cells += [book.places[block].cell(tuple(index)) for index in np.argwhere(apart).tolist()]
    return cells


def _copies_were_changed(opened: Opened, book: Book, held: Numbers, expected: Numbers) -> bool:
    """Tell whether someone retyped the solver's pink copies of the inputs, rather than the inputs.

    Either makes the workbook say that it is out of date. The record of what was built settles which it was. Without a
    record, the copies were retyped if solving for them does not give the file's solution.
    """
    if not np.isfinite(expected[_DONE]) or _differing(book, held, _solution(expected)):
        return False
    if built := read_record(opened.package, book):
        return bool(differing_cells(book, Role.SOLVED, _copies(built.solved), held))
    as_copied = {name.removeprefix(_COPY): values for name, values in _copies(held).items()}
    for_copies = opened.lay_out(replace(opened.case, inputs={**opened.case.inputs, **as_copied}, solved=None))
    return bool(_differing(book, held, _solution(_numbers(for_copies.book))))


def _mended(opened: Opened, held: Numbers, expected: Numbers, wrong: list[Cell], odd: Mapping[Cell, Oddity]) -> Solved:
    """Lay the workbook out with `expected` numbers in the cells that are `wrong` or `odd`, with a fault for each.

    More than `_MOST_TOLD_APART` such cells are told as one fault.
    """
    numbers = {name: values.copy() for name, values in held.items()}
    cells = list(dict.fromkeys([*odd, *wrong]))
    for block, index in (block_at(opened.blank.book, cell) for cell in cells):
        numbers[block.name][index] = expected[block.name][index]
    layout = opened.lay_out(replace(opened.case, solved=numbers))
    faults = [_fault(opened, layout.book, cell, odd.get(cell)) for cell in cells]
    if len(faults) > _MOST_TOLD_APART:
        faults = [replace(faults[0], cells=cells).adding(say.MORE_SOLVED_DIFFER.format(len(cells) - 1))]
    return Solved(layout, faults)


def _fault(opened: Opened, book: Book, cell: Cell, oddity: Oddity | None) -> Fault:
    """Return the fault of one pink cell. With no `oddity`, it holds a plain number that is wrong."""
    block, index = block_at(book, cell)
    at = opened.placement.in_file(cell)
    assert at is not None
    kinds = {None: Kind.STALE, Oddity.FORMULA: Kind.OVERWRITTEN, Oddity.ERROR: Kind.ERROR}
    kind = kinds.get(oddity, Kind.BAD_INPUT)
    sentence = say.FIXED_CHANGED if oddity else say.SOLVED_DIFFERS
    expected = book.value_at(block, index)
    found = opened.content_at(at)
    return fault_at(opened, kind, [cell], block.meaning(index), expected, found, sentence)


def _if_answer_rests_on(opened: Opened, held: Layout, fresh: Layout, graph: CellGraph) -> Fault | None:
    """Return the fault of pink numbers that are out of date, if the figure to report is wrong because of them."""
    book = fresh.book
    pink = cells_of(book, *book.with_role(Role.SOLVED))
    if graph.dependants(pink).isdisjoint(cells_of(book, behind_the_gate(fresh))):
        return None
    held_numbers = _numbers(held.book)
    fresh_numbers = _numbers(book)
    # The fault stands at a solved number that has moved, or else at any pink cell that differs, or else at the first.
    blamed = [
        *_differing(book, held_numbers, _solution(fresh_numbers)),
        *_differing(book, held_numbers, fresh_numbers, exactly=True),
        *pink,
    ][0]
    effect = effect_of(wrong_formula_cells(book, grids_of(held.book)), fresh, ())
    if effect.answer is None:
        return None
    return replace(_fault(opened, book, blamed, None), sentences=[say.SOLVED_OUT_OF_DATE], effect=effect)
