"""Say what the analysis found: the first sheet with its paragraph, and the charts of the Details sheet."""

from dataclasses import replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Chart, Section, Series, Table, working
from workbook_engine.book.functions import COUNT, ratio
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa import words_tuning as tuned
from workbook_engine.methods.vpa.analysis import Analysis
from workbook_engine.methods.vpa.sheet_years import Biomass, Marks
from workbook_engine.text import Text


def report_of(analysis: Analysis, marks: Marks) -> Report:
    """Put the method, the assumptions and the limits around the figure to report."""
    span = analysis.span
    run = analysis.run
    plus_group = analysis.entered.plus_group
    is_tuned = analysis.convention == "tuned"
    if analysis.tonnes:
        figures = _in_weight(analysis, analysis.tonnes, marks)
    else:
        figures = _in_number(analysis, marks)

    assumptions: list[Phrase | Text] = [*span.m_phrases(shared.ONE_M, shared.M_BY_AGE), *run.assumptions]
    if not is_tuned:
        assumptions.append(tell.UNTESTED)
    paragraph: list[Phrase | Text] = [
        span.phrase(tell.METHOD[analysis.tonnes is not None]),
        source_of(analysis.convention),
        Phrase(tell.POOLED).only_if(plus_group > 0, plus_group.value > 0),
        *span.m_phrases(shared.TOOK_ONE_M, shared.TOOK_M_BY_AGE),
        *run.paragraph,
        *figures.paragraph,
    ]
    others: list[Section] = [*figures.others, analysis.last.sensitivity]
    if analysis.retrospective:
        paragraph.append(analysis.retrospective.paragraph)
        others.append(analysis.retrospective.summary)
    return replace(
        figures,
        assumptions=[*assumptions, *figures.assumptions],
        paragraph=[*paragraph, tell.LIMITS, tell.TUNED_LIMIT if is_tuned else tell.UNTUNED_LIMIT],
        others=[*others, *run.others, analysis.last.at_age, *analysis.recruited.earlier],
    )


def source_of(convention: str) -> Text:
    """Return the sentence that says whose convention this is. Pope's equations, which all share, are cited apart."""
    if convention == "paper":
        return tell.AFTER_THE_PAPER
    return tell.AFTER_THE_AGENCY


def _in_number(analysis: Analysis, marks: Marks) -> Report:
    """Report the recruits, as there are no weights to give a biomass."""
    data = analysis.data
    span = analysis.span
    fish = analysis.fish
    recruits = fish.recruits
    averaged = ratio(recruits.total(), COUNT(recruits.over()))
    expected = divide(recruits.numbers.sum(), np.count_nonzero(recruits.numbers))
    mean = working(tell.MEAN_RECRUITS, (), averaged, expected)
    columns = [recruits, marks.shown, fish.total, fish.mean_f]
    return Report(
        figure=recruits,
        sections=[Table(data.years, columns, caption=tell.RECRUITS_CAPTION + marks.also_means)],
        chart=Chart(
            title=shared.RECRUITS_CHART,
            x=data.years.labels,
            series=[Series(recruits)],
            y_title=shared.RECRUITS.with_unit(),
            x_title=shared.YEAR_CLASS,
        ),
        assumptions=[phrase(shared.RECRUITED_AT, age=span.youngest)],
        paragraph=[
            phrase(tell.RECRUITS, age=span.youngest, mean=mean, last=span.last, number=data.in_last_year(fish.total))
        ],
    )


def _in_weight(analysis: Analysis, tonnes: Biomass, marks: Marks) -> Report:
    """Report the biomass, with the spawning stock beside it, and their intervals if the fit is tuned."""
    data = analysis.data
    last_year = analysis.span.last
    total = data.in_last_year(tonnes.total)
    spawning = data.in_last_year(tonnes.spawning)
    catch = data.in_last_year(tonnes.catch)
    exploitation = data.in_last_year(tonnes.exploitation)
    assumptions = [phrase(tell.LATEST, last=last_year, biomass=total, catch=catch)]
    paragraph = [
        phrase(tell.BIOMASS, last=last_year, biomass=total, catch=catch, share=exploitation),
        phrase(tell.SSB, ssb=spawning).only_if(spawning > 0, spawning.value > 0),
    ]
    if analysis.left_out:
        paragraph.append(analysis.left_out.paragraph)
    series = Series(tonnes.total)
    others = []
    intervals = analysis.intervals
    if intervals:
        assumptions += [intervals.biomass.phrase(tuned.BIOMASS_WITHIN), intervals.ssb.phrase(tuned.SSB_WITHIN)]
        paragraph += [intervals.biomass.phrase(tuned.TOOK_BIOMASS_WITHIN), intervals.ssb.phrase(tuned.TOOK_SSB_WITHIN)]
        series = Series(tonnes.total, whiskers=intervals.whiskers)
        others.append(intervals.summary)
    columns = [tonnes.total, marks.shown, tonnes.spawning, tonnes.exploitation, analysis.fish.recruits]
    return Report(
        figure=tonnes.total,
        sections=[Table(data.years, columns, caption=tell.BIOMASS_CAPTION + marks.also_means)],
        chart=Chart(weighed.BIOMASS_CHART, data.years.labels, [series], weighed.BIOMASS.with_unit()),
        assumptions=assumptions,
        paragraph=paragraph,
        others=others,
    )


def charts_of(analysis: Analysis) -> list[Chart]:
    """Return the charts of the Details sheet."""
    fish = analysis.fish
    tonnes = analysis.tonnes

    def by_year(title: Text, block: Block) -> Chart:
        years = analysis.data.years.labels
        return Chart(title, years, [Series(block)], block.term.with_unit(), stacked=len(block.axes) > 1)

    charts = []
    if tonnes:
        offspring = Series(tonnes.offspring, "point")
        charts += [
            by_year(weighed.SSB_CHART, tonnes.spawning),
            by_year(weighed.EXPLOITATION_CHART, tonnes.exploitation),
            by_year(shared.RECRUITS_CHART, fish.recruits),
            by_year(weighed.PER_SPAWNER_CHART, tonnes.per_spawner),
            Chart(weighed.SPAWNERS_CHART, tonnes.spawning, [offspring], shared.RECRUITS.with_unit(), scatter=True),
            by_year(weighed.AT_AGE_CHART, tonnes.at_age),
        ]
    charts += [by_year(shared.STOCK_CHART, fish.stock), by_year(say.F_CHART, fish.mean_f)]
    if analysis.retrospective:
        charts.append(analysis.retrospective.chart)
    return charts
