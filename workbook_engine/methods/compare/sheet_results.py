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
    best, *others = methods
    figure = shown[best].share
    (ages,) = figure.axes

    def table(some: Sequence[str], caption: Text) -> Table:
        totals = Footer([shown[method].total_share for method in some])
        return Table(ages, [shown[method].share for method in some], [totals], caption)

    def settings_of(method: str) -> list[Phrase | Text]:
        return [say.WHOSE.format(say.NAMES[method]), *estimates[method].settings]

    paragraph: list[Phrase | Text] = [say.REPORTED.format(say.NAMES[best]), *commonest_age(shown[best].count).phrases]
    notices = []
    if others:
        apart = _distances(estimates, best, others)
        widest = working(say.WIDEST, (), MAX(apart.over()), apart.values.max(), scale=apart.scale)
        paragraph.append(phrase(say.OTHERS_DIFFER, share=widest))
        notices.append(_disagreement(apart))
    paragraph.append(say.SETTINGS_FOLLOW)
    for method in methods:
        paragraph += settings_of(method)
    paragraph.append(say.LIMITS)

    rest = methods[_MOST_BESIDE_CHART:]
    series = [Series(figure), *(Series(shown[method].share, "point") for method in others)]
    report = Report(
        figure=figure,
        sections=[table(methods[:_MOST_BESIDE_CHART], say.BY_METHOD)],
        chart=Chart(say.CHART, ages.labels, series, SHARE_AXIS),
        assumptions=settings_of(best),
        paragraph=paragraph,
        others=[table(rest, say.FURTHER_METHODS)] if rest else [],
    )
    return report, notices


def _disagreement(apart: Block) -> Notice:
    """Name the methods that give most of the fish another age, which suggests inputs of different stocks."""
    far = constant(say.FAR_APART, 0.5)
    when = ROUND(apart, _DECIMALS) > far
    holds = np.round(apart.values, _DECIMALS) > far.value
    return Notice(say.DISAGREE, when, holds, apart.axes[0], figures={"share": far})


def _distances(estimates: Mapping[str, Estimate], best: str, others: Sequence[str]) -> Block:
    """Return the share of the fish that each other method puts in another age, or 0 for one with no result.

    That is half the sum of the gaps between the shares, since a fish that moves opens a gap at two ages.
    """
    which = fixed_axis(say.METHOD, [say.NAMES[method] for method in others])

    def total_of(method: str) -> Block:
        numbers = estimates[method].numbers
        term = say.FISH_BY.format(say.NAMES[method])
        return working(term, (), numbers.total(), numbers.values.sum(), scale=numbers.scale)

    ours = estimates[best].numbers
    our_total = total_of(best)

    def gaps(method: str) -> Block:
        theirs = estimates[method].numbers
        total = total_of(method)
        formula = IF(AND(our_total > 0, total > 0), ABS(theirs / total - ours / our_total), 0)
        gap = np.abs(divide(theirs.values, total.value) - divide(ours.values, our_total.value))
        has_both = min(total.value, our_total.value) > 0
        gap = np.where(has_both, gap, 0.0)
        scale = 1 + divide(theirs.scale, total.value) + divide(ours.scale, our_total.value)
        return working(say.GAP.format(say.NAMES[method]), ours.axes, formula, gap, scale=float(scale))

    each = [gaps(method) for method in others]
    halves = [gap.values.sum() / 2 for gap in each]
    largest_scale = max(gap.scale for gap in each)
    return working(say.APART, (which,), lambda row: each[row].total() / 2, halves, scale=largest_scale)
