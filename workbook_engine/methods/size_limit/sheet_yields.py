"""This module declares the inputs of a size limit, and lays out the sheet of the yield in the years after it."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Expr, Figures, Rule, Sheet, Table, answer, constant, fixed_axis, working
from workbook_engine.book.functions import AND, COUNT, EXP, INDEX, MATCH, MAX, ROUND, flag, shown_if
from workbook_engine.frame.case import Case
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit.numerics import SizeLimit
from workbook_engine.text import Term

MOST_YEARS_PROTECTED = 10
_STEEPEST = 50  # keeps exp(k r g) well inside what a cell can hold
_DECIMALS = 9  # so that rounding error decides no comparison
# NumPy works on this while the inputs are not ready and every cell is 0.
_STAND_IN = SizeLimit(total_decay=1.0, fishing_decay=1.0, growth=1.0, first_length=1.0, years_protected=1.0)


def tail_weight(decay: Expr, length: Expr) -> Expr:
    """Return the formula of the integral of l^3 exp(-decay (l - length)) from `length` up."""
    return length**3 / decay + 3 * length**2 / decay**2 + 6 * length / decay**3 + 6 / decay**4


@dataclass(frozen=True)
class Stock:
    """These are the paper's k, f, g, l0 and r. `model` is NumPy's, and means nothing until `with_inputs` is ready."""

    k: Block  # total decay, per cm: numbers fall with length as exp(-k l)
    f: Block  # the part of k due to fishing
    g: Block  # growth, in cm a year
    l0: Block  # the length at first capture today
    r: Block  # the years of protection, so that the new limit is l0 + r g
    complete: Block  # 1 if all five are typed
    steepest: Block  # the greatest k r g that is allowed
    with_inputs: Once
    model: SizeLimit

    def figures(self) -> Figures:
        """Return the yellow cells as they stand on the Input sheet."""
        return Figures([self.k, self.f, self.g, self.l0, self.r], say.STOCK_CAPTION)


def stock(case: Case) -> Stock:
    """Declare the five inputs, and the flag that they are all there and within what the model can take."""
    k, f, g, l0, r = given = (
        case.input("total_decay", say.TOTAL_DECAY, (), Rule(0.001, 10)),
        case.input("fishing_decay", say.FISHING_DECAY, (), Rule(0, 10)),
        case.input("growth", say.GROWTH, (), Rule(0.1, 200)),
        case.input("first_length", say.FIRST_LENGTH, (), Rule(0, 500)),
        case.input("years_protected", say.YEARS_PROTECTED, (), Rule(0.001, MOST_YEARS_PROTECTED)),
    )
    model = SizeLimit(*(np.float64(block.value) for block in given))
    is_complete = not np.isnan([block.value for block in given]).any()
    complete = working(say.COMPLETE, (), flag(COUNT(*given).eq(len(given))), is_complete)
    steepest = constant(say.STEEPEST, _STEEPEST)
    usable = AND(complete > 0, k > 0, g > 0, r > 0, f >= 0, f <= k, l0 >= 0, k * r * g <= steepest)
    is_in_range = min(k.value, g.value, r.value) > 0 and 0 <= f.value <= k.value and l0.value >= 0
    is_ready = is_complete and is_in_range and k.value * r.value * g.value <= _STEEPEST
    ready = working(say.READY, (), flag(usable), is_ready)
    if not is_ready:
        model = _STAND_IN
    return Stock(k=k, f=f, g=g, l0=l0, r=r, complete=complete, steepest=steepest, with_inputs=Once(ready), model=model)


@dataclass(frozen=True)
class Yields:
    """These are the yields before and after the limit.

    `break_even` and `payback` are answers, which look empty where the year is not in the table.
    """

    natural_decay: Block  # m = k - f
    limit: Block  # the new minimum length
    gain: Block  # the paper's P: the settled yield over W_0, the yield just after the limit is raised
    first_share: Block  # W_0 over today's yield
    first_loss: Block  # 1 less that
    net_gain: Block  # the settled yield over today's
    relative: Block  # by year: the yield over W_0
    versus_before: Block  # by year: the yield over today's
    level: Block  # 1 in every year, which is today's yield
    break_even: Block  # the first year with a yield above today's
    payback: Block  # the first year by which the first loss is made up
    sheet: Sheet


def yields(case: Case, given: Stock) -> Yields:
    """Lay out the first loss, the settled gain, and the yield of each year up to the setting `years`.

    A fish weighs its length cubed, so the yield above a length is `tail_weight`. It is in units of one fish a cm at the
    new limit. At l0 there are exp(k r g) times as many, which is the factor in the yield before.
    """
    k = given.k
    f = given.f
    g = given.g
    l0 = given.l0
    r = given.r
    with_inputs = given.with_inputs
    model = given.model
    years = fixed_axis(say.YEAR, range(case.size("years") + 1), say.YEAR_PATTERN)
    year = years.labels
    expected_share = np.divide(model.first_yield, model.yield_before)
    natural_decay = with_inputs.figure(
        say.NATURAL_DECAY, k - f, model.total_decay - model.fishing_decay, scale=model.total_decay
    )
    limit = with_inputs.figure(say.LIMIT, l0 + r * g, model.limit)
    yield_before = with_inputs.figure(say.BEFORE, EXP(k * r * g) * tail_weight(k, l0), model.yield_before)
    first_yield = with_inputs.figure(say.FIRST_YIELD, tail_weight(k, limit), model.first_yield)
    gain = with_inputs.figure(say.GAIN, EXP(r * f * g), model.gain)
    first_share = with_inputs.figure(say.FIRST_SHARE, first_yield / yield_before, expected_share)
    first_loss = with_inputs.figure(say.FIRST_LOSS, 1 - first_share, 1 - expected_share, scale=1)
    net_gain = with_inputs.figure(say.NET_GAIN, gain * first_share, model.gain * expected_share)

    parts = _parts(given, year, limit, first_yield, gain)
    *_, fully, partly, never = parts
    expected_total = model.yields(year.values).sum(axis=0)
    total = with_inputs.column(say.YIELD, year, fully + partly + never, expected_total)
    relative = with_inputs.column(say.RELATIVE, year, total / first_yield, expected_total / model.first_yield)
    versus = with_inputs.column(say.VERSUS_BEFORE, year, total / yield_before, expected_total / model.yield_before)
    level = constant(say.LEVEL, np.ones(years.size), (years,))
    balance, recovered, repaid = _paying(with_inputs, versus, level)

    summary = [given.complete, given.steepest, with_inputs.ready, natural_decay, limit, yield_before, first_yield, gain]
    sections = (
        Figures([*summary, first_share, first_loss, net_gain]),
        Table(years, [*parts, total], caption=say.PARTS_CAPTION),
        Table(years, [relative, versus, level, balance, recovered, repaid], caption=say.BALANCE_CAPTION),
    )
    sheet = Sheet(say.YIELD_SHEET, say.YIELD_TITLE, sections, say.YIELD_NOTE)
    return Yields(
        natural_decay=natural_decay,
        limit=limit,
        gain=gain,
        first_share=first_share,
        first_loss=first_loss,
        net_gain=net_gain,
        relative=relative,
        versus_before=versus,
        level=level,
        break_even=_first_year(say.BREAK_EVEN, recovered),
        payback=_first_year(say.PAYBACK, repaid),
        sheet=sheet,
    )


def _parts(given: Stock, year: Block, limit: Block, first_yield: Block, gain: Block) -> list[Block]:
    """Return the columns of equation 1: the lengths a and b, then the yield below a, between them, and above b.

    Fish up to a were spared throughout, those up to b in part, and longer fish never. `SizeLimit.yields` says how much
    commoner that makes them.
    """
    k = given.k
    f = given.f
    with_inputs = given.with_inputs
    model = given.model
    fully_reach, partly_reach = model.reaches(year.values)
    expected_fully, expected_partly, expected_never = model.yields(year.values)
    a = with_inputs.column(say.FULLY_TO, year, limit + MAX(year - given.r, 0) * given.g, model.limit + fully_reach)
    b = with_inputs.column(say.PARTLY_TO, year, limit + year * given.g, model.limit + partly_reach)
    fully = gain * (first_yield - EXP(-k * (a - limit)) * tail_weight(k, a))
    partly = EXP(f * (b - a) - k * (a - limit)) * tail_weight(k + f, a) - EXP(-k * (b - limit)) * tail_weight(k + f, b)
    settled = model.gain * model.first_yield
    return [
        a,
        b,
        with_inputs.column(say.FULLY, year, fully, expected_fully, scale=settled),
        with_inputs.column(say.PARTLY, year, partly, expected_partly, scale=settled),
        with_inputs.column(say.NEVER, year, EXP(-k * (b - limit)) * tail_weight(k, b), expected_never),
    ]


def _paying(with_inputs: Once, versus: Block, level: Block) -> tuple[Block, Block, Block]:
    """Return the running sum of yield gained or lost since the limit, and two columns of flags by year.

    `versus` is each year's yield over today's, and `level` is 1 throughout. A year has "recovered" if its yield is
    above today's, and "repaid" if the running sum is above 0.
    """
    (years,) = versus.axes
    expected_excess = (versus.values - 1) * bool(with_inputs)

    def so_far(year: int) -> Expr:
        """Add a year to the balance, by the trapezoid rule. It starts from 0 in year 0, when the limit is raised."""
        this_year = (versus.shift(years, -1) + versus) / 2 - level
        return with_inputs.formula(balance.shift(years, -1) + this_year if year > 0 else 0)

    expected_balance = np.cumsum(expected_excess) - (expected_excess[0] + expected_excess) / 2
    balance: Block = working(say.BALANCE, (years,), so_far, expected_balance, scale=years.size)
    recovered = working(
        say.RECOVERED, (years,), flag(ROUND(versus - level, _DECIMALS) > 0), expected_excess.round(_DECIMALS) > 0
    )
    repaid = working(say.REPAID, (years,), flag(ROUND(balance, _DECIMALS) > 0), expected_balance.round(_DECIMALS) > 0)
    return balance, recovered, repaid


def _first_year(term: Term, reached: Block) -> Block:
    """Return the first year that `reached` flags, as an answer that looks empty if there is none."""
    year = reached.axes[0].labels
    formula = shown_if(MAX(reached.over()) > 0, INDEX(year.over(), MATCH(1, reached.over(), 0)))
    return answer(term, (), formula, only_where(reached.values.any(), reached.values.argmax()))
