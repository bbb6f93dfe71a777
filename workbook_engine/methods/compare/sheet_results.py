"""The first sheet of `compare` reports one method, with the others beside it and the settings of each."""

from collections.abc import Mapping, Sequence

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Chart, Footer, Series, Table, constant, fixed_axis, working
from workbook_engine.book.functions import ABS, AND, IF, MAX, ROUND
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import Composition
from workbook_engine.fishery.ages.estimate import Estimate
from workbook_engine.fishery.share_interval.words import SHARE_AXIS
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.methods.compare import words as say
from workbook_engine.text import Text

# The sample's own aged fish come first, then the paper's choice, and last what did worst on fish of known age.
PREFERRED = (
    "age-length-key",
    "iterate-length",
    "iterate-grade",
    "cohort-modes",
    "slice",
    "least-squares-length",
    "least-squares-grade",
    "mixture",
)
_MOST_BESIDE_CHART = 5  # columns of methods that leave the chart in sight
_DECIMALS = 6  # so that rounding error decides no comparison


def compared(estimates: Mapping[str, Estimate], shown: Mapping[str, Composition]) -> tuple[Report, list[Notice]]:
    """Return the first sheet, which reports the most preferred method, and the check that the others agree with it."""
    methods = sorted(shown, key=PREFERRED.index)
    reported, *others = methods
    figure = shown[reported].share
    (ages,) = figure.axes

    def table(column_methods: Sequence[str], caption: Text) -> Table:
        totals = Footer([shown[method].total_share for method in column_methods])
        return Table(ages, [shown[method].share for method in column_methods], [totals], caption)

    def settings_of(method: str) -> list[Phrase | Text]:
        return [say.WHOSE.format(say.NAMES[method]), *estimates[method].settings]

    paragraph: list[Phrase | Text] = [
        say.REPORTED.format(say.NAMES[reported]),
        *commonest_age(shown[reported].count).phrases,
    ]
    notices = []
    if others:
        apart = _distances(estimates, reported, others)
        widest = working(say.WIDEST, (), MAX(apart.over()), apart.values.max(), scale=apart.scale)
        paragraph.append(phrase(say.OTHERS_DIFFER, share=widest))
        notices.append(_disagreement(apart))
    paragraph.append(say.SETTINGS_FOLLOW)
    for method in methods:
        paragraph += settings_of(method)
    paragraph.append(say.LIMITS)

    further_methods = methods[_MOST_BESIDE_CHART:]
    series = [Series(figure), *(Series(shown[method].share, "point") for method in others)]
    report = Report(
        figure=figure,
        sections=[table(methods[:_MOST_BESIDE_CHART], say.BY_METHOD)],
        chart=Chart(say.CHART, ages.labels, series, SHARE_AXIS),
        assumptions=settings_of(reported),
        paragraph=paragraph,
        others=[table(further_methods, say.FURTHER_METHODS)] if further_methods else [],
    )
    return report, notices


def _disagreement(apart: Block) -> Notice:
    """Name the methods that give most of the fish another age, which suggests inputs of different stocks."""
    far = constant(say.FAR_APART, 0.5)
    when = ROUND(apart, _DECIMALS) > far
    holds = np.round(apart.values, _DECIMALS) > far.value
    return Notice(say.DISAGREE, when, holds, apart.axes[0], figures={"share": far})


def _distances(estimates: Mapping[str, Estimate], reported: str, others: Sequence[str]) -> Block:
    """Return the share of the fish that each other method puts in another age, or 0 for one with no result.

    That is half the sum of the gaps between the shares, since a fish that moves opens a gap at two ages.
    """
    method_axis = fixed_axis(say.METHOD, [say.NAMES[method] for method in others])

    def total_of(method: str) -> Block:
        numbers = estimates[method].numbers
        term = say.FISH_BY.format(say.NAMES[method])
        return working(term, (), numbers.total(), numbers.values.sum(), scale=numbers.scale)

    reported_numbers = estimates[reported].numbers
    reported_total = total_of(reported)

    def gaps(method: str) -> Block:
        """Return the gap at each age between the share of `method` and the reported one."""
        other_numbers = estimates[method].numbers
        other_total = total_of(method)
        gap = ABS(other_numbers / other_total - reported_numbers / reported_total)
        formula = IF(AND(reported_total > 0, other_total > 0), gap, 0)
        other_shares = divide(other_numbers.values, other_total.value)
        reported_shares = divide(reported_numbers.values, reported_total.value)
        has_both = min(other_total.value, reported_total.value) > 0
        expected = np.where(has_both, np.abs(other_shares - reported_shares), 0.0)
        other_scale = divide(other_numbers.scale, other_total.value)
        reported_scale = divide(reported_numbers.scale, reported_total.value)
        scale = float(1 + other_scale + reported_scale)
        return working(say.GAP.format(say.NAMES[method]), reported_numbers.axes, formula, expected, scale=scale)

    gaps_by_method = [gaps(method) for method in others]
    expected_apart = [gap.values.sum() / 2 for gap in gaps_by_method]
    largest_scale = max(gap.scale for gap in gaps_by_method)
    return working(
        say.APART, (method_axis,), lambda row: gaps_by_method[row].total() / 2, expected_apart, scale=largest_scale
    )
