"""Repeat the analysis without its last years: in formulas where the convention allows it, and else by the engine."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, only_where
from workbook_engine.book import Axis, Block, Expr, Figures, Section, Sheet, Table, working
from workbook_engine.book.functions import SUMIF, SUMPRODUCT, flag, shown_if
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.vpa import words_report as say
from workbook_engine.methods.vpa.numerics_biomass import yearly_totals
from workbook_engine.methods.vpa.numerics_linked import Stock
from workbook_engine.methods.vpa.sheet_traced import Peel
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE, Weights


@dataclass(frozen=True)
class Compared:
    """This holds the full analysis, with which each peel is compared.

    A peel is a rerun without the last years, and the labels of `peels` are the numbers of years dropped.
    """

    data: CatchAtAge
    weights: Weights | None
    peels: Axis
    totals: dict[str, Block]  # by year, under the names of `yearly_totals`

    @property
    def main(self) -> str:
        """Name the total that is drawn, and that the paragraph speaks of."""
        return "biomass" if self.weights else "number"

    def in_peeled_year(self, block: Block) -> Block:
        """Pick, for each peel, the row of `block` of the last year that remains."""
        years_left = self.data.years_left
        dropped = self.peels.labels
        formula = SUMIF(years_left.over(), dropped + 1, block.over(self.data.years))
        expected = (years_left.values == dropped.values[:, None] + 1) @ block.numbers
        return working(block.term, (self.peels, *block.axes[1:]), formula, expected)

    def summed_up(self, stocks: Sequence[Stock | None]) -> dict[str, Floats]:
        """Return each peel's totals in its last year, and under "course" the main total by year and peel.

        They are NaN for a peel that has no stock.
        """
        data = self.data
        weight = maturity = np.zeros(data.shape)
        if self.weights:
            weight = data.used(self.weights.weight) / KG_PER_TONNE
            maturity = data.used(self.weights.maturity)
        found = {name: np.full(self.peels.size, np.nan) for name in self.totals}
        course = np.full((data.years.size, self.peels.size), np.nan)
        for peel, stock in enumerate(stocks):
            if stock is None:
                continue
            by_year = yearly_totals(stock, weight, maturity)
            course[: len(stock.number), peel] = by_year[self.main]
            for name in self.totals:
                found[name][peel] = by_year[name][-1]
        return found | {"course": course}


@dataclass(frozen=True)
class Refits:
    """These are the peels' results, which look empty where a peel has no answer."""

    current: Block  # 1 while they belong to the whole analysis as it stands
    peeled: dict[str, Block]  # by peel, in its last year
    course: Block  # by year and peel: the total that `Compared.main` names
    sections: Sequence[Section]
    sheets: Sequence[Sheet]
    notices: Sequence[Notice]


def solved_refits(case: Case, whole: Compared, refit: Callable[[int], Stock | None], inputs: Sequence[Block]) -> Refits:
    """Let the engine refit each peel, into pink cells that go stale when one of `inputs` changes.

    `refit` analyses the first so many years. A peel that leaves fewer than two is not tried, and stays empty.
    """
    peels = whole.peels
    totals = whole.totals

    def solve() -> dict[str, Floats] | None:
        if not totals["number"].numbers.any():
            return None
        remaining = [whole.data.shape[0] - dropped for dropped in range(1, peels.size + 1)]
        stocks = [refit(count) for count in remaining if count > 1]
        return {f"peeled_{name}": values for name, values in whole.summed_up(stocks).items()}

    solver = Solver(case, inputs, solve)
    return Refits(
        current=solver.current,
        peeled={name: solver.block(f"peeled_{name}", block.term, (peels,)) for name, block in totals.items()},
        course=solver.block("peeled_course", totals[whole.main].term, (whole.data.years, peels)),
        sections=[],
        sheets=[solver.sheet()],
        notices=[solver.notice(Level.INFO, say.STALE)],
    )


def live_refits(whole: Compared, peel: Callable[[int], Peel]) -> Refits:
    """Lay each peel out in formulas, on a sheet of its own, and sum up their last years."""
    data = whole.data
    ages = data.ages
    peels = whole.peels
    weights = whole.weights
    laid_out_peels = [peel(dropped) for dropped in range(1, peels.size + 1)]
    stocks = [_stock_of(data, one, dropped) for dropped, one in enumerate(laid_out_peels, 1)]
    expected = whole.summed_up(stocks)

    def last_stock(row: int, _: int) -> Expr:
        """Pick the stock of the last year that remains in the peel of this `row`."""
        return SUMIF(data.years_left.over(), peels.labels + 1, laid_out_peels[row].number.over(data.years))

    expected_number = [data.padded(stock.number[-1] if stock else None, ages) for stock in stocks]
    number = working(shared.STOCK, (peels, ages), last_stock, expected_number)
    f = working(
        say.LAST_F,
        (peels, ages),
        lambda row, _: laid_out_peels[row].last_f,
        [one.last_f.values for one in laid_out_peels],
    )
    at_age = [number, f]
    sums = {"number": number.total(ages), "recruits": number.at(ages, 0), "f": f.total(ages)}
    if weights:
        weight = whole.in_peeled_year(weights.weight)
        maturity = whole.in_peeled_year(weights.maturity)
        at_age += [weight, maturity]
        sums["biomass"] = SUMPRODUCT(number.over(ages), weight.over(ages)) / weights.per_tonne
        sums["ssb"] = SUMPRODUCT(number.over(ages), weight.over(ages), maturity.over(ages)) / weights.per_tonne
    peeled = {
        name: working(total.term, (peels,), shown_if(number.total(ages) > 0, sums[name]), expected[name])
        for name, total in whole.totals.items()
    }

    def main_total(_: int, column: int) -> Expr:
        stock = laid_out_peels[column].number
        total = stock.total(ages)
        if weights:
            total = SUMPRODUCT(stock.over(ages), weights.weight.over(ages)) / weights.per_tonne
        return shown_if(total > 0, total)

    expected_course = only_where(expected["course"] > 0, expected["course"])
    total = whole.totals["number"]
    # Live peels cannot go stale, so they are current whenever the whole analysis has a stock.
    current = working(say.HAS_STOCK, (), flag(total.total() > 0), total.numbers.any())
    return Refits(
        current=current,
        peeled=peeled,
        course=working(whole.totals[whole.main].term, (data.years, peels), main_total, expected_course),
        sections=[Figures([current]), *(Table(peels, [block]) for block in at_age)],
        sheets=[one.sheet for one in laid_out_peels],
        notices=[],
    )


def _stock_of(data: CatchAtAge, peel: Peel, dropped: int) -> Stock | None:
    """Return a peel as NumPy has it. Only its last year's F is compared, so that stands for all its years."""
    number = data.used(peel.number)[:-dropped]
    if not number.any():
        return None
    return Stock(number=number, f=np.broadcast_to(data.used(peel.last_f), number.shape))
