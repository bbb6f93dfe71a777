"""The fish and the weight above the old and the new size limit, by the exponential and by normal cohorts."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Figures, Section, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import EXP, normal_density, normal_tail
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.methods.size_limit import words_shape as say_then
from workbook_engine.formats.format1.methods.size_limit.sheet_cohort_curves import NormalCohorts
from workbook_engine.formats.format1.methods.size_limit.sheet_yields import tail_weight
from workbook_engine.text import Term


@dataclass(frozen=True)
class CohortTotals:
    """The shares of today's catch that are under the new limit."""

    spared: Block
    spared_normal: Block
    first_loss_normal: Block
    sheet: Sheet


def cohort_totals(cohorts: NormalCohorts, sd: Block, limit: Block) -> CohortTotals:
    given, once, model = cohorts.given, cohorts.given.once, cohorts.model
    cuts, lengths = fixed_axis(say_then.CUT, say_then.CUTS), np.array([model.first_length, given.model.limit])
    length = working(
        common_then.LENGTH, (cuts,), lambda cut: once.formula((given.l0, limit)[cut]), lengths * bool(once)
    )
    distance, fish, weight = _above(cohorts, length, lengths, sd)
    older, older_fish, older_weight = _older(cohorts, sd)

    falling, expected = EXP(-given.k * (length - given.l0)) / given.g, model.exponential_above(lengths)
    rows = cohorts.axis
    totals = [
        once.column(say_then.EXPONENTIAL_FISH, length, falling / given.k, expected[0]),
        once.column(say_then.NORMAL_FISH, length, fish.total(rows) + older_fish, fish.values.sum(0) + older_fish.value),
        once.column(say_then.EXPONENTIAL_WEIGHT, length, falling * tail_weight(given.k, length), expected[1]),
        once.column(
            say_then.NORMAL_WEIGHT, length, weight.total(rows) + older_weight, weight.values.sum(0) + older_weight.value
        ),
    ]

    def under_the_limit(term: Term, above: Block) -> Block:
        expected = 1 - divide(above.values[1], above.values[0])
        return once.figure(term, 1 - above.at(cuts, 1) / above.at(cuts, 0), expected, 1)

    shares = (
        under_the_limit(say_then.SPARED, totals[0]),
        under_the_limit(say_then.NORMAL_SPARED, totals[1]),
        under_the_limit(say_then.NORMAL_LOSS, totals[3]),
    )
    sections: Sequence[Section] = (
        Table(cuts, [length, *totals], caption=say_then.TOTALS_CAPTION),
        Figures(shares),
        Table(rows, [cohorts.mean, cohorts.size], caption=say_then.COHORTS_CAPTION),
        *(Table(rows, [block]) for block in (distance, fish, weight)),
        Figures([cohorts.survival, *older], say_then.OLDER_CAPTION),
    )
    sheet = Sheet(say_then.COHORT_SHEET, say_then.COHORT_TITLE, sections, say_then.COHORT_NOTE)
    return CohortTotals(*shares, sheet)


def _above(cohorts: NormalCohorts, length: Block, lengths: Floats, sd: Block) -> tuple[Block, Block, Block]:
    once, mean, axes = cohorts.given.once, cohorts.mean, (cohorts.axis, *length.axes)
    distances, fishes, weights = np.zeros((3, cohorts.axis.size, len(lengths)))
    if once:
        distances = (lengths - mean.values[:, None]) / sd.value
        fishes, weights = cohorts.model.normals_above(lengths, sd.value, cohorts.axis.size)
    t = working(
        say_then.DISTANCE,
        axes,
        once.formula((length - mean) / sd),
        distances,
        scale=divide(lengths[1], sd.value).item(),
    )
    fish = working(say_then.FISH_ABOVE, axes, once.formula(cohorts.size * normal_tail(t)), fishes)
    at_the_cut = cohorts.size * sd * normal_density(t, 0, 1) * (mean**2 + mean * length + length**2 + 2 * sd**2)
    return (
        t,
        fish,
        working(say_then.WEIGHT_ABOVE, axes, once.formula(fish * (mean**3 + 3 * mean * sd**2) + at_the_cut), weights),
    )


def _older(cohorts: NormalCohorts, sd: Block) -> tuple[list[Block], Block, Block]:
    """The cohorts past the table: with c the first one's mean, the sum of rho^j ((c + j g)^3 + 3 (c + j g) SD^2)."""
    once, g, rho, model, rows = cohorts.given.once, cohorts.given.g, cohorts.survival, cohorts.model, cohorts.axis
    expected = model.older_than(rows.size, sd.value)
    odds = once.figure(say_then.ODDS, rho / (1 - rho), 1 / np.expm1(model.total_decay * model.growth))
    start = once.figure(say_then.OLDER_START, cohorts.mean.at(rows, -1) + g, model.means(rows.size + 1)[-1])
    fish = once.figure(say_then.OLDER_COUNT, cohorts.size.at(rows, -1) * odds, expected[0])
    cubed = start**3 + 3 * start**2 * g * odds + 3 * start * g**2 * odds * (1 + 2 * odds)
    cubed += g**3 * odds * (1 + 6 * odds + 6 * odds**2)
    weight = once.figure(say_then.OLDER_MASS, fish * (cubed + 3 * (start + g * odds) * sd**2), expected[1])
    return [odds, start, fish, weight], fish, weight
