"""Declare the yellow cells of `status`."""

from dataclasses import dataclass

from workbook_engine.book import NAME, NOT_NEGATIVE, PROPORTION, Axis, Block, Figures, Rule, Section, Table
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.methods.status import words as say
from workbook_engine.text import PLAIN, Term, Text, Unit

FEWEST_FOR_TREND = 3
MOST_DECIMALS = 8
KG_PER_UNIT = {"t": 1000, "kg": 1}
WITH_RULE = ("index", "biomass")  # the bases to which the type 2 rule applies
FROM_VPA = ("biomass", "ssb")  # the bases that come from a cohort analysis


@dataclass(frozen=True)
class History:
    """A history has a row a year. Its `basis` says what level and trend are judged by: a key of `words.BASES`.

    From catch alone there is no `index`. The type 2 rule needs one that follows all the fish that are caught.
    """

    basis: str
    has_rule: bool  # whether the type 2 rule gives an ABC
    years: Axis
    catch: Block
    index: Block | None
    index_name: Block | None
    low_below: Block  # the quantile that parts the low level from the middle
    high_above: Block  # and the middle from the high
    by_range: Block  # 1 to take those two as shares of the way from the least figure to the greatest
    trend_years: Block
    trend_change: Block  # the yearly change beyond which the trend is not stable

    @property
    def judged(self) -> Block:
        """Return the yellow column that level and trend are judged by."""
        return self.catch if self.index is None else self.index

    @property
    def is_from_vpa(self) -> bool:
        return self.basis in FROM_VPA

    @property
    def basis_name(self) -> Text:
        return say.BASES[self.basis]

    @property
    def rules(self) -> list[Block]:
        """Return the cells on how to judge that may not be left empty."""
        return [self.low_below, self.high_above, self.trend_years, self.trend_change]

    def of_judged(self, term: Term) -> Term:
        """Return `term` with the name and the unit of what is judged."""
        return term.format(self.basis_name).in_unit(self.judged.term.unit)

    def of_catch(self, term: Term) -> Term:
        """Return `term` in the unit of the catch."""
        return term.in_unit(self.catch.term.unit)

    def sections(self, beside: list[Block], rule: list[Section]) -> list[Section]:
        """Return the yellow cells for the Input sheet, with more columns `beside` the catch and those of the `rule`."""
        criteria = [self.low_below, self.high_above, self.by_range, self.trend_years, self.trend_change]
        sections: list[Section] = [Figures(criteria, say.RULES_CAPTION), *rule]
        if self.index_name is not None:
            sections.insert(0, Figures([self.index_name]))
        if self.index is None:
            return [*sections, Table(self.years, [self.catch, *beside], caption=say.CATCH_CAPTION)]
        return [*sections, Table(self.years, [self.catch, self.index, *beside], caption=say.HISTORY_CAPTION)]


def history(case: Case) -> History:
    """Declare the yellow cells that the setting `basis` calls for."""
    basis = case.choice("basis") or "index"
    if basis not in say.BASES or case.choice("catch_unit") not in say.CATCH_UNITS:
        raise SettingError(f"basis = {basis!r}, catch_unit = {case.choice('catch_unit')!r}")
    years = Axis(say.YEAR, case.size("years"), say.YEAR_PATTERN)
    years.label_with(case.input("year", say.YEAR, (years,), Rule(1, 9999, whole=True)))
    catch_unit = say.CATCH_UNITS[case.choice("catch_unit")]
    index = None
    if basis != "catch":
        index = case.input("index", say.COLUMNS[basis].in_unit(_index_unit(case, basis)), (years,), NOT_NEGATIVE)
    return History(
        basis=basis,
        has_rule=basis in WITH_RULE and not case.flag("without_rule"),
        years=years,
        catch=case.input("catch", say.CATCH.in_unit(catch_unit), (years,), NOT_NEGATIVE),
        index=index,
        index_name=case.input("index_name", say.INDEX_NAME, (), NAME) if basis == "index" else None,
        low_below=case.input("low_below", say.LOW_BELOW, (), PROPORTION),
        high_above=case.input("high_above", say.HIGH_ABOVE, (), PROPORTION),
        by_range=case.input("by_range", say.BY_RANGE, (), Rule(0, 1, whole=True)),
        trend_years=case.input("trend_years", say.TREND_YEARS, (), Rule(FEWEST_FOR_TREND, 30, whole=True)),
        trend_change=case.input("trend_change", say.TREND_CHANGE, (), Rule(0, 0.3)),
    )


def _index_unit(case: Case, basis: str) -> Unit:
    """Return tonnes for a stock's weight. An index has no known unit, only the decimals that suit its size."""
    if basis != "index":
        return say.CATCH_UNITS["t"]
    decimals = min(case.whole("index_decimals"), MOST_DECIMALS)
    number_format = "#,##0." + "0" * decimals
    return PLAIN.shown_as(number_format.rstrip("."))
