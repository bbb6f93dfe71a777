"""These notices say what can go wrong with a size limit."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, constant
from workbook_engine.book.functions import AND, COUNT, NOT, ROUND, or_zero
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit.sheet_cohort_curves import Curves
from workbook_engine.methods.size_limit.sheet_yields import Stock, Yields

_DECIMALS = 9  # so that rounding error decides no comparison


def input_notices(given: Stock) -> list[Notice]:
    """Report inputs that are missing or that the model cannot take.

    Fishing cannot be more than the total decay, and k r g must stay small enough for a cell to hold exp(k r g).
    """
    k = given.k
    f = given.f
    complete = given.complete
    steep = k * given.r * given.g > given.steepest
    is_steep = k.value * given.r.value * given.g.value > given.steepest.value
    above_total = AND(COUNT(k, f).eq(2), f > k)
    return [
        Notice(say.FISHING_ABOVE_TOTAL, above_total, f.value > k.value),
        Notice(say.OUT_OF_REACH, steep, is_steep),
        Notice(say.INCOMPLETE, complete < 1, complete.value < 1, at=k),
    ]


def slip_notices(given: Stock, z: Block) -> list[Notice]:
    """Return the checks for inputs that seem to be in a wrong unit, such as mm for cm or months for years.

    They judge quantities whose usual range holds for fish of any size: `z`, the total mortality k g; the years to reach
    the first length; the share of deaths due to fishing; and the years of protection.
    """
    with_inputs = given.with_inputs
    k = given.k
    f = given.f
    g = given.g
    l0 = given.l0
    r = given.r
    years_to_first = with_inputs.figure(
        say.YEARS_TO_FIRST, ROUND(l0 / g, _DECIMALS), divide(l0.value, g.value).round(_DECIMALS)
    )
    fished_share = with_inputs.figure(say.FISHED, ROUND(f / k, _DECIMALS), divide(f.value, k.value).round(_DECIMALS))
    lowest_z = constant(say.LOWEST_Z, 0.2)
    highest_z = constant(say.HIGHEST_Z, 3)
    soonest = constant(say.SOONEST, 0.6)
    latest = constant(say.LATEST, 8)
    least_fished = constant(say.LEAST_FISHED, 0.1)
    longest_protection = constant(say.LONGEST_PROTECTION, 3)
    rounded_z = ROUND(z, _DECIMALS)
    expected_z = np.round(z.value, _DECIMALS)
    return [
        Notice(say.LONG_PROTECTION, r > longest_protection, r.value > longest_protection.value, figures={"years": r}),
        Notice(say.LOW_Z, rounded_z < lowest_z, expected_z < lowest_z.value, figures={"z": z}, at=k),
        Notice(say.HIGH_Z, rounded_z > highest_z, expected_z > highest_z.value, figures={"z": z}, at=g),
        Notice(
            say.LATE_CAPTURE,
            years_to_first > latest,
            years_to_first.value > latest.value,
            figures={"years": years_to_first},
            at=l0,
        ),
        Notice(
            say.EARLY_CAPTURE,
            years_to_first < soonest,
            years_to_first.value < soonest.value,
            figures={"years": years_to_first},
            at=l0,
        ),
        Notice(
            say.HARDLY_FISHED,
            fished_share <= least_fished,
            fished_share.value <= least_fished.value,
            figures={"share": fished_share},
            at=f,
        ),
        Notice(say.ONLY_FISHED, fished_share >= 1, fished_share.value >= 1, at=f),
    ]


def paying_notices(given: Stock, found: Yields) -> list[Notice]:
    """Report a limit that never pays, or that repays its first loss only after the table's last year."""
    pays = ROUND(found.net_gain, _DECIMALS) > 1
    does_pay = np.round(found.net_gain.value, _DECIMALS) > 1
    never = AND(given.with_inputs.ready > 0, NOT(pays))
    is_never = bool(given.with_inputs) and not does_pay
    later = AND(pays, COUNT(found.payback).eq(0))
    is_later = does_pay and np.isnan(found.payback.value)
    return [
        Notice(say.NEVER_PAYS, never, is_never, figures={"times": found.net_gain}, at=given.f),
        Notice(say.BEYOND_TABLE, later, is_later, at=found.relative),
    ]


def shape_notices(given: Stock, sd: Block, shape: Curves) -> list[Notice]:
    """Say where normal cohorts would not add up to an exponential composition, and whether their SD is assumed."""
    several = Notice(say.SEVERAL_MODES, shape.modes > 1, shape.modes.value > 1, at=sd)
    return [
        Notice(say.WIDE_COHORTS, shape.sd > given.g, shape.sd.value > given.g.numbers, at=sd),
        *caution_if(several, or_zero(sd) > 0, sd.value > 0),
        Notice(say.SD_ASSUMED, NOT(sd > 0), not sd.value > 0),
    ]
