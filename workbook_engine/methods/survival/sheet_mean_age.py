"""This sheet takes Shin's steps from the aged classes to the mean age, the age of recruitment, and survival."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from workbook_engine.book import Block, Figures, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import AND, EXP, IF, INDEX, MATCH, MAX, SQRT, SUMPRODUCT, flag, ratio
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.frame.shown_cells import Once, normal_point
from workbook_engine.methods.survival import numerics as shin
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.sheet_class_ages import ClassAges

_BEFORE, _MODE, _AFTER = range(3)  # the places of the three starting classes
# NumPy's values while no mean age can be computed and every cell is 0.
_NOTHING = shin.MeanAge(
    fish=np.zeros(3), means=np.zeros(3), weights=np.zeros(3), mean=0.0, recruitment_age=0.0, entry_age=0.0, sd=0.0
)
_FEWEST_YEARS = 0.001  # the mean age must be further past recruitment than this to give a Z


@dataclass(frozen=True)
class Mode:
    """This holds the modal class, and whether a mean age can be computed from it."""

    row: Block  # from 1; 0 while there are no fish
    fish: Block  # in the modal class
    cut_off: Block  # 1 if the mode is the first class kept, and so has none before it
    fish_above: Block  # in all longer classes
    computable: Block
    figures: Figures
    table: Table


@dataclass(frozen=True)
class Survival:
    """This holds the ages and the rates of Shin's method.

    Every figure is 0 until its flag is 1: `mode.computable` for the ages, `estimated` for the rest.
    """

    mode: Mode
    recruited: Block  # the fish from the mode upward
    modal_mean: Block  # their mean age
    mean_age: Block  # Shin's U-bar, averaged over three starting classes
    entry_age: Block  # where the modal class begins
    recruitment_age: Block  # Shin's a
    years: Block  # U-bar - a, which is 1 / Z
    estimated: Block
    z: Block
    rate: Block  # annual survival, exp(-Z)
    sample_size: Block  # the fish behind its 95% limits, `low` and `high`
    low: Block
    high: Block
    sheet: Sheet


@dataclass(frozen=True)
class _ThreeMeans:
    """These are the fish and their mean age from the class before the mode, from the mode, and from the class after."""

    fish: Block
    summed_age: Block
    means: Block
    weights: Block
    table: Table


@dataclass(frozen=True)
class _Rates:
    """These are Z, the survival rate and its limits. `cells` has them with their workings, in the sheet's order."""

    estimated: Block
    z: Block
    rate: Block
    low: Block
    high: Block
    cells: list[Block]


def _find_mode(aged: ClassAges) -> Mode:
    """Find the first of the commonest classes. A mean age needs fish above it, and an age for every fish."""
    rows = aged.fish.axes
    fish = aged.fish
    tie = constant(say.TIE, shin.TIE)
    largest = working(say.LARGEST, (), MAX(fish.over()), fish.values.max())
    is_modal = shin.modal_classes(fish.values)
    modal = working(say.IS_MODAL, rows, flag(AND(fish > 0, fish >= largest * (1 - tie))), is_modal)
    has_mode = is_modal.any()
    mode_index = int(is_modal.argmax())
    expected_row = mode_index + 1 if has_mode else 0
    row = working(say.MODE_ROW, (), IF(largest > 0, MATCH(1, modal.over(), 0), 0), expected_row)
    is_first = IF(row > 0, flag(row.eq(MATCH(1, aged.kept.over(), 0))), 0)
    cut_off = working(say.CUT_OFF, (), is_first, has_mode and not aged.kept.values[:mode_index].any())
    beyond = SUMPRODUCT((aged.row.over() > row) * fish.over())
    above = working(say.FISH_ABOVE_MODE, (), beyond, fish.values[mode_index + 1 :].sum())
    unaged = SUMPRODUCT((aged.has_age.over() < 1) * fish.over())
    can_compute = above.value > 0 and aged.has_age.values[fish.values > 0].all()
    computable = working(say.COMPUTABLE, (), flag(AND(above > 0, unaged.eq(0))), can_compute)
    figures = Figures([largest, tie, row, cut_off, above, computable], say.MODE_CAPTION)
    return Mode(
        row=row,
        fish=largest,
        cut_off=cut_off,
        fish_above=above,
        computable=computable,
        figures=figures,
        table=Table(rows[0], [modal], caption=say.MODE_CAPTION),
    )


def survival(aged: ClassAges, measured: Block) -> Survival:
    """Lay out the mean age and the age of recruitment, whose difference is 1 / Z, and the rates that follow.

    `numerics.mean_age` says how both ages are found, and what changes when the mode is the first class.
    """
    mode = _find_mode(aged)
    mode_index = int(mode.row.value) - 1
    cut_off = mode.cut_off.value > 0
    with_mean_age = Once(mode.computable)
    if with_mean_age:
        expected = shin.mean_age(aged.fish.values, aged.age.values, mode_index, cut_off=cut_off)
    else:
        expected = _NOTHING
    figure = partial(with_mean_age.figure, scale=np.abs(aged.age.values).max())

    three_means = _three_means(aged, mode, expected)
    fish = three_means.fish
    means = three_means.means
    weights = three_means.weights
    starts = three_means.table.rows
    mean_age = figure(say.MEAN_AGE, SUMPRODUCT(weights.over(), means.over()) / weights.total(), expected.mean)
    modal_age = figure(say.MODAL_AGE, INDEX(aged.age.over(), mode.row), aged.age.values[mode_index])
    age_before = INDEX(aged.age.over(), mode.row - 1)
    age_after = INDEX(aged.age.over(), mode.row + 1)
    # A mode that is cut off has no class before it, so the step to the class after it is taken.
    years_a_class = IF(mode.cut_off > 0, age_after - modal_age, modal_age - age_before)
    entry_age = figure(say.ENTRY_AGE, modal_age - years_a_class / 2, expected.entry_age)
    # This is the age that the modal class must have for the fish from it onward to average `mean_age`.
    modal_fish = INDEX(aged.fish.over(), mode.row)
    balancing = (fish.at(starts, _MODE) * mean_age - three_means.summed_age.at(starts, _AFTER)) / modal_fish
    recruitment_age = figure(say.RECRUITMENT_AGE, IF(mode.cut_off > 0, entry_age, balancing), expected.recruitment_age)

    years = figure(say.YEARS_IN_CATCH, mean_age - recruitment_age, expected.years_in_catch)
    recruited = figure(say.RECRUITED, fish.at(starts, _MODE), expected.fish[_MODE])
    modal_mean = figure(say.MODAL_MEAN, means.at(starts, _MODE), expected.means[_MODE])
    squares = SUMPRODUCT((aged.row.over() >= mode.row) * aged.fish.over() * (aged.age.over() - mean_age) ** 2)
    sd = figure(say.SD, SQRT(squares / recruited), expected.sd)
    expected_size = measured.value if measured.value > 0 else recruited.value
    sample_size = figure(say.SAMPLE_SIZE, IF(measured > 0, measured, recruited), expected_size)
    rates = _rates(years, sd, sample_size)

    sections: list[Section] = [
        mode.figures,
        three_means.table,
        Figures([recruited, modal_mean, mean_age, modal_age, entry_age, recruitment_age], say.RECRUITMENT_CAPTION),
        Figures([years, sd, sample_size, *rates.cells], say.SURVIVAL_CAPTION),
        mode.table,
    ]
    sheet = Sheet(say.MEAN_SHEET, say.MEAN_TITLE, sections, say.MEAN_NOTE)
    return Survival(
        mode=mode,
        recruited=recruited,
        modal_mean=modal_mean,
        mean_age=mean_age,
        entry_age=entry_age,
        recruitment_age=recruitment_age,
        years=years,
        estimated=rates.estimated,
        z=rates.z,
        rate=rates.rate,
        sample_size=sample_size,
        low=rates.low,
        high=rates.high,
        sheet=sheet,
    )


def _three_means(aged: ClassAges, mode: Mode, expected: shin.MeanAge) -> _ThreeMeans:
    """Lay out the mean age from each of three starting classes, so that the choice of the mode matters less.

    Each mean is weighted by its fish. If the mode is cut off, only the mean from the mode has any weight.
    """
    starts = fixed_axis(say.START, say.STARTS)
    scale = np.abs(aged.age.values).max()
    start_rows = mode.row - 1, mode.row, mode.row + 1
    start_row = working(say.START_ROW, (starts,), lambda start: start_rows[start], mode.row.value + np.arange(-1, 2))
    onward = (aged.row.over() >= start_row) * aged.fish.over()
    fish = working(say.START_FISH, (starts,), IF(mode.computable > 0, SUMPRODUCT(onward), 0), expected.fish)
    total = IF(mode.computable > 0, SUMPRODUCT(onward * aged.age.over()), 0)
    summed = working(
        say.SUMMED_AGE, (starts,), total, expected.fish * expected.means, scale=scale * expected.fish[_BEFORE]
    )
    means = working(say.START_MEAN, (starts,), ratio(summed, fish), expected.means, scale=scale)
    weights = working(
        say.START_WEIGHT,
        (starts,),
        lambda start: fish if start == _MODE else IF(mode.cut_off > 0, 0, fish),
        expected.weights,
    )
    table = Table(starts, [start_row, fish, summed, means, weights], caption=say.STARTS_CAPTION)
    return _ThreeMeans(fish=fish, summed_age=summed, means=means, weights=weights, table=table)


def _rates(years: Block, sd: Block, sample_size: Block) -> _Rates:
    """Lay out Z = 1 / years, the survival rate, and its limits from the standard error of the mean age.

    The limits are exp(-1 / (years ± margin)), and the lower is 0 where the margin is as large as the years.
    """
    fewest = constant(say.FEWEST_YEARS, _FEWEST_YEARS)
    point = normal_point()
    is_estimated = years.value > _FEWEST_YEARS
    estimated = working(say.ESTIMATED, (), flag(years > fewest), is_estimated)

    figure = Once(estimated).figure
    expected_years = years.value if is_estimated else 1.0  # 1 stands in, so that NumPy can still divide
    expected_margin = point.value * sd.value / np.sqrt(sample_size.values)
    expected_low, expected_high = shin.survival_limits(expected_years, expected_margin)
    z = figure(say.Z, 1 / years, 1 / expected_years)
    rate = figure(mortality.SURVIVAL, EXP(-z), np.exp(-1 / expected_years), scale=1)
    margin = figure(say.MARGIN, point * sd / SQRT(sample_size), expected_margin, scale=years.scale)
    low = figure(mortality.SURVIVAL_LOW, IF(years > margin, EXP(-1 / (years - margin)), 0), expected_low, scale=1)
    high = figure(mortality.SURVIVAL_HIGH, EXP(-1 / (years + margin)), expected_high, scale=1)
    cells = [fewest, estimated, z, rate, point, margin, low, high]
    return _Rates(estimated=estimated, z=z, rate=rate, low=low, high=high, cells=cells)
