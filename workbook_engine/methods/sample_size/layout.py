"""This module puts together the workbook of `sample-size`, which solves Yamanaka's equation 24."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, only_where
from workbook_engine.book import (
    Axis,
    Block,
    Chart,
    Expr,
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
from workbook_engine.book.functions import AND, COUNT, IF, MAX, MIN, OR, ROUND, ROUNDUP, SQRT, flag, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.sample_size import words as say
from workbook_engine.methods.sample_size.notices import slip_notices
from workbook_engine.methods.sample_size.numerics import ROUNDING, exact_size, standard_error, whole_fish
from workbook_engine.text import Term

_FEWEST = 5  # fish of an age in the sample; with fewer, the normal approximation fails
_DECIMALS = 9  # so that rounding error decides no comparison


@dataclass(frozen=True)
class _Plan:
    """This holds the inputs, and the sampling as the formulas use it."""

    share: Block
    cv: Block
    population: Block
    design_effect: Block  # as typed
    planned: Block  # the fish in a sample whose precision is asked for
    finite: Block  # 1 if a population is given
    effect: Block  # the design effect in use, which is 1 if none is typed

    @property
    def size(self) -> float:
        """Return the size of the population for NumPy, which is infinite if none is given."""
        if self.finite.value:
            return self.population.value
        return np.inf

    @property
    def share_used(self) -> Expr:
        """Return the condition that a row holds a share to plan for."""
        return AND(self.share > 0, self.share < 1)

    @property
    def is_share_used(self) -> Flags:
        """Say in NumPy what `share_used` says in a formula."""
        return (self.share.values > 0) & (self.share.values < 1)


def layout(case: Case) -> Layout:
    """Lay out the sample size for each share and CV, first for an endless population and then for the given one.

    With a share P and a design effect d, an endless population needs n0 = d (1 - P) / (P cv²) fish. A population of N
    needs N n0 / (N - 1 + n0). The answer is rounded up to whole fish.
    """
    plan = _plan(case)
    share = plan.share
    cv = plan.cv
    population = plan.population
    cells = shares, cvs = share.axes + cv.axes
    used = AND(plan.share_used, cv > 0)
    is_used = np.outer(plan.is_share_used, cv.values > 0)
    expected_endless = only_where(is_used, exact_size(share.values, cv.values, np.inf, plan.effect.value))
    expected_exact = only_where(is_used, exact_size(share.values, cv.values, plan.size, plan.effect.value))
    endless = working(say.ENDLESS, cells, shown_if(used, plan.effect * (1 - share) / (share * cv**2)), expected_endless)
    corrected = IF(plan.finite > 0, population * endless / (population - 1 + endless), endless)
    exact = working(say.EXACT, cells, shown_if(used, corrected), expected_exact)
    allowance = constant(say.ROUNDING, ROUNDING)
    size = answer(say.SIZE, cells, shown_if(used, ROUNDUP(exact * (1 - allowance), 0)), whole_fish(expected_exact))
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
        report=_report(plan, size, reached),
        inputs=[
            Table(shares, [], caption=say.SHARES_CAPTION),
            Table(cvs, [], caption=say.CVS_CAPTION),
            Figures([population, plan.design_effect, plan.planned], say.SAMPLING_CAPTION),
        ],
        workings=[Sheet(say.SHEET, say.SHEET_TITLE, sections, say.SHEET_NOTE)],
        notices=[*_notices(plan), *slip_notices(share, cv, population, plan.effect), _few_of_the_age(share, cv, size)],
        tables=tables,
        about=say.ABOUT,
    )


def _report(plan: _Plan, size: Block, reached: dict[str, Block]) -> Report:
    """Return the first sheet. Its paragraph quotes the largest sample, which meets every target."""

    def least(term: Term, block: Block) -> Block:
        return working(term, (), MIN(block.over()), np.nan_to_num(np.fmin.reduce(block.values)))

    shares, _ = size.axes
    finite = plan.finite
    largest_size = working(say.LARGEST_SIZE, (), MAX(size.over()), size.numbers.max())
    sampling = [
        phrase(say.AT_RANDOM).only_if(plan.effect.eq(1), plan.effect.value == 1),
        phrase(say.WITH_EFFECT, effect=plan.effect).only_if(plan.effect.ne(1), plan.effect.value != 1),
        phrase(say.FROM_POPULATION, fish=plan.population).only_if(finite > 0, finite.value > 0),
        phrase(say.FROM_ENDLESS).only_if(finite < 1, finite.value < 1),
    ]
    result = phrase(
        say.RESULT, share=least(say.LEAST_SHARE, plan.share), cv=least(say.LEAST_CV, plan.cv), fish=largest_size
    )
    return Report(
        figure=size,
        sections=[Table(shares, [size], caption=say.SIZE_CAPTION)],
        chart=Chart(say.CHART, plan.share, [Series(size)], common.FISH_AXIS),
        assumptions=sampling,
        paragraph=[say.METHOD, *sampling, result, say.LIMITS],
        others=[Table(shares, list(reached.values()), caption=say.REACHED_CAPTION)],
    )


def _plan(case: Case) -> _Plan:
    """Declare the inputs. An empty population is endless, and an empty design effect is 1."""
    shares = Axis(say.SHARE_WANTED, case.size("shares", "targets"), say.SHARE_PATTERN)
    cvs = Axis(say.CV, case.size("cvs", "targets"), say.CV_PATTERN)
    share = shares.label_with(case.input("share", say.SHARE_WANTED, (shares,), Rule(0.001, 0.999)))
    cv = cvs.label_with(case.input("cv", say.CV, (cvs,), Rule(0.001, 1)))
    population = case.input("population", say.POPULATION, (), Rule(2, whole=True))
    typed_effect = case.input("design_effect", say.DESIGN_EFFECT, (), Rule(0.01, 1000))
    planned = case.input("fish", say.PLANNED, (), Rule(1, whole=True))
    # MAX of a single cell is 0 if the cell is empty or holds text.
    finite = working(say.IS_FINITE, (), flag(MAX(population) > 1), population.value > 1)
    effect = working(
        say.EFFECT_USED,
        (),
        IF(MAX(typed_effect) > 0, typed_effect, 1),
        typed_effect.value if typed_effect.value > 0 else 1,
    )
    return _Plan(
        share=share,
        cv=cv,
        population=population,
        design_effect=typed_effect,
        planned=planned,
        finite=finite,
        effect=effect,
    )


def _precision(plan: _Plan) -> dict[str, Block]:
    """Return the CV and the standard error that the planned sample would reach, by equation 24 as it stands.

    For n fish out of N, a share P and a design effect d, that is cv² = d (N - n) / (n (N - 1)) * (1 - P) / P.
    """
    share = plan.share
    fish = plan.planned
    population = plan.population
    shown = AND(plan.share_used, fish > 0)
    is_shown = plan.is_share_used & (fish.value > 0)
    expected_se = only_where(is_shown, standard_error(share.values, fish.value, plan.size, plan.effect.value))
    unsampled = IF(plan.finite > 0, MAX(population - fish, 0) / (population - 1), 1)
    cv_formula = SQRT(plan.effect * unsampled / fish * (1 - share) / share)
    cv = answer(say.REACHED_CV, share.axes, shown_if(shown, cv_formula), expected_se / share.values)
    return {"cv": cv, "se": answer(say.REACHED_SE, share.axes, shown_if(shown, cv * share), expected_se)}


def _notices(plan: _Plan) -> list[Notice]:
    """Report missing targets, a sample larger than its population, and the assumption of random sampling."""
    nothing = OR(COUNT(plan.share.over()).eq(0), COUNT(plan.cv.over()).eq(0))
    is_nothing = np.isnan(plan.share.values).all() or np.isnan(plan.cv.values).all()
    too_many = AND(plan.finite > 0, plan.planned > plan.population)
    are_too_many = plan.planned.value > plan.size
    return [
        Notice(say.NO_TARGETS, nothing, is_nothing),
        Notice(say.TOO_MANY, too_many, are_too_many, at=plan.planned),
        Notice(say.SIMPLE_RANDOM, plan.effect.eq(1), plan.effect.value == 1),
    ]


def _few_of_the_age(share: Block, cv: Block, size: Block) -> Notice:
    """Name the shares for which the smallest planned sample would hold only a handful of fish of that age.

    With so few, the normal approximation behind the sample size fails.
    """
    shares, cvs = size.axes
    fewest = constant(say.FEWEST, _FEWEST)
    when = AND(COUNT(size.over(cvs)) > 0, ROUND(MIN(size.over(cvs)) * share, _DECIMALS) < fewest)
    holds = np.round(np.fmin.reduce(size.values, axis=1) * share.values, _DECIMALS) < _FEWEST
    return Notice(remark=say.FEW, when=when, holds=holds, over=shares, figures={"fish": fewest}, at=cv)
