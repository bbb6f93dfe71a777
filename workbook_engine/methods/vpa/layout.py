"""Lay out the workbook of `vpa`, single-cohort analysis."""

from dataclasses import replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Chart, Figures, Role, Section, Series, Table, working
from workbook_engine.book.functions import COUNT, ratio
from workbook_engine.book.walk import blocks_of
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.notices import slip_notices
from workbook_engine.fishery.catch_at_age.scope import Scope, scope
from workbook_engine.fishery.catch_at_age.sheet_year_classes import YearClasses
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_report as tell
from workbook_engine.methods.vpa.notices import stock_notices
from workbook_engine.methods.vpa.sheet_entries import entries
from workbook_engine.methods.vpa.sheet_last_year import last_year
from workbook_engine.methods.vpa.sheet_links import links
from workbook_engine.methods.vpa.sheet_paper import by_paper
from workbook_engine.methods.vpa.sheet_recent_mean import by_recent_mean
from workbook_engine.methods.vpa.sheet_recruits import Recruits, recruits
from workbook_engine.methods.vpa.sheet_retrospective import retrospective
from workbook_engine.methods.vpa.sheet_traced import Traced
from workbook_engine.methods.vpa.sheet_tuned import by_tuning
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE, Weights
from workbook_engine.methods.vpa.sheet_years import Biomass, Numbers, biomass, marked, numbers
from workbook_engine.text import Text


def layout(case: Case) -> Layout:
    """Trace the stock under the case's convention, and put the results, the report and the checks around it."""
    entered = entries(case)
    convention = case.choice("terminal")
    classes = entered.classes
    plus_group = entered.plus_group
    kg = entered.weights
    data = classes.data
    span = scope(classes.data)
    run = _traced(case, classes, plus_group, kg)
    fish = numbers(run)
    last = last_year(data, run, kg)
    recruited = recruits(classes, run.number, span.first, with_earlier=convention == "paper")
    tonnes = biomass(data, run, kg, fish.recruits, plus_group) if kg else None
    inputs: list[Section] = [
        Figures([*run.conditions, *entered.conditions], say.ASSUMPTIONS),
        *entered.inputs,
        *run.inputs,
    ]
    looks_back = []
    if case.whole("retrospective"):
        depends_on = [block for block in blocks_of(inputs) if block.role is Role.INPUT and not block.holds_text]
        depends_on = [
            plus_group,
            data.ages.labels,
            *(one for one in depends_on if one not in (data.ages.typed, entered.switch)),
        ]
        looks_back.append(retrospective(case, data, run, kg, _totals(run, fish, tonnes), depends_on))

    if tonnes:
        report = _in_weight(data, span, fish, tonnes, recruited)
    else:
        report = _in_number(data, span, fish, recruited)
    is_plus = plus_group.value > 0
    paragraph = [
        span.phrase(tell.METHOD[tonnes is not None]),
        Phrase(tell.POOLED).only_if(plus_group > 0, is_plus),
        *span.m_phrases(shared.TOOK_ONE_M, shared.TOOK_M_BY_AGE),
        *run.paragraph,
        *report.paragraph,
        *(one.paragraph for one in looks_back),
        tell.LIMITS,
    ]
    others = [last.sensitivity, *(one.summary for one in looks_back), *run.others, last.at_age, *recruited.earlier]
    assumptions = [*span.m_phrases(shared.ONE_M, shared.M_BY_AGE), *run.assumptions, *report.assumptions]
    years = {"number": fish.total, "mean_f": fish.mean_f, "recruits": fish.recruits} | _in_kg(tonnes)
    return assemble(
        case,
        report=replace(report, assumptions=assumptions, paragraph=paragraph, others=others),
        details=[*_charts(data, fish, tonnes), *(one.chart for one in looks_back), *run.details],
        inputs=inputs,
        workings=[
            *(tonnes.sheets if tonnes else []),
            fish.sheet,
            *entered.sheets,
            *run.sheets,
            recruited.sheet,
            last.sheet,
            *(sheet for one in looks_back for sheet in one.sheets),
        ],
        notices=[
            *data.notices,
            *(kg.notices if kg else []),
            *slip_notices(data),
            *run.notices,
            *stock_notices(classes, run, plus_group, has_biomass=kg is not None),
            *(notice for one in looks_back for notice in one.notices),
            *recruited.notices,
        ],
        tables={
            "recruits": recruited.table,
            "stock": data.long_table({"number": fish.stock, "f": fish.f}),
            "years": result_table({"year": data.years}, years, where=fish.total.values > 0),
            "at_age": last.table,
            **run.tables,
            **({"retrospective": looks_back[0].table} if looks_back else {}),
        },
        about=[say.ABOUT, say.ABOUT_TERMINAL[convention], say.ABOUT_PLUS_GROUP, *([weighed.ABOUT] if kg else [])],
    )


def _traced(case: Case, classes: YearClasses, plus_group: Block, kg: Weights | None) -> Traced:
    """Trace the stock back from the terminal F that the setting `terminal` chooses."""
    if case.choice("terminal") == "paper":
        return by_paper(case, classes, plus_group)
    linked = links(classes, plus_group)
    if case.choice("terminal") == "tuned":
        return by_tuning(case, linked, kg)
    return by_recent_mean(linked)


def _in_number(data: CatchAtAge, span: Scope, fish: Numbers, recruited: Recruits) -> Report:
    """Report the recruits, as there are no weights to give a biomass."""
    columns = [fish.recruits, marked(recruited.from_catch, recruited.least_from_catch), fish.total, fish.mean_f]
    recruits = fish.recruits
    count = np.count_nonzero(fish.recruits.numbers)
    averaged = ratio(recruits.total(), COUNT(recruits.over()))
    mean = working(tell.MEAN_RECRUITS, (), averaged, divide(recruits.numbers.sum(), count))
    return Report(
        figure=fish.recruits,
        sections=[Table(data.years, columns, caption=tell.RECRUITS_CAPTION)],
        chart=Chart(
            title=shared.RECRUITS_CHART,
            x=data.years.labels,
            series=[Series(fish.recruits)],
            y_title=shared.RECRUITS.with_unit(),
            x_title=shared.YEAR_CLASS,
        ),
        assumptions=[phrase(shared.RECRUITED_AT, age=span.youngest)],
        paragraph=[
            phrase(tell.RECRUITS, age=span.youngest, mean=mean, last=span.last, number=data.in_last_year(fish.total))
        ],
    )


def _in_weight(data: CatchAtAge, span: Scope, fish: Numbers, tonnes: Biomass, recruited: Recruits) -> Report:
    """Report the biomass, with the spawning stock beside it."""
    columns = [
        tonnes.total,
        marked(tonnes.from_catch, recruited.least_from_catch),
        tonnes.spawning,
        tonnes.exploitation,
        fish.recruits,
    ]
    total, spawning, catch, share = map(
        data.in_last_year, (tonnes.total, tonnes.spawning, tonnes.catch, tonnes.exploitation)
    )
    return Report(
        figure=tonnes.total,
        sections=[Table(data.years, columns, caption=tell.BIOMASS_CAPTION)],
        chart=Chart(weighed.BIOMASS_CHART, data.years.labels, [Series(tonnes.total)], weighed.BIOMASS.with_unit()),
        assumptions=[phrase(tell.LATEST, last=span.last, biomass=total, catch=catch)],
        paragraph=[
            phrase(tell.BIOMASS, last=span.last, biomass=total, catch=catch, share=share),
            phrase(tell.SSB, ssb=spawning).only_if(spawning > 0, spawning.value > 0),
        ],
    )


def _in_kg(tonnes: Biomass | None) -> dict[str, object]:
    """Return the columns that weights add to the result `years`."""
    if tonnes is None:
        return {}
    weights = {"biomass_kg": tonnes.total, "ssb_kg": tonnes.spawning, "catch_kg": tonnes.catch}
    kg: dict[str, object] = {name: block.values * KG_PER_TONNE for name, block in weights.items()}
    return kg | {"exploitation": tonnes.exploitation, "rps": tonnes.per_spawner}


def _totals(run: Traced, fish: Numbers, tonnes: Biomass | None) -> dict[str, Block]:
    """Return the yearly figures that a retrospective compares."""
    years, ages = run.f.axes
    summed = working(tell.SUMMED_F, (years,), run.f.total(ages), run.f.values.sum(axis=1))
    in_weight = {"biomass": tonnes.total, "ssb": tonnes.spawning} if tonnes else {}
    return {"number": fish.total, **in_weight, "recruits": fish.recruits, "f": summed}


def _charts(data: CatchAtAge, fish: Numbers, tonnes: Biomass | None) -> list[Chart]:
    """Return the charts of the Details sheet."""

    def by_year(title: Text, block: Block) -> Chart:
        return Chart(title, data.years.labels, [Series(block)], block.term.with_unit(), stacked=len(block.axes) > 1)

    charts = [by_year(shared.STOCK_CHART, fish.stock), by_year(say.F_CHART, fish.mean_f)]
    if tonnes is None:
        return charts
    return [
        by_year(weighed.SSB_CHART, tonnes.spawning),
        by_year(weighed.EXPLOITATION_CHART, tonnes.exploitation),
        by_year(shared.RECRUITS_CHART, fish.recruits),
        by_year(weighed.PER_SPAWNER_CHART, tonnes.per_spawner),
        Chart(
            weighed.SPAWNERS_CHART,
            tonnes.spawning,
            [Series(tonnes.offspring, "point")],
            shared.RECRUITS.with_unit(),
            scatter=True,
        ),
        by_year(weighed.AT_AGE_CHART, tonnes.at_age),
        *charts,
    ]
