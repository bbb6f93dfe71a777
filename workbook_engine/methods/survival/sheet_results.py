"""This module lays out what `survival` reports on its first sheet."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Chart, Figures, Table, constant, fixed_axis, working
from workbook_engine.book.functions import AND, EXP, IF, OR, ROUND, flag, or_zero, ratio
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.fishery.mortality import stacked
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.sheet_class_ages import Choices
from workbook_engine.methods.survival.sheet_finite_age import FiniteAge
from workbook_engine.methods.survival.sheet_mean_age import Survival


def z_from_entry(found: Survival) -> Block:
    """Return the Z that follows if recruitment is put where the modal class begins.

    It is 1 over the years from there to the mean age of the fish from the mode upward.
    """
    since_entry = IF(found.estimated > 0, ratio(1, found.modal_mean - found.entry_age), 0)
    expected = divide(found.estimated.value, found.modal_mean.value - found.entry_age.value)
    return working(say.Z_FROM_ENTRY, (), since_entry, expected)


def raised_flag(measured: Block, found: Survival) -> Block:
    """Return a cell that is 1 if the sample is too large to be fish really measured, and so was likely raised.

    The threshold is higher where the user has typed the number `measured` than where it is taken from the counts.
    """
    size = ROUND(found.sample_size, 0)
    expected_size = np.floor(found.sample_size.value + 0.5)  # halves go up, as in Excel
    most_counted = constant(mortality.MOST_COUNTED, 20_000)
    most_stated = constant(say.MOST_MEASURED, 200_000)
    is_raised = expected_size > (most_stated.value if measured.value > 0 else most_counted.value)
    return working(
        say.RAISED, (), flag(OR(size > most_stated, AND(or_zero(measured) <= 0, size > most_counted))), is_raised
    )


def report(
    curve: Growth, chosen: Choices, found: Survival, others: Table, raised: Block, modal_length: Block, chart: Chart
) -> Report:
    """Return the first sheet, which reports the survival rate with Z and the ages behind it.

    The 95% limits are withheld if `raised` is 1. The counts then look like landings, and limits that took them for
    measured fish would be far too narrow.
    """
    shown = Once(found.estimated).shown
    oldest = chosen.max_age
    line_end = chosen.linear_below_age
    # Both flags are 0 or 1, so the first is the greater only where there is an estimate and `raised` is 0.
    with_limits = Once(
        working(say.HAS_LIMITS, (), flag(found.estimated > raised), found.estimated.value > raised.value)
    )
    rate = shown(found.rate, mortality.BRIEF_SURVIVAL)
    z = shown(found.z, mortality.BRIEF_Z)
    low = with_limits.shown(found.low, mortality.LOW)
    high = with_limits.shown(found.high, mortality.HIGH)
    recruitment_age = shown(found.recruitment_age, say.BRIEF_RECRUITMENT)
    mean = shown(found.mean_age, say.BRIEF_MEAN_AGE)
    ageing = [
        phrase(say.LINE_BELOW, age=line_end).only_if(or_zero(line_end) > 0, line_end.value > 0),
        phrase(say.OLDEST_IS, age=oldest).only_if(or_zero(oldest) > 0, oldest.value > 0),
    ]
    interval = phrase(say.INTERVAL, low=low, high=high, fish=found.sample_size)
    withheld = phrase(say.NO_INTERVAL).only_if(raised > 0, raised.value)
    return Report(
        figure=rate,
        sections=[Figures([rate, low, high, z, recruitment_age, mean], say.RESULT_CAPTION)],
        chart=chart,
        assumptions=[curve.assumption(), *ageing, say.STEADY, withheld],
        paragraph=[
            say.METHOD,
            phrase(say.AGED_BY, linf=curve.linf, k=curve.k, t0=curve.t0),
            *ageing,
            phrase(say.RESULT, length=modal_length, start=recruitment_age, mean=mean, z=z, survival=rate),
            interval.only_if(with_limits.ready > 0, with_limits),
            withheld,
            say.LIMITS,
        ],
        others=[others],
    )


def other_estimates(found: Survival, finite: FiniteAge, from_entry: Block) -> Table:
    """Return the table of survival and Z by Shin's way, with a finite life, and from the modal class's start."""
    ways = fixed_axis(mortality.WAY, say.WAYS)
    cases = [(Once(found.estimated), found.z), (Once(finite.solvable), finite.z), (Once(found.estimated), from_entry)]
    rates = [once.shown(once.figure(mortality.SURVIVAL, EXP(-z), np.exp(-z.value), scale=1)) for once, z in cases]
    columns = [
        stacked(mortality.BRIEF_SURVIVAL, ways, rates),
        stacked(mortality.BRIEF_Z, ways, [once.shown(z) for once, z in cases]),
    ]
    return Table(ways, columns, caption=say.WAYS_CAPTION)
