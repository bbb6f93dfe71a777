"""This sheet gives the fish and the weight above the old and new limit, by the exponential and by normal cohorts."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Figures, Section, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import EXP, normal_density, normal_tail
from workbook_engine.fishery import words as common
from workbook_engine.methods.size_limit import words_shape as say
from workbook_engine.methods.size_limit.sheet_cohort_curves import NormalCohorts
from workbook_engine.methods.size_limit.sheet_yields import tail_weight
from workbook_engine.text import Term


@dataclass(frozen=True)
class CohortTotals:
    """These are the shares of today's catch that are under the new limit."""

    spared: Block  # in number, by the exponential
    spared_normal: Block  # in number, by normal cohorts
    first_loss_normal: Block  # in weight, by normal cohorts
    sheet: Sheet


def cohort_totals(cohorts: NormalCohorts, sd: Block, limit: Block) -> CohortTotals:
    """Lay out what the limit spares under each model, which shows how much the exponential's shape matters.

    The fish and their weight are summed above two cuts, the old limit and the new. For normal cohorts that is the
    cohorts of the table, from `_above`, plus all the older ones, from `_older`.
    """
    given = cohorts.given
    with_inputs = cohorts.given.with_inputs
    model = cohorts.model
    cuts = fixed_axis(say.CUT, say.CUTS)
    expected_length = np.array([model.first_length, given.model.limit])
    length = working(
        common.LENGTH,
        (cuts,),
        lambda cut: with_inputs.formula((given.l0, limit)[cut]),
        expected_length * bool(with_inputs),
    )
    distance, fish, weight = _above(cohorts, length, expected_length, sd)
    older_cells, older_fish, older_weight = _older(cohorts, sd)

    falling = EXP(-given.k * (length - given.l0)) / given.g
    expected_fish, expected_weight = model.exponential_above(expected_length)
    rows = cohorts.axis
    exponential_fish = with_inputs.column(say.EXPONENTIAL_FISH, length, falling / given.k, expected_fish)
    normal_fish = with_inputs.column(
        say.NORMAL_FISH, length, fish.total(rows) + older_fish, fish.values.sum(0) + older_fish.value
    )
    exponential_weight = with_inputs.column(
        say.EXPONENTIAL_WEIGHT, length, falling * tail_weight(given.k, length), expected_weight
    )
    normal_weight = with_inputs.column(
        say.NORMAL_WEIGHT, length, weight.total(rows) + older_weight, weight.values.sum(0) + older_weight.value
    )
    totals = [exponential_fish, normal_fish, exponential_weight, normal_weight]

    def under_the_limit(term: Term, above: Block) -> Block:
        """Return the share of what lies above the old limit that does not lie above the new one."""
        expected = 1 - divide(above.values[1], above.values[0])
        return with_inputs.figure(term, 1 - above.at(cuts, 1) / above.at(cuts, 0), expected, scale=1)

    shares = (
        under_the_limit(say.SPARED, exponential_fish),
        under_the_limit(say.NORMAL_SPARED, normal_fish),
        under_the_limit(say.NORMAL_LOSS, normal_weight),
    )
    sections: Sequence[Section] = (
        Table(cuts, [length, *totals], caption=say.TOTALS_CAPTION),
        Figures(shares),
        Table(rows, [cohorts.mean, cohorts.size], caption=say.COHORTS_CAPTION),
        *(Table(rows, [block]) for block in (distance, fish, weight)),
        Figures([cohorts.survival, *older_cells], say.OLDER_CAPTION),
    )
    sheet = Sheet(say.COHORT_SHEET, say.COHORT_TITLE, sections, say.COHORT_NOTE)
    return CohortTotals(*shares, sheet)


def _above(cohorts: NormalCohorts, length: Block, expected_length: Floats, sd: Block) -> tuple[Block, Block, Block]:
    """Return, for each cohort and limit, the distance in SDs, the fish above the limit, and their weight.

    A fish weighs its length cubed, so the weight is the third moment of a normal curve that is cut off at the limit.
    That is the fish above it times mean³ + 3 mean SD², plus a term in the density at the cut.
    """
    with_inputs = cohorts.given.with_inputs
    mean = cohorts.mean
    axes = (cohorts.axis, *length.axes)
    expected_distance, expected_fish, expected_weight = np.zeros((3, cohorts.axis.size, len(expected_length)))
    if with_inputs:
        expected_distance = (expected_length - mean.values[:, None]) / sd.value
        expected_fish, expected_weight = cohorts.model.normals_above(expected_length, sd.value, cohorts.axis.size)
    distance = working(
        say.DISTANCE,
        axes,
        with_inputs.formula((length - mean) / sd),
        expected_distance,
        scale=divide(expected_length[1], sd.value).item(),
    )
    fish = working(say.FISH_ABOVE, axes, with_inputs.formula(cohorts.size * normal_tail(distance)), expected_fish)
    at_the_cut = cohorts.size * sd * normal_density(distance, 0, 1) * (mean**2 + mean * length + length**2 + 2 * sd**2)
    weight = working(
        say.WEIGHT_ABOVE, axes, with_inputs.formula(fish * (mean**3 + 3 * mean * sd**2) + at_the_cut), expected_weight
    )
    return distance, fish, weight


def _older(cohorts: NormalCohorts, sd: Block) -> tuple[list[Block], Block, Block]:
    """Return the cells that sum all the cohorts older than the table's last, then their fish and their weight.

    The endless sum has a closed form. With c the first such cohort's mean length and rho the yearly survival, the
    weight is in proportion to the sum over j of rho^j ((c + j g)^3 + 3 (c + j g) SD^2).
    """
    with_inputs = cohorts.given.with_inputs
    g = cohorts.given.g
    rho = cohorts.survival
    model = cohorts.model
    rows = cohorts.axis
    expected_fish, expected_weight = model.older_than(rows.size, sd.value)
    odds = with_inputs.figure(say.ODDS, rho / (1 - rho), 1 / np.expm1(model.total_decay * model.growth))
    start = with_inputs.figure(say.OLDER_START, cohorts.mean.at(rows, -1) + g, model.means(rows.size + 1)[-1])
    fish = with_inputs.figure(say.OLDER_COUNT, cohorts.size.at(rows, -1) * odds, expected_fish)
    cubed = start**3 + 3 * start**2 * g * odds + 3 * start * g**2 * odds * (1 + 2 * odds)
    cubed += g**3 * odds * (1 + 6 * odds + 6 * odds**2)
    weight = with_inputs.figure(say.OLDER_MASS, fish * (cubed + 3 * (start + g * odds) * sd**2), expected_weight)
    return [odds, start, fish, weight], fish, weight
