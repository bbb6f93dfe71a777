"""The yellow cells of `forecast`, and the sheet with what every scenario starts from."""

import numpy as np

from workbook_engine.book import (
    NOT_NEGATIVE,
    POSITIVE,
    PROPORTION,
    Axis,
    Block,
    Figures,
    Rule,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import EXP, IF, INT, ISNUMBER, N
from workbook_engine.fishery.at_age import words as common
from workbook_engine.fishery.at_age.cells import F_RULE, Rates
from workbook_engine.frame.case import Case
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.inputs import MOST_SCENARIOS
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE, Policy, spawning_stock


class Start:
    """`typed` are the single yellow cells, and `used` the same with 0 for an empty one."""

    def __init__(self, case: Case) -> None:
        self.rates = rates = Rates(
            case, [("number_last", say.NUMBER_LAST, NOT_NEGATIVE), ("f_last", say.F_LAST, F_RULE)]
        )
        self.scenarios = scenarios = Axis(
            say.BETA, min(case.size("scenarios", "targets"), MOST_SCENARIOS), say.BETA_PATTERN
        )
        self.beta = scenarios.label_with(case.input("beta", say.BETA, (scenarios,), Rule(0, 5)))
        declared = {
            "last_year": (say.LAST_YEAR, Rule(1, 9999, whole=True)),
            "recruits": (say.CONSTANT_RECRUITS, NOT_NEGATIVE),
            "rps": (common.RPS, POSITIVE),
            "breakpoint": (say.BREAKPOINT, POSITIVE),
            "stocked": (say.STOCKED, NOT_NEGATIVE),
            "stocking_efficiency": (say.EFFICIENCY, PROPORTION),
            "limit": (say.LIMIT, NOT_NEGATIVE),
            "ban": (say.BAN, NOT_NEGATIVE),
        }
        self.typed = {name: case.input(name, term, (), rule) for name, (term, rule) in declared.items()}
        self.used = used = {
            name: _or_else(cell, 1 if name == "stocking_efficiency" else 0) for name, cell in self.typed.items()
        }

        self.years = years = Axis(say.YEAR, max(case.size("years_ahead", "years"), 2), say.YEAR_PATTERN)
        self.step = step = constant(say.STEP, np.arange(1, years.size + 1), (years,))
        years.label_with(working(say.YEAR, (years,), used["last_year"] + step, used["last_year"].value + step.values))
        stocked = used["stocked"]
        efficiency = used["stocking_efficiency"]
        age = rates.ages.labels
        self.stocked = working(say.STOCKED_RECRUITS, (), stocked * efficiency, stocked.value * efficiency.value)
        self.lag = working(say.LAG, (), INT(N(age.at(rates.ages, 0))), np.floor(age.numbers[0]))
        self.kg = constant(say.KG_PER_TONNE, KG_PER_TONNE)
        self.numbers, self.f = numbers, f = rates.columns["number_last"], rates.columns["f_last"]
        alive = numbers.values * np.exp(-f.values - rates.m.values)
        self.survivors = working(say.SURVIVORS, (rates.ages,), numbers * EXP(-f - rates.m), alive)
        self.ssb = working(
            say.LAST_SSB, (), rates.spawning(numbers) / self.kg, spawning_stock(rates.schedule, numbers.values)
        )
        same = {name: used[name].value for name in ("recruits", "rps", "breakpoint", "limit", "ban")}
        self.policy = Policy(stocked=self.stocked.value, lag=int(self.lag.value), **same)

    def inputs(self) -> list[Section]:
        last_year, *cells = self.typed.values()
        return [
            Figures([last_year]),
            self.rates.table(),
            Figures(cells[:3], say.RECRUITMENT_CAPTION),
            Figures(cells[3:5], say.STOCKING_CAPTION),
            Table(self.scenarios, [], caption=say.SCENARIOS_CAPTION),
            Figures(cells[5:], say.RULE_CAPTION),
        ]

    def sheet(self) -> Sheet:
        sections: list[Section] = [
            Figures([*self.used.values(), self.stocked, self.lag, self.kg, self.ssb]),
            Table(self.rates.ages, [self.survivors], caption=say.LAST_SURVIVORS_CAPTION),
            Table(self.years, [self.step], caption=say.YEARS_CAPTION),
        ]
        return Sheet(say.START_SHEET, say.START_TITLE, sections, say.START_NOTE)


def _or_else(cell: Block, otherwise: float) -> Block:
    return working(cell.term, (), IF(ISNUMBER(cell), cell, otherwise), np.nan_to_num(cell.values, nan=otherwise))
