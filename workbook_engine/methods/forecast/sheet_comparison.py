"""Run the scenarios of one kind, and set their figures side by side."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats, only_where
from workbook_engine.book import Block, Chart, Expr, Series, Table, answer, constant, working
from workbook_engine.book.functions import IF, or_zero, shown_if
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.numerics import KG_PER_TONNE
from workbook_engine.methods.forecast.sheet_choices import Choices
from workbook_engine.methods.forecast.sheet_scenario import Scenario, scenario
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import Term, Text


class Comparison:
    """This sets the results of several scenarios side by side, with years down and scenarios across.

    The column of a scenario that is not used looks empty.
    """

    def __init__(self, start: Start, choices: Choices, each: Sequence[Scenario]) -> None:
        self.years = start.years
        self.choices = choices
        self.each = each
        self.wild = self._side_by_side([one.wild for one in each])
        self.stocked = self._side_by_side([one.stocked for one in each])
        self.recruits = self._side_by_side([one.recruits for one in each])
        self.biomass = self._side_by_side([one.biomass for one in each])
        self.ssb = self._side_by_side([one.ssb for one in each])
        self.catch = self._side_by_side([one.catch for one in each])

    def column(self, term: Term, formula: Expr, expected: Floats, scale: float = 0.0) -> Block:
        """Return a figure for each scenario, which looks empty for one that is not used."""
        used = self.choices.used
        return answer(term, used.axes, shown_if(used > 0, formula), only_where(used.values, expected), scale=scale)

    def table(self, figure: Block, caption: Text) -> Table:
        """Return the table of one figure by year."""
        return Table(self.years, [figure], caption=caption.format(figure.term.with_unit()))

    def chart(self, title: Text, figure: Block) -> Chart:
        """Draw a line for each scenario. One that is not used lies on the first, since a line at 0 would mislead."""
        axis = self.choices.axis
        used = self.choices.used
        expected = np.where(used.values > 0, figure.numbers, figure.numbers[:, :1])
        formula = IF(used > 0, or_zero(figure), or_zero(figure.at(axis, 0)))
        drawn = working(figure.term, figure.axes, formula, expected, scale=figure.scale)
        return Chart(title, self.years.labels, [Series(drawn, "line")], figure.term.with_unit())

    def results(self, key: str, *, is_ready: bool, split: bool) -> pd.DataFrame:
        """Return a row for each scenario and year, with `key` as the scenario's multiplier.

        With `split`, wild and stocked recruits have columns of their own.
        """
        keys = {
            key: np.repeat(self.choices.times.values, self.years.size),
            "year": np.tile(self.years.labels.values, len(self.each)),
        }
        columns = {
            "recruits": self.recruits.values,
            "biomass_kg": self.biomass.values * KG_PER_TONNE,
            "ssb_kg": self.ssb.values * KG_PER_TONNE,
            "catch_kg": self.catch.values * KG_PER_TONNE,
        }
        if split:
            columns |= {"wild_recruits": self.wild.values, "stocked_recruits": self.stocked.values}
        is_used = np.repeat(self.choices.used.values > 0, self.years.size)
        return result_table(
            keys, {name: values.T.ravel() for name, values in columns.items()}, where=is_used & is_ready
        )

    def _side_by_side(self, blocks: Sequence[Block]) -> Block:
        """Gather one block by year from each scenario into a table of years by scenarios."""
        used = self.choices.used
        return answer(
            blocks[0].term,
            (self.years, self.choices.axis),
            lambda _, number: shown_if(used > 0, blocks[number]),
            only_where(used.values, np.transpose([block.values for block in blocks])),
            scale=max(block.scale for block in blocks),
        )


def cell_of(column: Block, row: int, term: Term | None = None) -> Block:
    """Return one `row` of a column as a single cell, which is 0 where that row looks empty."""
    formula = or_zero(column.at(column.axes[0], row))
    return working(term or column.term, (), formula, column.numbers[row], scale=column.scale)


def compare_fishing(start: Start, fishing: Choices) -> Comparison:
    """Run each choice of F, with the present releases."""
    each = [
        scenario(start, say.SCENARIO.format(row + 1), cell_of(fishing.times, row), constant(say.RELEASE_TIMES, 1))
        for row in range(fishing.axis.size)
    ]
    return Comparison(start, fishing, each)


def compare_releases(start: Start, fishing: Choices, releasing: Choices) -> Comparison:
    """Run each choice of releases, with the first choice of F."""
    each = [
        scenario(start, say.RELEASE_SCENARIO.format(row + 1), cell_of(fishing.times, 0), cell_of(releasing.times, row))
        for row in range(releasing.axis.size)
    ]
    return Comparison(start, releasing, each)
