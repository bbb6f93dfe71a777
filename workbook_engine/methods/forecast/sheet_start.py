"""Declare the yellow cells of the stock and its recruitment, and lay out what every scenario starts from."""

import numpy as np

from workbook_engine.book import (
    NOT_NEGATIVE,
    POSITIVE,
    PROPORTION,
    Axis,
    Block,
    Figures,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import COUNT, EXP, IF, INT, ISNUMBER, N, flag, or_zero
from workbook_engine.fishery.at_age import words as common
from workbook_engine.fishery.at_age.cells import F_RULE, Rates
from workbook_engine.frame.case import Case
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE, Policy, spawning_stock
from workbook_engine.methods.forecast.sheet_past import A_YEAR, Past

_SINGLE_CELLS = {
    "last_year": (say.LAST_YEAR, A_YEAR),
    "recruits": (say.CONSTANT_RECRUITS, NOT_NEGATIVE),
    "rps": (common.RPS, POSITIVE),
    "breakpoint": (say.BREAKPOINT, POSITIVE),
    "stocked": (say.STOCKED, NOT_NEGATIVE),
    "stocking_efficiency": (say.EFFICIENCY, PROPORTION),
    "limit": (say.LIMIT, NOT_NEGATIVE),
    "ban": (say.BAN, NOT_NEGATIVE),
}


class Start:
    """This lays out what all scenarios share: the last year's stock, the recruitment and the harvest rule.

    `typed` has the single yellow cells by name, and `used` has the figures that the calculation takes. There an empty
    recruitment or efficiency comes from the `past` years if possible. Otherwise an empty efficiency is 1, and any other
    empty cell is 0.

    `untyped` is 1 while neither recruits nor recruits per spawner are typed. `lag` is the youngest age, and so the
    years from spawning to recruitment. `step` numbers the years ahead from 1, and `kg` is the kg in a tonne. `stocked`
    is the recruits that the present releases give, where `used["stocked"]` is the fish released.
    """

    def __init__(self, case: Case) -> None:
        last_year = [("number_last", say.NUMBER_LAST, NOT_NEGATIVE), ("f_last", say.F_LAST, F_RULE)]
        self.rates = rates = Rates(case, last_year)
        self.typed = typed = {name: case.input(name, term, (), rule) for name, (term, rule) in _SINGLE_CELLS.items()}
        age = rates.ages.labels
        self.lag = working(say.LAG, (), INT(N(age.at(rates.ages, 0))), np.floor(age.numbers[0]))
        self.kg = constant(say.KG_PER_TONNE, KG_PER_TONNE)
        self.past = Past(case, self.lag, typed["breakpoint"], self.kg) if case.whole("past_years") else None

        none_typed = COUNT(typed["recruits"], typed["rps"]).eq(0)
        is_none_typed = np.isnan([typed["recruits"].value, typed["rps"].value]).all()
        self.untyped = working(say.UNTYPED, (), flag(none_typed), is_none_typed)
        self.used = used = {name: working(cell.term, (), or_zero(cell), cell.numbers) for name, cell in typed.items()}
        used["stocking_efficiency"] = self._efficiency()
        if self.past:
            used["recruits"] = self._typed_or(typed["recruits"], self.past.recruits)
            used["rps"] = self._typed_or(typed["rps"], self.past.rps)
        released = used["stocked"]
        efficiency = used["stocking_efficiency"]
        self.stocked = working(say.STOCKED_RECRUITS, (), released * efficiency, released.value * efficiency.value)

        self.years = years = Axis(say.YEAR, max(case.size("years_ahead", "years"), 2), say.YEAR_PATTERN)
        self.step = step = constant(say.STEP, np.arange(1, years.size + 1), (years,))
        years.label_with(working(say.YEAR, (years,), used["last_year"] + step, used["last_year"].value + step.values))
        self._last_year_stock()
        self.policy = Policy(
            recruits=used["recruits"].value,
            rps=used["rps"].value,
            breakpoint=used["breakpoint"].value,
            stocked=self.stocked.value,
            lag=int(self.lag.value),
            limit=used["limit"].value,
            ban=used["ban"].value,
        )

    def cells(self, *names: str) -> list[Block]:
        """Return the yellow cells of these names."""
        return [self.typed[name] for name in names]

    def sheet(self) -> Sheet:
        """Return the working sheet."""
        figures = [self.untyped, *self.used.values(), self.stocked, self.lag, self.kg, self.ssb]
        sections: list[Section] = [
            Figures([*figures, self.mature_recruit, self.gain]),
            Table(self.rates.ages, [self.survivors], caption=say.LAST_SURVIVORS_CAPTION),
            Table(self.years, [self.step], caption=say.YEARS_CAPTION),
        ]
        return Sheet(say.START_SHEET, say.START_TITLE, sections, say.START_NOTE)

    def _typed_or(self, cell: Block, of_the_past: Block) -> Block:
        """Return the typed `cell`, or the figure `of_the_past` while neither kind of recruitment is typed."""
        expected = of_the_past.value if self.untyped.value else cell.numbers
        return working(cell.term, (), IF(self.untyped > 0, of_the_past, or_zero(cell)), expected)

    def _efficiency(self) -> Block:
        """Return the typed efficiency, or else that of the past years, or else 1."""
        cell = self.typed["stocking_efficiency"]
        of_the_past = self.past.efficiency if self.past else None
        if of_the_past is None:
            return working(cell.term, (), IF(ISNUMBER(cell), cell, 1), np.nan_to_num(cell.value, nan=1))
        formula = IF(ISNUMBER(cell), cell, IF(of_the_past > 0, of_the_past, 1))
        return working(
            cell.term, (), formula, np.nan_to_num(cell.value, nan=of_the_past.value if of_the_past.value > 0 else 1)
        )

    def _last_year_stock(self) -> None:
        """Work out the last year's survivors and spawners, and what a recruit adds to the spawners of its own year.

        `mature_recruit` is the kg that one recruit adds to the spawners. `gain` is the kg of mature recruits that a
        kg of spawners gives in the same year, so it is 0 unless fish recruit at age 0.
        """
        rates = self.rates
        ages = rates.ages
        self.numbers = numbers = rates.columns["number_last"]
        self.f = f = rates.columns["f_last"]
        expected_survivors = numbers.values * np.exp(-f.values - rates.m.values)
        self.survivors = working(say.SURVIVORS, (ages,), numbers * EXP(-f - rates.m), expected_survivors)
        self.ssb = working(
            say.LAST_SSB, (), rates.spawning(numbers) / self.kg, spawning_stock(rates.schedule, numbers.values)
        )
        expected_mature_kg = rates.weight.values[0] * rates.maturity.values[0]
        self.mature_recruit = working(
            say.MATURE_RECRUIT, (), rates.weight.at(ages, 0) * rates.maturity.at(ages, 0), expected_mature_kg
        )
        rps = self.used["rps"]
        expected_gain = 0 if self.lag.value > 0 else rps.value * expected_mature_kg
        self.gain = working(say.GAIN, (), IF(self.lag > 0, 0, rps * self.mature_recruit), expected_gain)
