"""These sheets run Hasselblad's EM, one sheet an iteration, and a last sheet shows them settle."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, MAX, SQRT, SUMPRODUCT, N, normal_density, ratio
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.frame import words as frame_words
from workbook_engine.frame.notice import Notice
from workbook_engine.limits import check_size
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics_em import DENSITY_FLOOR, VANISHED_SHARE, Step, em_step
from workbook_engine.methods.mixture.sheet_start import Curves, Problem

_SETTLED = 1e-4
_CHART_FLOOR = 1e-8
_LENGTH_IN_SDS = 1e3  # at most, for the rounding error of a change that is measured in SDs


@dataclass(frozen=True)
class Iterations:
    """This holds where the iterations ended, their sheets, and the notice that they have not settled."""

    curves: Curves  # after the last iteration
    plotted: Block  # each iteration's largest change, held above 0 for the chart's log scale
    sheets: list[Sheet]
    notice: Notice


@dataclass(frozen=True)
class _Fixed:
    """These are the cells that every iteration refers to."""

    problem: Problem
    midpoint: Block
    density_floor: Block
    vanished: Block  # an age with no more than this share of the fish is given none


def em_iterations(problem: Problem, start: Curves, iterations: Axis) -> Iterations:
    """Lay out a sheet for each iteration from `start`, and a sheet of the largest change in each."""
    classes = problem.classes
    ages = problem.ages
    cells_a_table = (classes.axis.size + 6) * (ages.size + 2)  # with its headings and totals
    tables_a_sheet = 2  # the densities and the fish
    check_size("cells", iterations.size * tables_a_sheet * cells_a_table)
    midpoint = working(class_words.MIDPOINT, (classes.axis,), N(classes.midpoint), classes.midpoint.numbers)
    fixed = _Fixed(
        problem, midpoint, constant(say.DENSITY_FLOOR, DENSITY_FLOOR), constant(say.VANISHED, VANISHED_SHARE)
    )
    sheets = []
    changes = []
    curves = start
    for number in range(1, iterations.size + 1):
        sheet, curves, change = _iteration(number, fixed, curves)
        sheets.append(sheet)
        changes.append(change)

    expected_largest = [change.values.max() for change in changes]
    largest = working(
        say.LARGEST_CHANGE,
        (iterations,),
        lambda index: MAX(changes[index].over()),
        expected_largest,
        scale=_LENGTH_IN_SDS,
    )
    floor = constant(say.CHART_FLOOR, _CHART_FLOOR)
    plotted = working(
        say.PLOTTED,
        (iterations,),
        MAX(largest, floor),
        np.maximum(expected_largest, _CHART_FLOOR),
        scale=_LENGTH_IN_SDS,
    )
    sections: list[Section] = [
        Table(iterations, [largest, plotted]),
        Figures([floor, fixed.density_floor, fixed.vanished]),
        Table(classes.axis, [midpoint], caption=say.MIDPOINTS),
    ]
    settled = constant(say.SETTLED, _SETTLED)
    moving = largest.at(iterations, -1) > settled
    is_moving = expected_largest[-1] > _SETTLED
    notice = Notice(say.NOT_CONVERGED, moving, is_moving, at=largest)
    return Iterations(curves, plotted, [*sheets, Sheet(say.SETTLING_SHEET, say.SETTLING_TITLE, sections)], notice)


def _iteration(number: int, fixed: _Fixed, before: Curves) -> tuple[Sheet, Curves, Block]:
    """Return one iteration's sheet, the curves after it, and how far each age moved.

    Each class's fish are shared among the ages in proportion to share times density. Each age's new share and curve
    then come from the fish that it was given. `em_step` is the same in NumPy.
    """
    problem = fixed.problem
    midpoint = fixed.midpoint
    cells = rows, ages = problem.classes.axis, problem.ages
    expected = em_step(midpoint.values, problem.counted.values, before.components, problem.sd_rule, problem.floors)

    height = IF(before.sd > 0, normal_density(midpoint, before.mean, before.sd), 0)
    density = working(say.DENSITY, cells, before.share * (height + fixed.density_floor), expected.density)
    by_class = working(say.DENSITY_TOTAL, (rows,), density.total(ages), expected.density.sum(axis=1))
    fish = working(say.SHARED_FISH, cells, problem.counted * ratio(density, by_class), expected.fish)

    by_age = working(say.NUMBER_OF_FISH, (ages,), fish.total(rows), expected.fish.sum(axis=0))
    share_formula = IF(by_age > fixed.vanished * problem.total, by_age / problem.total, 0)
    share = working(say.NEW_SHARE, (ages,), share_formula, expected.after.share)
    centre_formula = IF(share > 0, SUMPRODUCT(fish.over(rows), midpoint.over()) / by_age, 0)
    centre = working(say.CENTRE, (ages,), centre_formula, expected.centre)
    squares = SUMPRODUCT(fish.over(rows) * (midpoint.over() - centre) ** 2)
    variance = working(say.VARIANCE, (ages,), IF(share > 0, squares / by_age, 0), expected.variance, scale=1)
    after, extra_columns, common_spread = _new_curves(problem, before, share, centre, variance, expected)
    change = _change(before, after)

    # Unless there is one CV, the new mean is the centre itself, and must stand only once.
    columns = dict.fromkeys([by_age, share, centre, variance, *extra_columns, after.mean, after.sd, change])
    sections: list[Section] = [Table(ages, list(columns), caption=say.M_STEP)]
    if common_spread:
        sections.append(Figures(common_spread))
    sections += [Table(rows, [density, by_class]), Table(rows, [fish])]
    name = say.EM_SHEET.format(number)
    title = say.EM_TITLE.format(number)
    sheet = Sheet(name, title, sections, say.EM_NOTE, context=frame_words.ITERATION_PATTERN.format(number))
    return sheet, after, change


def _new_curves(
    problem: Problem, before: Curves, share: Block, centre: Block, variance: Block, expected_step: Step
) -> tuple[Curves, list[Block], list[Block]]:
    """Return an iteration's new curves under the rule for SDs, with its extra columns and single cells.

    `centre` and `variance` are the mean and variance of the lengths of the fish given to each age. With free or equal
    SDs the new mean is the centre. With one CV the SD depends on the mean, so the mean is solved for at the old CV and
    the CV is then updated.
    """
    axes = share.axes
    floor = problem.floor
    expected = expected_step.after

    def sd_block(sd: Expr) -> Block:
        return working(say.NEW_SD, axes, IF(share > 0, sd, 0), expected.sd)

    if problem.sd_rule == "free":
        return Curves(share, centre, sd_block(MAX(SQRT(variance), floor))), [], []
    if problem.sd_rule == "equal":
        one_sd = working(
            say.COMMON_SD, (), MAX(SQRT(SUMPRODUCT(share.over(), variance.over())), floor), expected_step.common
        )
        return Curves(share, centre, sd_block(one_sd)), [], [one_sd]
    # The new mean is the positive root of CV² mean² + centre mean - second moment = 0.
    second_moment = variance + centre**2
    root = ratio(2 * second_moment, centre + SQRT(centre**2 + 4 * ratio(before.sd, before.mean) ** 2 * second_moment))
    mean = working(say.MEAN_UNDER_CV, axes, root, expected.mean)
    expected_squared_cv = divide(expected_step.variance + (expected_step.centre - expected.mean) ** 2, expected.mean**2)
    squared_cv = working(
        say.SQUARED_CV, axes, ratio(variance + (centre - mean) ** 2, mean**2), expected_squared_cv, scale=1
    )
    one_cv = working(
        say.COMMON_CV, (), MAX(SQRT(SUMPRODUCT(share.over(), squared_cv.over())), floor), expected_step.common
    )
    return Curves(share, mean, sd_block(one_cv * mean)), [mean, squared_cv], [one_cv]


def _change(before: Curves, after: Curves) -> Block:
    """Return each age's largest move in an iteration: of its share, or of its mean or SD measured in SDs."""
    share_move, mean_move, sd_move = (ABS(new - old) for new, old in zip(after.blocks, before.blocks, strict=True))
    formula = IF(AND(after.share > 0, after.sd > 0), MAX(share_move, MAX(mean_move, sd_move) / after.sd), 0)
    expected_moves = np.abs([new.values - old.values for new, old in zip(after.blocks, before.blocks, strict=True)])
    expected_in_sds = divide(expected_moves[1:].max(axis=0), after.sd.values)
    expected = np.maximum(expected_moves[0], expected_in_sds) * (after.sd.values > 0)
    return working(say.CHANGE, after.share.axes, formula, expected, scale=_LENGTH_IN_SDS)
