"""`sample-size`: Yamanaka's equation 24."""

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import (
    Axis,
    Block,
    Chart,
    Figures,
    Rule,
    Section,
    Series,
    Sheet,
    Table,
    answer,
    constant,
    working,
)
from workbook_engine.book.functions import AND, COUNT, IF, MAX, MIN, OR, ROUND, ROUNDUP, flag, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.sample_size import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.sample_size import words as say
from workbook_engine.methods.sample_size.layout import _FEWEST, _Plan, _precision
from workbook_engine.methods.sample_size.numerics import ROUNDING, exact_size, whole_fish


def layout(case: Case) -> Layout:
    plan = _plan(case)
    share, cv, population = plan.share, plan.cv, plan.population
    cells = shares, cvs = share.axes + cv.axes
    used, is_used = AND(plan.share_used, cv > 0), np.outer(plan.is_share_used, cv.values > 0)
    sizes = [
        only_where(is_used, exact_size(share.values, cv.values, n, plan.effect.value)) for n in (np.inf, plan.size)
    ]
    endless = working(say.ENDLESS, cells, shown_if(used, plan.effect * (1 - share) / (share * cv**2)), sizes[0])
    corrected = IF(plan.finite > 0, population * endless / (population - 1 + endless), endless)
    exact = working(say.EXACT, cells, shown_if(used, corrected), sizes[1])
    allowance = constant(say.ROUNDING, ROUNDING)
    size = answer(say.SIZE, cells, shown_if(used, ROUNDUP(exact * (1 - allowance), 0)), whole_fish(sizes[1]))
    reached = _precision(plan)

    targets = {"share": np.repeat(share.values, cvs.size), "cv": np.tile(cv.values, shares.size)}
    tables = {"sizes": result_table(targets, {"n": size.numbers.ravel().astype(int)}, where=is_used.ravel())}
    if plan.planned.value > 0:
        columns = {name: block.values for name, block in reached.items()}
        tables["precision"] = result_table({"share": share}, columns, where=plan.is_share_used)
    sections: list[Section] = [
        Figures([plan.effect, plan.finite, allowance]),
        Table(shares, [endless]),
        Table(shares, [exact]),
    ]
    return assemble(
        case,
        results=[
            Table(shares, [size], caption=say.SIZE_CAPTION),
            Table(shares, list(reached.values()), caption=say.REACHED_CAPTION),
        ],
        charts=[Chart(say.CHART, share, [Series(size)], common.FISH_AXIS)],
        inputs=[
            Table(shares, [], caption=say.SHARES_CAPTION),
            Table(cvs, [], caption=say.CVS_CAPTION),
            Figures([population, plan.design_effect, plan.planned], say.SAMPLING_CAPTION),
        ],
        workings=[Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTE)],
        notices=[*_notices(plan), _few_of_the_age(share, size)],
        tables=tables,
        answer=size,
        about=say.ABOUT,
    )


def _plan(case: Case) -> _Plan:
    shares = Axis(say_then.SHARE_WANTED, case.size("shares", "targets"), say.SHARE_PATTERN)
    cvs = Axis(say.CV, case.size("cvs", "targets"), say.CV_PATTERN)
    share = shares.label_with(case.input("share", say_then.SHARE_WANTED, (shares,), Rule(0.001, 0.999)))
    cv = cvs.label_with(case.input("cv", say.CV, (cvs,), Rule(0.001, 1)))
    population = case.input("population", say.POPULATION, (), Rule(2, whole=True))
    given = case.input("design_effect", say.DESIGN_EFFECT, (), Rule(0.01, 1000))
    planned = case.input("fish", say.PLANNED, (), Rule(1, whole=True))
    finite = working(say.IS_FINITE, (), flag(MAX(population) > 1), population.value > 1)
    effect = working(say.EFFECT_USED, (), IF(MAX(given) > 0, given, 1), given.value if given.value > 0 else 1)
    return _Plan(share, cv, population, given, planned, finite, effect)


def _notices(plan: _Plan) -> list[Notice]:
    nothing = OR(COUNT(plan.share.over()).eq(0), COUNT(plan.cv.over()).eq(0))
    is_nothing = np.isnan(plan.share.values).all() or np.isnan(plan.cv.values).all()
    too_many = AND(plan.finite > 0, plan.planned > plan.population), plan.planned.value > plan.size
    return [
        Notice(say.NO_TARGETS, nothing, is_nothing),
        Notice(say_then.TOO_MANY, *too_many),
        Notice(say_then.SIMPLE_RANDOM, plan.effect.eq(1), plan.effect.value == 1),
    ]


def _few_of_the_age(share: Block, size: Block) -> Notice:
    (shares, cvs), fewest = size.axes, constant(say.FEWEST, _FEWEST)
    when = AND(COUNT(size.over(cvs)) > 0, ROUND(MIN(size.over(cvs)) * share, 9) < fewest)
    holds = np.round(np.fmin.reduce(size.values, axis=1) * share.values, 9) < _FEWEST
    return Notice(say_then.FEW, when, holds, shares, {"fish": fewest}, [fewest])
