"""Fill the stock report: its figures, its charts and its sentences."""

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Block, Chart, Figures, Section, Series, Table, working
from workbook_engine.book.functions import ISNUMBER, MAX, or_zero, shown_if
from workbook_engine.fishery.rounding import told_apart
from workbook_engine.fishery.stock_report.form import recent_years
from workbook_engine.fishery.stock_report.words import LEVELS, TRENDS
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.methods.status import words as common
from workbook_engine.methods.status import words_report as say
from workbook_engine.methods.status.sheet_coverage import Whole
from workbook_engine.methods.status.sheet_entries import History
from workbook_engine.methods.status.sheet_level import Judgement
from workbook_engine.methods.status.sheet_rule import Advice
from workbook_engine.methods.status.sheet_years import YearsUsed
from workbook_engine.text import Text


class StatusReport:
    """This puts the level and trend into the report's figures, charts and sentences.

    If there is a `rule`, it adds the allowable catch (ABC) that the type 2 rule gives.
    """

    def __init__(self, given: History, used: YearsUsed, now: Judgement, rule: Advice | None, whole: Whole) -> None:
        self._given = given
        self._used = used
        self._now = now
        self._rule = rule
        self._whole = whole
        # These are text for the sentences, with enough decimals for a figure to look unequal to a boundary it passed.
        self._last, self._low, self._high = told_apart(now.last, now.low, now.high)
        fall = working(common.FALL, (), -or_zero(given.trend_change), -given.trend_change.numbers)
        self._change, self._threshold, _ = told_apart(now.change, given.trend_change, fall)

    def report(self) -> Report:
        """Return what the form shows. Its figure is an index's ABC, or else the last catch."""
        used = self._used
        now = self._now
        rule = self._rule
        figures = [now.with_judgement.shown(used.last_catch), now.with_judgement.shown(used.mean_catch)]
        if rule and self._given.is_from_vpa:
            figures.append(rule.with_advice.shown(rule.abc, self._given.of_catch(say.ABC_FOR_REFERENCE)))
        elif rule:
            figures.insert(0, rule.with_advice.shown(rule.abc))
        title = say.LEVEL_CHART.format(self._given.basis_name)
        return Report(
            figures[0],
            [Figures(figures, say.FIGURES_CAPTION)],
            self._chart(title, used.judged, [now.high, now.low]),
            assumptions=[*self._whole.sources, *self._criteria()],
            paragraph=self._paragraph(),
            others=self._second_page(),
        )

    def headline(self) -> Phrase:
        """Return the one catch figure with its year: an index's ABC, or else the last catch and why it is no ABC."""
        used = self._used
        rule = self._rule
        unit = _unit_of(used.catch)
        if rule and not self._given.is_from_vpa:
            return phrase(say.HEADLINE_ABC.format(unit=unit), year=rule.year, abc=rule.abc)
        why = say.SEE_FORECAST if self._given.is_from_vpa else say.NO_ABC
        return phrase(say.HEADLINE_CATCH.format(unit=unit) + why, year=used.last_catch_year, catch=used.last_catch)

    def _chart(self, title: Text, column: Block, levels: list[Block]) -> Chart:
        """Draw a column by year, and a level line for each of `levels` over the same years."""
        is_drawn = ~np.isnan(column.values)
        lines = [
            working(
                one.term,
                column.axes,
                shown_if(ISNUMBER(column), one),
                only_where(is_drawn, one.values),
                scale=one.scale,
            )
            for one in levels
        ]
        series = [Series(line, "line") for line in (column, *lines)]
        return Chart(title, self._given.years.labels, series, column.term.with_unit(), scatter=True)

    def _criteria(self) -> list[Phrase | Text]:
        """Return the sentences that say how level and trend were judged, and with what values any rule was applied."""
        given = self._given
        rule = self._rule
        shares = {"low": given.low_below, "high": given.high_above}
        by_range = given.by_range
        by_quantiles = phrase(say.BY_QUANTILE_RULE.format(basis=given.basis_name), **shares)
        by_parts = phrase(say.BY_RANGE_RULE.format(basis=given.basis_name), **shares)
        said: list[Phrase | Text] = [
            by_quantiles.only_if(or_zero(by_range) <= 0, not by_range.value > 0),
            by_parts.only_if(or_zero(by_range) > 0, by_range.value > 0),
            say.SAID_RELATIVE,
            phrase(say.TREND_RULE, years=given.trend_years, change=self._threshold),
        ]
        if rule:
            said.append(phrase(say.SAID_RULE, target=rule.target, limit=rule.limit, beta=rule.beta))
        return said

    def _paragraph(self) -> list[Phrase | Text]:
        """Return the summary: the data, the level, the trend, any ABC, and the limits of what they rest on."""
        given = self._given
        used = self._used
        now = self._now
        rule = self._rule
        level = phrase(
            say.SAID_LEVEL.format(basis=given.basis_name, unit=_unit_of(used.judged)),
            last=now.last_year,
            value=self._last,
            low=self._low,
            high=self._high,
            level=now.in_words(common.LEVEL, now.level, LEVELS),
        )
        trend = phrase(
            say.SAID_TREND,
            years=given.trend_years,
            change=self._change,
            trend=now.in_words(common.TREND, now.trend, TRENDS),
        )
        said: list[Phrase | Text] = [*self._data(), *self._whole.phrases, level, trend]
        if rule:
            sentence = say.SAID_ABC.format(unit=_unit_of(used.catch))
            figures = {"level": rule.level, "alpha": rule.alpha, "abc": rule.abc, "year": rule.year}
            said.append(phrase(sentence, years=used.catch_years, catch=used.mean_catch, **figures))
        if given.basis in say.SAID_LIMITS:
            said.append(say.SAID_LIMITS[given.basis])
        elif rule:
            said.append(say.SAID_BESIDE_VPA)
        return said

    def _data(self) -> list[Phrase]:
        """Say what was judged and over which years, with the index's name if it has one."""
        span = {"first": self._now.first_year, "last": self._now.last_year}
        plain = phrase(say.SAID_DATA.format(basis=self._given.basis_name), **span)
        name = self._given.index_name
        if name is None:
            return [plain]
        is_named = bool(name.values.item())
        return [
            phrase(say.SAID_DATA_NAMED, name=name, **span).only_if(name.ne(""), is_named),
            plain.only_if(name.eq(""), not is_named),
        ]

    def _second_page(self) -> list[Section]:
        """Return the table of recent years, with a chart of the catch and the figures behind any ABC.

        From catch alone there is no such chart, since the first page has it.
        """
        used = self._used
        now = self._now
        rule = self._rule
        year = self._given.years.labels
        last_year = working(
            common.LAST_YEAR,
            (),
            MAX(now.last_year, used.last_catch_year),
            max(now.last_year.value, used.last_catch_year.value),
        )
        recent = recent_years(year, last_year)
        columns = [recent.of(column) for column in dict.fromkeys([used.catch, used.judged])]
        columns.append(recent.of(self._whole.marks, say.MARK))
        sections: list[Section] = [Table(recent.axis, columns, caption=say.RECENT_CAPTION)]
        if rule:
            behind_abc = [rule.level, rule.alpha, rule.aav, rule.index_target, rule.index_limit]
            sections.insert(0, self._chart(say.CATCH_AND_ABC_CHART, used.catch, [rule.abc]))
            sections.append(Figures([rule.with_advice.shown(figure) for figure in behind_abc], say.RULE_CAPTION))
        elif self._given.index is not None:
            sections.insert(0, self._chart(say.CATCH_CHART, used.catch, []))
        return sections


def _unit_of(column: Block) -> Text:
    """Return the unit as it follows a number in a sentence."""
    unit = column.term.unit
    return Text(f" {unit.en}".rstrip(), unit.ja)
