"""This sheet solves normal equations with no unknown below 0, by an active-set method in live formulas."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, MAX, SQRT, SUM, SUMPRODUCT, flag, ratio
from workbook_engine.frame.notice import Notice
from workbook_engine.limits import check_size
from workbook_engine.methods.least_squares import numerics_equations as normal_equations
from workbook_engine.methods.least_squares import words_elimination as say
from workbook_engine.methods.least_squares.numerics_equations import LEAST_PULL, SMALLEST_ENTERING, TIE, Pass
from workbook_engine.text import Text

_PASSES_AN_UNKNOWN = 2  # thousands of random keys needed at most 1.5
_MARGIN_CELLS = 6  # the rows and columns that a pass has besides its matrix
_SCALE_FOR_AN_ERROR = 1e12  # turns an error into the `scale` at which the cross-check allows it


@dataclass(frozen=True)
class NonNegative:
    """This holds the solution and the sheet of the passes that find it."""

    solution: Block
    sheet: Sheet
    notice: Notice  # that the passes ran out


@dataclass(frozen=True)
class _State:
    """This is the table between two passes. `in_fit` is 1 for the unknowns that are solved for."""

    coefficients: Block
    sides: Block
    in_fit: Block


def non_negative(matrix: Block, right: Block, name: Text = say.PASSES_SHEET) -> NonNegative:
    """Lay out a fixed number of passes, each a step of elimination, and read the solution from the last.

    The blocks are as for `eliminated`. Where an unknown is not separable the best fit is not unique, so the caller must
    make `right` 0. If the last pass would still move an unknown, the solution is all 0 and the notice is raised.
    """
    rows, _ = matrix.axes
    count = _PASSES_AN_UNKNOWN * rows.size + 1
    check_size("cells", count * (rows.size + _MARGIN_CELLS) ** 2)
    passes = normal_equations.passes(matrix.values, right.values, count)
    sheet = _Passes(matrix, right, passes)
    state = sheet.start()
    for number, expected_pass in enumerate(passes[:-1]):
        state = sheet.exchange(number, state, expected_pass, passes[number + 1])
    pull, bar, chosen = sheet.choose(state, passes[-1])

    unsettled = passes[-1].chosen.any()
    if unsettled:
        expected = np.zeros(rows.size)
    else:
        expected = normal_equations.non_negative_solution(matrix.values, right.values)
    solution = working(
        say.SOLUTION,
        (rows,),
        IF(AND(state.in_fit > 0, chosen.total().eq(0)), MAX(state.sides, 0), 0),
        expected,
        scale=state.sides.scale + _left_by_small_pulls(passes[-1]),
    )
    sheet.add(count - 1, state, [pull, chosen, solution], [Footer([None, None, None, bar])])
    notice = Notice(say.UNSETTLED, chosen.total() > 0, unsettled)
    return NonNegative(solution, Sheet(name, say.PASSES_TITLE, sheet.sections, say.PASSES_NOTE), notice)


def _left_by_small_pulls(last: Pass) -> float:
    """Return the extra tolerance, as a block's `scale`, for comparing the sheet's solution with NumPy's.

    The sheet stops once every pull is under a threshold, so it may end slightly short of the exact solution. This
    bounds that gap. It is 0 if the passes ran out, since both solutions are then 0.
    """
    pull = np.maximum(last.pull, 0).max()
    reach = last.weight.max() * (1 + np.abs(last.tableau.matrix).max())
    if not last.chosen.any():
        return float(pull * reach * _SCALE_FOR_AN_ERROR)
    return 0.0


class _Passes:
    """This collects the tables of the passes, one after another, in `sections`."""

    def __init__(self, matrix: Block, right: Block, passes: list[Pass]) -> None:
        self.matrix = matrix
        self.right = right
        self.rows, self.columns = matrix.axes
        self.smallest = constant(say.SMALLEST_ENTERING, SMALLEST_ENTERING)
        self.least = constant(say.LEAST_PULL, LEAST_PULL)
        self.tie = constant(say.TIE, TIE)
        self.sections: list[Section] = [Figures([self.smallest, self.least, self.tie])]
        self.first_pull: Block | None = None
        # Rounding in one pass stays in the next, so the worst pass sets the tolerance of all.
        self.matrix_scale = max(found.tableau.matrix_scale for found in passes)
        self.right_scale = max(found.tableau.right_scale for found in passes)

    def start(self) -> _State:
        """Return the table before the first pass, with no unknown in the fit."""
        return _State(
            working(say.COEFFICIENT, self.matrix.axes, self.matrix, self.matrix.values),
            working(say.RIGHT, (self.rows,), self.right, self.right.values, scale=self.right.scale),
            constant(say.IN_FIT, np.zeros(self.rows.size), (self.rows,)),
        )

    def choose(self, state: _State, expected: Pass) -> tuple[Block, Block, Block]:
        """Return the cells that choose which unknown enters or leaves the fit in this pass.

        They are each unknown's pull (see `Pass`), the bar that a pull must exceed, and a flag on the first unknown over
        it. The bar lies just under the greatest pull, so that rounding never decides a tie, and has a floor at which
        the search stops.
        """
        rows = self.rows
        pivot = state.coefficients.along(self.columns, rows)
        first_diagonal = self.matrix.along(self.columns, rows)
        leaving = -state.sides / SQRT(ABS(pivot))
        entering = IF(pivot > self.smallest * first_diagonal, state.sides / SQRT(ABS(pivot)), 0)
        scale = self.right_scale * expected.weight.max()
        pull = working(say.PULL, (rows,), IF(state.in_fit > 0, leaving, entering), expected.pull, scale=scale)
        if self.first_pull is None:
            self.first_pull = pull
        first_pull = self.first_pull
        needed = MAX(self.least * MAX(first_pull.over()), (1 - self.tie) * MAX(pull.over()), 0)
        expected_bar = max(LEAST_PULL * first_pull.values.max(), (1 - TIE) * expected.pull.max(), 0)
        bar = working(say.BAR, (), needed, expected_bar, scale=scale)

        def is_first(row: int) -> Expr:
            """Flag a row whose pull is over the bar, unless a row above it was chosen."""
            if row == 0:
                return flag(pull > bar)
            chosen_above = SUM(chosen.span(rows, 0, row)) if row > 1 else chosen.at(rows, 0)
            return flag(AND(pull > bar, chosen_above.eq(0)))

        chosen: Block = working(say.CHOSEN, (rows,), is_first, expected.chosen)
        return pull, bar, chosen

    def exchange(self, number: int, state: _State, expected: Pass, expected_next: Pass) -> _State:
        """Add the table of pass `number` to the sheet, and return the state after its step of elimination.

        The same step takes the chosen unknown into the fit or out of it. `expected` and `expected_next` are NumPy's
        values for this pass and the next. The formulas are those of `sheet_elimination._step`.
        """
        rows = self.rows
        columns = self.columns
        before = state.coefficients
        pull, bar, chosen = self.choose(state, expected)
        chosen_across = working(say.CHOSEN_COLUMN, (columns,), chosen.along(rows, columns), expected.chosen)
        expected_after = expected_next.tableau
        expected_chosen = expected.chosen.astype(float)
        # Which unknown moves depends on the inputs, so its column and row are picked out by multiplying with the flags.
        in_column = SUMPRODUCT(before.over(columns), chosen_across.over())
        pivot_column = working(
            say.PIVOT_COLUMN, (rows,), in_column, before.values @ expected_chosen, scale=self.matrix_scale
        )
        on_diagonal = SUMPRODUCT(pivot_column.over(), chosen.over())
        pivot = working(say.PIVOT, (), on_diagonal, pivot_column.values @ expected_chosen, scale=self.matrix_scale)
        in_row = ratio(IF(chosen_across > 0, 1, SUMPRODUCT(before.over(rows), chosen.over())), pivot)
        pivot_row = working(
            say.PIVOT_ROW, (columns,), in_row, expected_chosen @ expected_after.matrix, scale=self.matrix_scale
        )
        in_side = ratio(SUMPRODUCT(state.sides.over(), chosen.over()), pivot)
        pivot_side = working(say.PIVOT_ROW, (), in_side, expected_chosen @ expected_after.right, scale=self.right_scale)
        footers = [
            Footer([chosen_across]),
            Footer([None, None, None, bar]),
            Footer([None, None, None, None, None, pivot]),
            Footer([pivot_row, pivot_side]),
        ]
        self.add(number, state, [pull, chosen, pivot_column], footers)

        coefficient = IF(chosen > 0, pivot_row, IF(chosen_across > 0, 0, before) - pivot_column * pivot_row)
        sides = IF(chosen > 0, pivot_side, state.sides - pivot_column * pivot_side)
        return _State(
            working(say.COEFFICIENT, before.axes, coefficient, expected_after.matrix, scale=self.matrix_scale),
            working(say.RIGHT, (rows,), sides, expected_after.right, scale=self.right_scale),
            working(say.IN_FIT, (rows,), ABS(state.in_fit - chosen), expected_after.solved),
        )

    def add(self, number: int, state: _State, beside: list[Block], footers: list[Footer]) -> None:
        """Add the table of one pass, and mark its cells with the pass's number so that an audit can name them."""
        blocks = [state.coefficients, state.sides, state.in_fit, *beside]
        in_footers = [block for footer in footers for block in footer.blocks if block is not None]
        for block in (*blocks, *in_footers):
            block.context = say.PASS.format(number)
        caption = say.START_CAPTION if number == 0 else say.PASS_CAPTION.format(number)
        self.sections.append(Table(self.rows, blocks, footers, caption))
