"""The first sheet and the Details sheet show periods by ages, in fish and in kg."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Figures, Section, Series, Table, answer, constant, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, SUBSTITUTE, N, flag, joined, ratio, shown_if
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.case import Case
from workbook_engine.frame.report import Report
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.shown_cells import echoed
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series import words_aged
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_paragraph import assumptions, paragraph
from workbook_engine.methods.series.sheet_workings import Workings
from workbook_engine.records.coverage.times import part_year_pattern
from workbook_engine.text import Term, Text, verbatim

_NO_FISH = 1e-100  # the mean weight of fewer would be rounding error
_MOST_YEARS_WITH_MONTHS = 10
# The columns of the result `ages`. One that a workbook cannot give is there, and empty.
_AGE_COLUMNS = ("count", "share", "linked", "weight_kg", "mean_kg", "reported", "low", "high")


@dataclass(frozen=True)
class Shown:
    """This holds the results as staff see them, as Python gets them, and as a later part takes them."""

    report: Report
    details: list[Section]
    tables: dict[str, pd.DataFrame]
    offers: dict[str, Block]


class _Answers:
    """Answers are copies of working cells that look empty in a spare row or age."""

    def __init__(self, work: Workings) -> None:
        self.rows, self.ages = work.found.fish.axes
        self._in_use = working(say.AGE_IN_USE, (self.ages,), flag(work.keys.used), work.keys.is_used)

    def of(self, term: Term, block: Block, *flags: Block) -> Block:
        """Return `block`, empty where any of `flags` is 0 and at a spare age.

        Each flag is of a period, or of the whole workbook.
        """
        holds = np.all([np.broadcast_to(one.values > 0, self.rows.size) for one in flags], axis=0)
        if self.ages in block.axes:
            flags = (*flags, self._in_use)
            holds = np.outer(holds, self._in_use.values > 0)
        formula = shown_if(AND(*(one > 0 for one in flags)), block)
        return answer(term, block.axes, formula, only_where(holds, block.values), scale=block.scale)

    def total(self, term: Term, at_age: Block) -> Block:
        """Return each period's sum over the ages, empty where they all are."""
        formula = shown_if(COUNT(at_age.over(self.ages)) > 0, at_age.total(self.ages))
        has_any = ~np.isnan(at_age.values).all(axis=1)
        return answer(term, (self.rows,), formula, only_where(has_any, at_age.numbers.sum(axis=1)))


def shown_results(case: Case, work: Workings, mark: Block) -> Shown:
    """Lay out the results. `mark` is the word that the checks put beside each period."""
    given = work.given
    covered = given.covered
    answers = _Answers(work)
    rows = answers.rows
    at_age, by_period = _results(work, answers)
    fish = at_age["reported"]
    kg = at_age["weight_kg"]
    names = _chart_labels(given)
    note = _period_note(case, given)

    def table(*columns: Block, caption: Text | None = None) -> Table:
        """Return a table of periods, in which one that is not whole says so."""
        return Table(rows, [echoed(note), *columns], caption=caption or columns[-1].term.with_unit())

    misfits = [by_period[name] for name in work.found.misfits]
    fit_caption = for_classes(given.classes.axis, say.FIT_CAPTION)
    landed = answers.of(say.FISH_LANDED, given.total_fish, given.recorded)
    # In a workbook with only the paper's estimate, "count" is the reported block itself and needs no second table.
    other_estimates = [at_age[name] for name in ("count", "linked") if name in at_age and at_age[name] is not fish]
    details: list[Section] = [
        Chart(say.WEIGHT_CHART, names, [Series(kg)], say.KG_AXIS, stacked=True),
        *(table(block) for block in (at_age["mean_kg"], at_age["share"], *other_estimates)),
        table(landed, by_period["unassigned"], *misfits, caption=fit_caption),
    ]

    others: list[Section] = []
    if work.ageing:
        others.append(table(by_period["aged"], at_age["low"], caption=words_aged.LOW_TABLE))
        others.append(table(echoed(by_period["aged"]), at_age["high"], caption=words_aged.HIGH_TABLE))
    others.append(table(by_period["weight_kg"], kg, caption=say.WEIGHT_TABLE))
    mean_caption = for_classes(given.classes.axis, say.BOTH_CAPTION) if work.linked else fit_caption
    others.append(Figures([_mean_of(one) for one in misfits], mean_caption))

    remark = answer(mark.term, (rows,), joined(note, mark), list(map(_together, note.values, mark.values)))
    report = Report(
        figure=fish,
        sections=[Table(rows, [remark, by_period["count"], fish], caption=say.FISH_TABLE)],
        chart=Chart(say.FISH_CHART, names, [Series(fish)], say.FISH_AXIS, stacked=True),
        assumptions=assumptions(case, work),
        paragraph=paragraph(case, work, at_age, by_period["weight_kg"]),
        others=others,
    )
    # These are what `assessment` takes from this part.
    offers = {"year": given.periods.year, "fish": fish, "kg": kg, "running": covered.is_part, "mark": covered.mark}
    offers["last_whole_year"] = covered.last_whole_year
    return Shown(report=report, details=details, tables=_tables(work, at_age, by_period), offers=offers)


def _chart_labels(given: Landings) -> Block:
    """Return the periods' names for a chart, with ※ at one that lacks anything.

    A year that is not whole has its months too, where there is room. Among many years they would crush the plot.
    """
    periods = given.periods
    covered = given.covered
    formula = joined(periods.name, covered.mark)
    expected = np.array(list(map(_together, periods.name.values, covered.mark.values)), dtype=object)
    if periods.in_a_year == 1 and periods.axis.size <= _MOST_YEARS_WITH_MONTHS:
        formula = IF(covered.is_part > 0, covered.label, formula)
        expected = np.where(covered.is_part.values > 0, covered.label.values, expected)
    return working(periods.name.term, (periods.axis,), formula, expected)


def _period_note(case: Case, given: Landings) -> Block:
    """Return what stands beside a period: the months of a year that is not whole, and ※ if it lacks anything."""
    covered = given.covered
    year = given.periods.year
    if given.periods.in_a_year > 1:
        return covered.mark
    # The label is the year and then its months, and the table has the year already.
    pattern = part_year_pattern(case.whole("year_start") or 1)
    months = IF(covered.is_part > 0, SUBSTITUTE(covered.label, joined(year, pattern.format("")), ""), "")
    expected = np.array(covered.mark.values, dtype=object)
    for row in np.flatnonzero(covered.is_part.values):
        label = covered.label.values[row]
        opening = pattern.format(f"{year.values[row]:.15g}")
        expected_months = Text(label.en.removeprefix(opening.en), label.ja.removeprefix(opening.ja))
        expected[row] = _together(expected_months, expected[row])
    return working(say.PERIOD_NOTE, year.axes, joined(months, covered.mark), expected)


def _together(first: Text | str, second: Text | str) -> Text | str:
    """Return two cells of words as one."""
    if first and second:
        return verbatim(first) + verbatim(second)
    return first or second


def _results(work: Workings, answers: _Answers) -> tuple[dict[str, Block], dict[str, Block]]:
    """Return the answers at age and by period, each under its name in the results.

    At age, "reported" is the estimate to report and "count" is the paper's. They are one block unless the workbook has
    a second estimate.
    """
    found = work.found
    recorded = work.given.recorded
    fish = answers.of(say.FISH_AT_AGE, found.fish, recorded)
    kg = answers.of(say.WEIGHT_AT_AGE, found.kg, found.has_kg)
    total_fish = answers.total(say.TOTAL_FISH, fish)
    at_age = {
        "reported": fish,
        "count": fish,
        "share": _shares(fish, total_fish),
        "weight_kg": kg,
        "mean_kg": _mean_weights(kg, fish, found.fish),
    }
    by_period = {
        "count": total_fish,
        "weight_kg": answers.total(say.TOTAL_KG, kg),
        "unassigned": answers.of(say.FISH_LEFT, work.landed.fish_left, recorded),
        "misfit": answers.of(say.PAPER_MISFIT, found.misfits["misfit"], work.landed.total),
    }

    if work.linked or work.ageing:
        at_age["count"] = answers.of(say.BY_PAPER, work.paper.numbers, recorded)
    if work.linked:
        possible = work.linked.possible
        at_age["linked"] = answers.of(say.BY_LINK, work.linked.numbers, recorded, possible)
        for name in ("linked_misfit", "linked_apart"):
            by_period[name] = answers.of(found.misfits[name].term, found.misfits[name], work.landed.total, possible)
    if work.ageing:
        limits = work.ageing.intervals
        at_age["low"] = answers.of(words_aged.LOW_SHOWN, limits.low, limits.has_interval)
        at_age["high"] = answers.of(words_aged.HIGH_SHOWN, limits.high, limits.has_interval)
        by_period["aged"] = answers.of(words_aged.IN_PERIOD, work.ageing.own.aged.in_period, recorded)
    return at_age, by_period


def _shares(fish: Block, total: Block) -> Block:
    """Return each age's share of its period's fish, empty in a period that has none."""
    formula = IF(N(total) > 0, shown_if(ISNUMBER(fish), fish / total), "")
    is_shown = ~np.isnan(fish.values) & (total.values > 0)[:, None]
    return answer(
        say.SHARE_AT_AGE, fish.axes, formula, only_where(is_shown, divide(fish.numbers, total.numbers[:, None]))
    )


def _mean_weights(kg: Block, fish: Block, numbers: Block) -> Block:
    """Return kg over fish at each age. `numbers` are the fish as working cells, which never look empty."""
    fewest = constant(say.NO_FISH, _NO_FISH)
    formula = shown_if(AND(ISNUMBER(kg), numbers > fewest), kg / fish)
    is_shown = ~np.isnan(kg.values) & (numbers.values > _NO_FISH)
    return answer(say.MEAN_WEIGHT_AT_AGE, fish.axes, formula, only_where(is_shown, divide(kg.numbers, numbers.values)))


def _mean_of(block: Block) -> Block:
    """Return the mean over the periods that have a figure."""
    known = block.values[~np.isnan(block.values)]
    formula = shown_if(COUNT(block.over()) > 0, ratio(block.total(), COUNT(block.over())))
    return answer(block.term, (), formula, known.mean() if known.size else np.nan, scale=1)


def _tables(work: Workings, at_age: dict[str, Block], by_period: dict[str, Block]) -> dict[str, pd.DataFrame]:
    """Return the results `ages` and `periods`, without spare rows."""
    periods = work.given.periods
    rows, ages = work.found.fish.axes
    date_columns = {"year": periods.year.values}
    if periods.part is not None:
        date_columns[periods.kind] = periods.part.values

    keys = {name: np.repeat(values, ages.size) for name, values in date_columns.items()}
    keys["age"] = np.tile(ages.labels.values, rows.size)
    columns = {name: at_age[name].values.ravel() if name in at_age else np.nan for name in _AGE_COLUMNS}
    of_periods: dict[str, object] = dict(by_period)
    of_periods |= {block.name: block for block in work.given.covered.entered if block.name == "months"}
    of_periods["raised_by"] = work.given.covered.factor
    of_periods["key"] = work.choice.index + 1
    return {
        "ages": result_table(keys, columns, where=~np.isnan(at_age["reported"].values).ravel()),
        "periods": result_table(date_columns, of_periods, where=work.given.recorded.values > 0),
    }
