"""Lay out the scenarios to compare: each one's name, its F, and its multiple of the present releases."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, Figures, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, flag, or_zero, ratio
from workbook_engine.fishery.at_age.cells import F_RULE, Rates
from workbook_engine.fishery.at_age.reference_points import find_points
from workbook_engine.fishery.at_age.words_points import POINT_F, POINTS
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.live_words import as_formula, in_words
from workbook_engine.methods.forecast import REFERENCE_POINTS
from workbook_engine.methods.forecast import words as say
from workbook_engine.methods.forecast.inputs import MOST_SCENARIOS
from workbook_engine.methods.forecast.sheet_start import Start
from workbook_engine.text import PLAIN, Language, Term, Text, verbatim


@dataclass(frozen=True)
class Choice:
    """A choice is one scenario, before it has cells."""

    name: Text
    figures: dict[str, Block]  # the live figures that stand in the name
    used: Expr  # the sheet's condition that it is compared
    is_used: bool  # NumPy's finding on that
    times: Expr  # its multiple of current F, or of the present releases
    expected_times: float


@dataclass(frozen=True)
class Choices:
    """Scenarios of one kind run along `axis`, which their names label. `times` is 0 in one that is not `used`."""

    axis: Axis
    used: Block
    times: Block

    def table(self, caption: Text) -> Table:
        return Table(self.axis, [self.used, self.times], caption=caption)


@dataclass(frozen=True)
class Plans:
    """These are all the scenarios of a workbook, with their yellow cells and sheets."""

    beta: Block  # the yellow column of multipliers of current F
    points: dict[str, Block]  # the F of each reference point, by name
    fishing: Choices  # multiples of current F
    releasing: Choices | None  # multiples of the present releases, if they are compared
    inputs: list[Section]
    sheets: list[Sheet]


def plans(case: Case, start: Start) -> Plans:
    """Gather the multipliers of current F, the reference points, the typed values of F and the releases."""
    rates = start.rates
    beta = _column(case, "beta", "scenarios", say.BETA, Rule(0, 5))
    # Each yellow column labels its own rows, so its table needs no other column.
    inputs: list[Section] = [Table(beta.axes[0], [], caption=say.SCENARIOS_CAPTION)]
    choices = [_multiple(say.TIMES_CURRENT, beta, row) for row in range(beta.shape[0])]
    points, fed, search_sheets = _reference_points(case, rates)
    inputs += fed
    choices += [_at_point(POINTS[name], f, rates) for name, f in points.items()]
    if case.whole("f_scenarios"):
        typed_f = _column(case, "target_f", "f_scenarios", say.TARGET_F, F_RULE)
        inputs.append(Table(typed_f.axes[0], [], caption=say.TARGET_F_CAPTION))
        choices += [_at_typed_f(typed_f, row, rates) for row in range(typed_f.shape[0])]
    fishing = _along_an_axis(choices, say.BETA, case.lang)
    tables = [fishing.table(say.FISHING_CAPTION)]

    releasing = None
    if case.whole("release_scenarios"):
        times = _column(case, "release_times", "release_scenarios", say.RELEASE_TIMES, Rule(0, 10))
        inputs.append(Table(times.axes[0], [], caption=say.RELEASE_TIMES_CAPTION))
        releases = [_release(times, row, start) for row in range(times.shape[0])]
        releasing = _along_an_axis(releases, say.RELEASE_TIMES, case.lang)
        tables.append(releasing.table(say.RELEASING_CAPTION))
    sheet = Sheet(say.CHOICES_SHEET, say.CHOICES_TITLE, tables, say.CHOICES_NOTE)
    return Plans(
        beta=beta, points=points, fishing=fishing, releasing=releasing, inputs=inputs, sheets=[*search_sheets, sheet]
    )


def _column(case: Case, name: str, setting: str, term: Term, rule: Rule) -> Block:
    """Declare the yellow column `name`, which labels its own rows. `setting` says how many scenarios it has."""
    rows = Axis(term, min(case.size(setting, "targets"), MOST_SCENARIOS))
    return rows.label_with(case.input(name, term, (rows,), rule))


def _reference_points(case: Case, rates: Rates) -> tuple[dict[str, Block], list[Section], list[Sheet]]:
    """Return the F of each point, any cells that another part of the workbook feeds, and the sheets of the search.

    If an earlier part gives every point, as in `assessment`, none is searched for here. An unknown name in the saved
    settings is refused.
    """
    names = case.choices("references")
    if not set(map(str, names)) <= set(REFERENCE_POINTS):
        raise SettingError(f"references = {names!r}")
    if not names:
        return {}, [], []
    if all(case.is_fed(name) for name in names):
        fed = {name: case.input(name, POINT_F.format(POINTS[name]), (), F_RULE) for name in names}
        return fed, [Figures(list(fed.values()))], []
    found = find_points(rates, names)
    return {name: point.f for name, point in found.sought.items()}, [], found.sheets


def _typed_cell(column: Block, row: int) -> Block:
    """Return one cell of a yellow column for a name, with as many decimals as were typed."""
    term = say.OF_SCENARIO.format(column.term, row + 1).in_unit(PLAIN)
    return working(term, (), or_zero(column.at(column.axes[0], row)), column.numbers[row])


def _multiple(name: Text, column: Block, row: int) -> Choice:
    """Return the scenario whose multiplier is in one `row` of a yellow column, unused while that is empty."""
    cell = _typed_cell(column, row)
    return Choice(
        name=name,
        figures={"times": cell},
        used=ISNUMBER(column.at(column.axes[0], row)),
        is_used=not np.isnan(column.values[row]),
        times=cell,
        expected_times=cell.value,
    )


def _at_point(name: Text, f: Block, rates: Rates) -> Choice:
    """Return the scenario of fishing at the reference point `f`, as a multiple of the current F.

    It is unused if the point was not found.
    """
    return Choice(
        name=name,
        figures={},
        used=or_zero(f) > 0,
        is_used=f.value > 0,
        times=ratio(or_zero(f), rates.current_f),
        expected_times=float(divide(f.numbers, rates.current_f.value)),
    )


def _at_typed_f(column: Block, row: int, rates: Rates) -> Choice:
    """Return the scenario of fishing at the F in one `row` of a yellow column, as a multiple of the current F."""
    typed = _multiple(say.AT_F, column, row)
    expected_times = float(divide(typed.expected_times, rates.current_f.value))
    return replace(typed, times=ratio(typed.times, rates.current_f), expected_times=expected_times)


def _release(column: Block, row: int, start: Start) -> Choice:
    """Return a multiple of the present releases, which is compared only while there are any."""
    typed = _multiple(say.TIMES_RELEASED, column, row)
    return replace(typed, used=AND(typed.used, start.stocked > 0), is_used=typed.is_used and start.stocked.value > 0)


def _along_an_axis(choices: Sequence[Choice], term: Term, lang: Language) -> Choices:
    """Gather scenarios into columns along a new axis, which their live names label.

    An unused scenario has an empty name and a multiplier of 0.
    """
    axis = Axis(say.SCENARIO_NAME, len(choices))
    rows = (axis,)
    used = working(say.IS_COMPARED, rows, lambda row: flag(choices[row].used), [one.is_used for one in choices])
    expected_times = [one.expected_times if one.is_used else 0 for one in choices]
    times = working(term, rows, lambda row: IF(used > 0, choices[row].times, 0), expected_times)

    def name(row: int) -> Expr:
        return IF(used > 0, as_formula(choices[row].name, choices[row].figures, None, lang), "")

    expected_names = [in_words(one.name, one.figures) if one.is_used else verbatim("") for one in choices]
    axis.label_with(working(say.SCENARIO_NAME, rows, name, np.array(expected_names, dtype=object)))
    return Choices(axis=axis, used=used, times=times)
