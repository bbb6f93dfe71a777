"""Show the last year by age, with the current rates that advice goes on from, and its stock under another F."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Figures, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import AND, EXP, IF, SUMPRODUCT, flag, ratio
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import shown_columns
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_report as say
from workbook_engine.methods.vpa.sheet_traced import Traced
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE, Weights
from workbook_engine.methods.vpa.sheet_years import positive
from workbook_engine.text import Term

_TIMES_F = (0.5, 0.75, 1, 1.5, 2)


@dataclass(frozen=True)
class LastYear:
    """These are the tables about the last year, for the first sheet, the results and the workings."""

    rates: dict[str, Block]  # by age, under the names of the result `at_age`; they look empty at a spare age
    at_age: Table
    sensitivity: Table  # the last year's totals under several multiples of its F
    table: pd.DataFrame
    sheet: Sheet


def last_year(data: CatchAtAge, run: Traced, weights: Weights | None, current_years: int) -> LastYear:
    """Pick out the last year's stock and F, and average the rates of the last `current_years`."""
    years = data.years
    ages = data.ages
    years_left = data.years_left
    count = constant(say.CURRENT_YEARS, current_years)
    is_current = (years_left.values > 0) & (years_left.values <= current_years)
    current = working(say.IS_CURRENT, (years,), flag(AND(years_left > 0, years_left <= count)), is_current)

    def current_mean(term: Term, block: Block) -> Block:
        formula = ratio(SUMPRODUCT(block.over(years), current.over()), current.total())
        return working(term, (ages,), formula, divide(is_current @ block.values, is_current.sum()))

    number = data.in_last_year(run.number, say.LAST_NUMBER)
    f = data.in_last_year(run.f, say.LAST_F)
    rates = {"f": current_mean(say.CURRENT_F.format(current_years), run.f), "m": data.m.rate}
    if weights:
        rates |= {
            "weight_kg": current_mean(weighed.WEIGHT, weights.weight),
            "maturity": current_mean(weighed.MATURITY, weights.maturity),
        }
    rates |= {"number_last": number, "f_last": f}
    has_stock = AND(data.ages_left > 0, run.number.total() > 0)
    is_estimated = (data.ages_left.values > 0) & run.number.values.any()
    has_rates = working(say.HAS_RATES, (ages,), flag(has_stock), is_estimated)
    shown = shown_columns(rates, has_rates > 0, is_estimated)
    columns = {name: block.values for name, block in rates.items()}
    if weights and not weights.has_maturity.value:
        columns["maturity"] = np.full(ages.size, np.nan)
    assert ages.or_older is not None
    table = result_table({"age": ages}, {**columns, "plus": ages.or_older.values > 0}, where=is_estimated)

    sensitivity, workings = _sensitivity(data, number, f, weights)
    # M has its place on the sheet of the catch, and a block is placed only once.
    worked_out = [block for name, block in rates.items() if name != "m"]
    sections: list[Section] = [
        Figures([count]),
        Table(years, [current]),
        Table(ages, [*worked_out, has_rates], caption=say.AT_AGE_CAPTION),
        workings,
    ]
    return LastYear(
        rates=shown,
        at_age=Table(ages, [shown[name] for name in ("m", "f_last", "f", "number_last")], caption=say.AT_AGE_CAPTION),
        sensitivity=sensitivity,
        table=table,
        sheet=Sheet(say.LAST_YEAR_SHEET, say.LAST_YEAR_TITLE, sections),
    )


def _sensitivity(data: CatchAtAge, number: Block, f: Block, weights: Weights | None) -> tuple[Table, Table]:
    """Return the last year's totals under several multiples of its F, and the table at age that they add up.

    The catch is fixed and in proportion to N (1 - exp(-F)), so under k times the F the stock is
    N (1 - exp(-F)) / (1 - exp(-k F)). An age that was not fished keeps its number.
    """
    ages = data.ages
    times = fixed_axis(say.TIMES_F, _TIMES_F, say.TIMES_PATTERN)
    rescaled = IF(f > 0, number * (1 - EXP(-f)) / (1 - EXP(-f * times.labels)), number)
    expected_factor = np.where(f.values > 0, np.expm1(-f.values) / np.expm1(-np.outer(_TIMES_F, f.values)), 1)
    other_stock = working(say.OTHER_NUMBER, (times, ages), rescaled, number.values * expected_factor)
    if weights:
        weight = data.in_last_year(weights.weight)
        maturity = data.in_last_year(weights.maturity)
        expected_tonnes = other_stock.values * weight.values / KG_PER_TONNE
        biomass = SUMPRODUCT(other_stock.over(ages), weight.over()) / weights.per_tonne
        spawning = SUMPRODUCT(other_stock.over(ages), weight.over(), maturity.over()) / weights.per_tonne
        totals = [
            positive(weighed.BIOMASS, times.labels, biomass, expected_tonnes.sum(axis=1)),
            positive(weighed.SSB, times.labels, spawning, expected_tonnes @ maturity.values),
        ]
        workings = Table(times, [other_stock], [Footer([weight]), Footer([maturity])])
    else:
        totals = [positive(shared.TOTAL_STOCK, times.labels, other_stock.total(ages), other_stock.values.sum(axis=1))]
        workings = Table(times, [other_stock])
    totals.append(positive(shared.RECRUITS, times.labels, other_stock.at(ages, 0), other_stock.values[:, 0]))
    return Table(times, totals, caption=say.SENSITIVITY_CAPTION), workings
