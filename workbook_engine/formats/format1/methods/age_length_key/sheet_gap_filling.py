"""Ages for the length classes with no aged fish, from normal lengths at age: one sheet a round."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, EXP, IF, ISNUMBER, LN, MAX, SQRT, SUMPRODUCT, ratio, shown_if
from workbook_engine.formats.format1.fishery.ages import words as age_words_then
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.formats.format1.fishery.slicing import words as slicing_words_then
from workbook_engine.formats.format1.methods.age_length_key import words as say_then
from workbook_engine.formats.format1.methods.age_length_key.numerics import Round, gap_rounds
from workbook_engine.limits import check_size


@dataclass(frozen=True)
class Sample:
    """By class, as plain numbers that are 0 in a spare row."""

    length: Block
    measured: Block
    aged: Block
    in_gap: Block  # the measured fish, if none was aged


@dataclass(frozen=True)
class Borrowed:
    key: Expr  # for a formula on classes and ages
    expected: Round
    numbers_before: Block  # the numbers at age that the last round began with
    sheets: list[Sheet]


def borrowed_key(classes: LengthClasses, sample: Sample, aged: Block, observed: Block, rounds: int) -> Borrowed:
    rows, ages = observed.axes
    check_size("cells", rounds * 3 * (rows.size + 4) * (ages.size + 2))
    widths = np.nan_to_num(classes.upper.values - classes.lower.values)
    width = working(slicing_words_then.CLASS_WIDTH, (rows,), IF(classes.used, classes.upper - classes.lower, 0), widths)
    least_sd = working(say_then.LEAST_SD, (), MAX(width.over()) / SQRT(12), widths.max() / np.sqrt(12))
    found = gap_rounds(sample.measured.values, np.maximum(aged.numbers, 0), sample.length.values, widths.max(), rounds)

    sheets: list[Sheet] = []
    shared_out = sample.measured * observed
    for number, expected in enumerate(found, 1):
        fish = working(
            say_then.FISH_BY_AGE if sheets else say_then.KNOWN_FISH, observed.axes, shared_out, expected.fish
        )
        numbers, key, sections = _round(fish, sample.length, least_sd, expected)
        if not sheets:
            sections += [Table(rows, [width]), Figures([least_sd])]
        name, title = say_then.ROUND_SHEET.format(number), say_then.ROUND_TITLE.format(number)
        sheets.append(Sheet(name, title, sections, say_then.ROUND_NOTE, context=say_then.ROUND.format(number)))
        shared_out = sample.measured * observed + sample.in_gap * key
    return Borrowed(key, found[-1], numbers, sheets)


def mean_length(fish: Block, length: Block, numbers: Block) -> Expr:
    return ratio(SUMPRODUCT(fish.over(length.axes[0]), length.over()), numbers)


def squared_deviations(fish: Block, length: Block, mean: Block) -> Expr:
    return SUMPRODUCT(fish.over(length.axes[0]) * (length.over() - mean) ** 2)


def _round(fish: Block, length: Block, least_sd: Block, found: Round) -> tuple[Block, Expr, list[Section]]:
    cells = rows, ages = fish.axes
    numbers = working(say_then.NUMBERS, (ages,), fish.total(rows), found.numbers)
    mean = working(age_words_then.MEAN_LENGTH, (ages,), mean_length(fish, length, numbers), found.mean)
    relative_squares = ratio(squared_deviations(fish, length, mean), mean**2)
    spread = working(say_then.SPREAD, (ages,), relative_squares, found.numbers * found.cvs**2, scale=1)
    cv = working(say_then.CV, (), SQRT(ratio(spread.total(), numbers.total())), found.cv, scale=1)
    sd = working(age_words_then.SD_LENGTH, (ages,), MAX(cv * mean, least_sd), found.sd)

    # Logs, since far from every age the densities themselves are too small for a cell.
    in_logs = shown_if(AND(numbers > 0, sd > 0), LN(numbers / sd) - ((length - mean) / sd) ** 2 / 2)
    logs = working(say_then.LOG_DENSITY, cells, in_logs, found.log_density, scale=1)
    scale = float(np.abs(logs.numbers).max())
    likeliest = np.nan_to_num(np.fmax.reduce(found.log_density, axis=1))
    greatest = working(say_then.GREATEST, (rows,), MAX(logs.over(ages)), likeliest, scale=scale)
    beside_greatest = divide(found.key, found.key.max(axis=1, keepdims=True))
    relative = working(say_then.RELATIVE, cells, IF(ISNUMBER(logs), EXP(logs - greatest), 0), beside_greatest)
    sums = working(say_then.RELATIVE_SUM, (rows,), relative.total(ages), beside_greatest.sum(axis=1))
    footers = [Footer([numbers]), Footer([mean]), Footer([spread]), Footer([sd])]
    sections: list[Section] = [
        Table(rows, [fish], footers),
        Figures([cv]),
        Table(rows, [logs, greatest]),
        Table(rows, [relative, sums]),
    ]
    return numbers, ratio(relative, sums), sections
