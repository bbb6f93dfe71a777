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

_BEFORE, _MODE, _AFTER = range(3)
_NOTHING = shin.MeanAge(
    fish=np.zeros(3), means=np.zeros(3), weights=np.zeros(3), mean=0.0, recruitment_age=0.0, entry_age=0.0, sd=0.0
)
_FEWEST_YEARS = 0.001


@dataclass(frozen=True)
class Mode:
    """This holds the modal class, and whether a mean age can be computed from it."""

    row: Block  # from 1; 0 while there are no fish
    fish: Block
    cut_off: Block
    fish_above: Block
    computable: Block
    figures: Figures
    table: Table


@dataclass(frozen=True)
class Survival:
    """This holds the ages and the rates of Shin's method.

    Every figure is 0 until its flag is 1: `mode.computable` for the ages, `estimated` for the rest.
    """

    mode: Mode
    recruited: Block
    modal_mean: Block
    mean_age: Block
    entry_age: Block
    recruitment_age: Block
    years: Block
    estimated: Block
    z: Block
    rate: Block
    sample_size: Block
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
    found = is_modal.any()
    index = int(is_modal.argmax())
    expected_row = index + 1 if found else 0
    row = working(say.MODE_ROW, (), IF(largest > 0, MATCH(1, modal.over(), 0), 0), expected_row)
    is_first = IF(row > 0, flag(row.eq(MATCH(1, aged.kept.over(), 0))), 0)
    cut_off = working(say.CUT_OFF, (), is_first, found and not aged.kept.values[:index].any())
    beyond = SUMPRODUCT((aged.row.over() > row) * fish.over())
    above = working(say.FISH_ABOVE_MODE, (), beyond, fish.values[index + 1 :].sum())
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
    """Lay out the mean age and the age of recruitment, whose difference is 1 / Z, and the rates that follow."""
    mode = _find_mode(aged)
    mode_index = int(mode.row.value) - 1
    cut_off = mode.cut_off.value > 0
    with_mean_age = Once(mode.computable)
    if with_mean_age:
        found = shin.mean_age(aged.fish.values, aged.age.values, mode_index, cut_off=cut_off)
    else:
        found = _NOTHING
    figure = partial(with_mean_age.figure, scale=np.abs(aged.age.values).max())

    three = _three_means(aged, mode, found)
    fish = three.fish
    means = three.means
    weights = three.weights
    starts = three.table.rows
    mean_age = figure(say.MEAN_AGE, SUMPRODUCT(weights.over(), means.over()) / weights.total(), found.mean)
    modal_age = figure(say.MODAL_AGE, INDEX(aged.age.over(), mode.row), aged.age.values[mode_index])
    before = INDEX(aged.age.over(), mode.row - 1)
    after = INDEX(aged.age.over(), mode.row + 1)
    # A mode that is cut off has no class before it, so the step to the class after it is taken.
    years_a_class = IF(mode.cut_off > 0, after - modal_age, modal_age - before)
    entry_age = figure(say.ENTRY_AGE, modal_age - years_a_class / 2, found.entry_age)
    # This is the age that the modal class must have for the fish from it onward to average `mean_age`.
    modal_fish = INDEX(aged.fish.over(), mode.row)
    balancing = (fish.at(starts, _MODE) * mean_age - three.summed_age.at(starts, _AFTER)) / modal_fish
    recruitment_age = figure(say.RECRUITMENT_AGE, IF(mode.cut_off > 0, entry_age, balancing), found.recruitment_age)

    years = figure(say.YEARS_IN_CATCH, mean_age - recruitment_age, found.years_in_catch)
    recruited = figure(say.RECRUITED, fish.at(starts, _MODE), found.fish[_MODE])
    modal_mean = figure(say.MODAL_MEAN, means.at(starts, _MODE), found.means[_MODE])
    squares = SUMPRODUCT((aged.row.over() >= mode.row) * aged.fish.over() * (aged.age.over() - mean_age) ** 2)
    sd = figure(say.SD, SQRT(squares / recruited), found.sd)
    expected_size = measured.value if measured.value > 0 else recruited.value
    sample_size = figure(say.SAMPLE_SIZE, IF(measured > 0, measured, recruited), expected_size)
    rates = _rates(years, sd, sample_size)

    sections: list[Section] = [
        mode.figures,
        three.table,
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


def _three_means(aged: ClassAges, mode: Mode, found: shin.MeanAge) -> _ThreeMeans:
    """Lay out the mean age from each of three starting classes, so that the choice of the mode matters less."""
    starts = fixed_axis(say.START, say.STARTS)
    scale = np.abs(aged.age.values).max()
    nearby = mode.row - 1, mode.row, mode.row + 1
    first = working(say.START_ROW, (starts,), lambda start: nearby[start], mode.row.value + np.arange(-1, 2))
    onward = (aged.row.over() >= first) * aged.fish.over()
    fish = working(say.START_FISH, (starts,), IF(mode.computable > 0, SUMPRODUCT(onward), 0), found.fish)
    total = IF(mode.computable > 0, SUMPRODUCT(onward * aged.age.over()), 0)
    summed = working(say.SUMMED_AGE, (starts,), total, found.fish * found.means, scale=scale * found.fish[_BEFORE])
    means = working(say.START_MEAN, (starts,), ratio(summed, fish), found.means, scale=scale)
    weights = working(
        say.START_WEIGHT,
        (starts,),
        lambda start: fish if start == _MODE else IF(mode.cut_off > 0, 0, fish),
        found.weights,
    )
    table = Table(starts, [first, fish, summed, means, weights], caption=say.STARTS_CAPTION)
    return _ThreeMeans(fish=fish, summed_age=summed, means=means, weights=weights, table=table)


def _rates(years: Block, sd: Block, sample_size: Block) -> _Rates:
    """Lay out Z = 1 / years, the survival rate, and its limits from the standard error of the mean age."""
    fewest = constant(say.FEWEST_YEARS, _FEWEST_YEARS)
    point = normal_point()
    is_estimated = years.value > _FEWEST_YEARS
    estimated = working(say.ESTIMATED, (), flag(years > fewest), is_estimated)

    figure = Once(estimated).figure
    span = years.value if is_estimated else 1.0
    half_width = point.value * sd.value / np.sqrt(sample_size.values)
    expected_low, expected_high = shin.survival_limits(span, half_width)
    z = figure(say.Z, 1 / years, 1 / span)
    rate = figure(mortality.SURVIVAL, EXP(-z), np.exp(-1 / span), 1)
    margin = figure(say.MARGIN, point * sd / SQRT(sample_size), half_width, years.scale)
    low = figure(mortality.SURVIVAL_LOW, IF(years > margin, EXP(-1 / (years - margin)), 0), expected_low, 1)
    high = figure(mortality.SURVIVAL_HIGH, EXP(-1 / (years + margin)), expected_high, 1)
    cells = [fewest, estimated, z, rate, point, margin, low, high]
    return _Rates(estimated=estimated, z=z, rate=rate, low=low, high=high, cells=cells)
