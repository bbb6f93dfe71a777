"""This module turns the fish and kg at age of `series` into the catch and the weights of the cohort analysis."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.book import Axis, Block, Expr, Rule, constant, working
from workbook_engine.book.arrange import heading
from workbook_engine.book.block import Selectable
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MAX, SUM, N, added, echo, flag, ratio, shown_if
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.joining import Laid
from workbook_engine.methods.assessment import words as say
from workbook_engine.text import Language, Term

_NO_FISH = 1e-100  # the mean weight of fewer would be rounding error


@dataclass(frozen=True)
class CatchInUse:
    """This is the catch up to the last year to use. Its `feeds` are named as the inputs of `vpa`."""

    typed_last_year: Block
    last_year: Block  # the typed one, or else the last that is whole; 0 while there is none
    last_with_fish: Block
    year_count: Block  # the years up to `last_year`
    ready: Block  # 1 once there is any catch to hand on
    feeds: dict[str, Block]


@dataclass(frozen=True)
class _Window:
    """The window is the rows and the ages of `series` that the cohort analysis takes, on axes of its own."""

    periods: Axis  # of `series`
    all_ages: Axis  # of `series`
    years: Axis  # of the cohort analysis
    ages: Axis  # of the cohort analysis
    skipped_years: int  # the rows of `series` before the window
    skipped_ages: int  # the ages of `series` before the window
    pools: bool  # whether the last age also holds the older ones

    @property
    def age_stop(self) -> int:
        """Return the end of the window among all the ages."""
        return self.all_ages.size if self.pools else self.skipped_ages + self.ages.size

    def row_of(self, block: Selectable) -> Selectable:
        """Refer to the formula's own year in a block of `series`."""
        return block.along(self.periods, self.years, self.skipped_years)

    def rows(self, block: Block) -> Floats:
        """Return NumPy's values of a block of `series` in the window's years. It is the twin of `row_of`."""
        return block.values[self.skipped_years :]

    def cut(self, term: Term, table: Block, used: Block) -> Block:
        """Return the part of a `series` table, periods by ages, that the cohort analysis takes.

        A year whose flag in `used` is 0 looks empty. If the window `pools`, its last age includes all older ones.
        """
        oldest = self.ages.size - 1

        def formula(_: int, age: int) -> Expr:
            row = self.row_of(table)
            at_age = row.along(self.all_ages, self.ages, self.skipped_ages)
            if self.pools and age == oldest:
                pooled = SUM(row.span(self.all_ages, self.skipped_ages + oldest, self.age_stop))
                return shown_if(AND(used > 0, ISNUMBER(at_age)), pooled)
            return shown_if(used > 0, at_age)

        within = self.rows(table)[:, self.skipped_ages : self.age_stop]
        values = within[:, : self.ages.size].copy()
        if self.pools:
            values[:, oldest] += np.nansum(within[:, self.ages.size :], axis=1)
        expected = only_where(used.values[:, None] > 0, values)
        return working(term, (self.years, self.ages), formula, expected, scale=table.scale)

    def outside(self, term: Term, table: Block, used: Block) -> Block:
        """Add up, for each year that is used, the ages that lie outside the window."""
        spans = [(0, self.skipped_ages), (self.age_stop, self.all_ages.size)]
        sums = [SUM(self.row_of(table).span(self.all_ages, start, stop)) for start, stop in spans if start < stop]
        left_out = np.delete(self.rows(table), slice(self.skipped_ages, self.age_stop), axis=1)
        expected = only_where(used.values > 0, np.nansum(left_out, axis=1))
        return working(term, (self.years,), shown_if(used > 0, added(sums)), expected, scale=table.scale)


def catch_in_use(case: Case, ages: Laid) -> CatchInUse:
    """Lay out the catch and the weights that pass from `series`, laid out as `ages`, to the cohort analysis.

    They end with the input `last_year`, or else with the last whole year. The weights are left out under the setting
    `typed_weights`.
    """
    year = ages["year"]
    typed_last_year = case.input("last_year", say.TYPED_LAST_YEAR, (), Rule(1, 9999, whole=True))
    last_whole = ages["last_whole_year"]
    expected_last_year = last_whole.numbers if np.isnan(typed_last_year.value) else typed_last_year.value
    formula = IF(ISNUMBER(typed_last_year), typed_last_year, N(last_whole))
    last_year = working(say.LAST_YEAR, (), formula, expected_last_year)

    window = _window(case, ages)
    years = window.years
    label = years.label_with(working(year.term, (years,), echo(window.row_of(year)), window.rows(year)))
    is_used = label.values <= last_year.value
    used = working(say.YEAR_IS_USED, (years,), flag(AND(ISNUMBER(label), N(label) <= last_year)), is_used)
    fish = window.cut(say.FISH, ages["fish"], used)
    # The 1 stands for "yes" in the switches of `vpa`, and in `catch_unit` for a catch that is in single fish.
    one = constant(say.YES, 1)
    feeds = {"year": label, "age": _age_labels(window, case.lang), "catch": fish, "catch_unit": one, "through_key": one}
    if not case.flag("typed_weights"):
        feeds |= {"weight": _mean_weights(window.cut(say.KG, ages["kg"], used), fish), "large_fish": one}
    if window.pools:
        feeds["plus_group"] = one
    if case.flag("vpa_left_out"):  # the setting `left_out` of `vpa`: some landed ages are not analysed
        feeds |= _left_out(window, ages, used)
    return CatchInUse(
        typed_last_year=typed_last_year,
        last_year=last_year,
        last_with_fish=_last_with_fish(ages),
        year_count=working(say.YEAR_COUNT, (), used.total(), is_used.sum()),
        ready=working(say.HAS_CATCH, (), flag(fish.total() > 0), fish.numbers.sum() > 0),
        feeds=feeds,
    )


def ages_as_typed(ages: Axis, lang: Language, shown: Expr, is_shown: ArrayLike) -> Block:
    """Spell the ages as they would be typed into a later part, with the mark of a plus group, where `shown`."""
    spelled = heading(ages, lang)
    assert isinstance(spelled.formula, Expr) and spelled.or_older is not None
    block = working(spelled.term, (ages,), shown_if(shown, spelled.formula), only_where(is_shown, spelled.values))
    block.or_older = spelled.or_older & np.asarray(is_shown)
    return block


def _last_with_fish(ages: Laid) -> Block:
    """Return the last year that has any landings, whole or not."""
    year = ages["year"]
    fish = ages["fish"]
    formula = IF(fish.total(fish.axes[1]) > 0, N(year), 0)
    with_fish = working(say.YEAR_WITH_FISH, year.axes, formula, year.numbers * (fish.numbers.sum(axis=1) > 0))
    return working(say.LAST_WITH_FISH, (), MAX(with_fish.over()), with_fish.values.max())


def _window(case: Case, ages: Laid) -> _Window:
    """Return the window that the settings `skipped_years`, `skipped_ages` and `pools` describe.

    The settings of `vpa` give its size. It is refused unless it runs to the last row of `series` and lies within its
    ages.
    """
    periods, all_ages = ages["fish"].axes
    window = _Window(
        periods=periods,
        all_ages=all_ages,
        years=Axis(periods.name, case.size("vpa_years", "years"), periods.pattern),
        ages=Axis(all_ages.name, case.size("vpa_ages", "ages"), all_ages.pattern),
        skipped_years=case.whole("skipped_years"),
        skipped_ages=case.whole("skipped_ages"),
        pools=case.flag("pools"),
    )
    rows_fit = window.skipped_years >= 0 and window.skipped_years + window.years.size == periods.size
    ages_fit = 0 <= window.skipped_ages <= all_ages.size - window.ages.size
    if not (rows_fit and ages_fit):
        raise SettingError(f"skipped_years = {window.skipped_years}, skipped_ages = {window.skipped_ages}")
    return window


def _age_labels(window: _Window, lang: Language) -> Block:
    """Label the window's ages as `series` does, and spell them for `vpa`."""
    ages = window.ages
    assert window.all_ages.or_older is not None

    def within(block: Block) -> Block:
        values = block.values[window.skipped_ages : window.skipped_ages + ages.size]
        return working(block.term, (ages,), echo(block.along(window.all_ages, ages, window.skipped_ages)), values)

    labels = ages.label_with(within(window.all_ages.labels))
    ages.or_older = within(window.all_ages.or_older)
    return ages_as_typed(ages, lang, ISNUMBER(labels), ~np.isnan(labels.values))


def _mean_weights(kg: Block, fish: Block) -> Block:
    """Return the mean weight by year and age, as kg over fish.

    An age that was not caught in some year was still in the sea, and takes its mean over all years.
    """
    years, ages = fish.axes
    fewest = constant(say.NO_FISH, _NO_FISH)
    expected_usual = divide(kg.numbers.sum(axis=0), fish.numbers.sum(axis=0))
    usual = working(say.USUAL_WEIGHT, (ages,), ratio(kg.total(years), fish.total(years)), expected_usual)
    formula = shown_if(COUNT(kg, fish).eq(2), IF(N(fish) > fewest, N(kg) / N(fish), usual))
    expected = np.where(fish.values > _NO_FISH, divide(kg.numbers, fish.numbers), expected_usual)
    return working(say.MEAN_WEIGHT, fish.axes, formula, only_where(~np.isnan(kg.values + fish.values), expected))


def _left_out(window: _Window, ages: Laid, used: Block) -> dict[str, Block]:
    """Return the fish of the ages that are not analysed, and their mean weight, which still count in the catch."""
    fish = window.outside(say.FISH_LEFT_OUT, ages["fish"], used)
    kg = window.outside(say.KG_LEFT_OUT, ages["kg"], used)
    has_both = (fish.values > 0) & (kg.values > 0)
    formula = shown_if(AND(N(fish) > 0, N(kg) > 0), N(kg) / N(fish))
    mean = working(say.MEAN_WEIGHT, fish.axes, formula, only_where(has_both, divide(kg.numbers, fish.numbers)))
    return {"left_out": fish, "left_out_weight": mean}
