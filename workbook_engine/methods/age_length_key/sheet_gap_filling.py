"""These sheets, one a round, give ages to the classes with no aged fish, from normal lengths at age."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, EXP, IF, ISNUMBER, LN, MAX, SQRT, SUMPRODUCT, ratio, shown_if
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.limits import check_size
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import WIDTH_SQUARED_OVER_VARIANCE, Round, gap_rounds

# These give the size of one round's sheet, so that too large a workbook is refused before it is laid out.
_TABLES_A_ROUND = 3
_FOOTER_ROWS = 4
_SIDE_COLUMNS = 2


@dataclass(frozen=True)
class Sample:
    """This holds the sample by length class, as plain numbers that are 0 in a spare row."""

    length: Block  # the class's midpoint
    measured: Block
    aged: Block  # the fish aged, of all ages together
    in_gap: Block  # the measured fish, if none was aged


@dataclass(frozen=True)
class Borrowed:
    """This holds the key that the last round gives to the gaps, and the sheets of all the rounds."""

    key: Expr  # for a formula on classes and ages
    expected: Round
    numbers_before: Block  # the numbers at age that the last round began with
    sheets: list[Sheet]


def borrowed_key(classes: LengthClasses, sample: Sample, aged: Block, observed: Block, rounds: int) -> Borrowed:
    """Lay out the rounds. The first fits the fish of known age, and each later one adds the gaps' fish as last aged.

    `observed` is the key that the aged fish give, with zeros in the gaps. `numerics.gap_rounds` says why the fit is
    repeated. No SD may be less than that of lengths spread evenly over the widest class.
    """
    rows, ages = observed.axes
    check_size("cells", rounds * _TABLES_A_ROUND * (rows.size + _FOOTER_ROWS) * (ages.size + _SIDE_COLUMNS))
    widths = np.nan_to_num(classes.upper.values - classes.lower.values)
    width = working(slicing_words.CLASS_WIDTH, (rows,), IF(classes.used, classes.upper - classes.lower, 0), widths)
    within_a_class = MAX(width.over()) / SQRT(WIDTH_SQUARED_OVER_VARIANCE)
    least_sd = working(say.LEAST_SD, (), within_a_class, widths.max() / np.sqrt(WIDTH_SQUARED_OVER_VARIANCE))
    expected_rounds = gap_rounds(
        sample.measured.values, np.maximum(aged.numbers, 0), sample.length.values, widths.max(), rounds
    )

    sheets: list[Sheet] = []
    shared_out = sample.measured * observed
    for number, expected in enumerate(expected_rounds, 1):
        is_first = number == 1
        fish = working(say.KNOWN_FISH if is_first else say.FISH_BY_AGE, observed.axes, shared_out, expected.fish)
        numbers, key, sections = _round(fish, sample.length, least_sd, expected)
        if is_first:
            sections += [Table(rows, [width]), Figures([least_sd])]
        name = say.ROUND_SHEET.format(number)
        title = say.ROUND_TITLE.format(number)
        sheets.append(Sheet(name, title, sections, say.ROUND_NOTE, context=say.ROUND.format(number)))
        shared_out = sample.measured * observed + sample.in_gap * key
    return Borrowed(key=key, expected=expected_rounds[-1], numbers_before=numbers, sheets=sheets)


def mean_length(fish: Block, length: Block, numbers: Block) -> Expr:
    """Return the formula for an age's mean length, from `fish` by class and age and their totals, `numbers`."""
    return ratio(SUMPRODUCT(fish.over(length.axes[0]), length.over()), numbers)


def squared_deviations(fish: Block, length: Block, mean: Block) -> Expr:
    """Return the formula that sums, over an age's fish, the squared distance of their lengths from `mean`."""
    return SUMPRODUCT(fish.over(length.axes[0]) * (length.over() - mean) ** 2)


def _round(fish: Block, length: Block, least_sd: Block, expected: Round) -> tuple[Block, Expr, list[Section]]:
    """Fit normal lengths at age to `fish`. Return the numbers at age, the key that the fit implies, and the tables.

    All ages share one CV, the root of the mean of their squared CVs, weighted by their fish. An age's share of a class
    is then in proportion to its number times its normal density at the class's length.
    """
    cells = fish.axes
    rows, ages = cells
    numbers = working(say.NUMBERS, (ages,), fish.total(rows), expected.numbers)
    mean = working(age_words.MEAN_LENGTH, (ages,), mean_length(fish, length, numbers), expected.mean)
    relative_squares = ratio(squared_deviations(fish, length, mean), mean**2)
    spread = working(say.SPREAD, (ages,), relative_squares, expected.numbers * expected.cvs**2, scale=1)
    cv = working(say.CV, (), SQRT(ratio(spread.total(), numbers.total())), expected.cv, scale=1)
    sd = working(age_words.SD_LENGTH, (ages,), MAX(cv * mean, least_sd), expected.sd)

    # The sheet works in logs, since far from every age the densities themselves are too small for a cell.
    in_logs = shown_if(AND(numbers > 0, sd > 0), LN(numbers / sd) - ((length - mean) / sd) ** 2 / 2)
    logs = working(say.LOG_DENSITY, cells, in_logs, expected.log_density, scale=1)
    scale = float(np.abs(logs.numbers).max())
    expected_greatest = np.nan_to_num(np.fmax.reduce(expected.log_density, axis=1))
    greatest = working(say.GREATEST, (rows,), MAX(logs.over(ages)), expected_greatest, scale=scale)
    expected_relative = divide(expected.key, expected.key.max(axis=1, keepdims=True))
    relative = working(say.RELATIVE, cells, IF(ISNUMBER(logs), EXP(logs - greatest), 0), expected_relative)
    sums = working(say.RELATIVE_SUM, (rows,), relative.total(ages), expected_relative.sum(axis=1))
    footers = [Footer([numbers]), Footer([mean]), Footer([spread]), Footer([sd])]
    sections: list[Section] = [
        Table(rows, [fish], footers),
        Figures([cv]),
        Table(rows, [logs, greatest]),
        Table(rows, [relative, sums]),
    ]
    return numbers, ratio(relative, sums), sections
