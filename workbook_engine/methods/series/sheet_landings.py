"""Lay out the landings by period and class. They are typed as fish or as kg, and each is made from the other."""

from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.book import NOT_NEGATIVE, Block, Rule, Section, Table, working
from workbook_engine.book.functions import COUNT, flag
from workbook_engine.fishery.classes.cells import Grades, LengthClasses
from workbook_engine.fishery.classes.weights import fish_and_kg
from workbook_engine.fishery.coverage.cells import CoveredRows, covered_rows
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_classes import columns_of
from workbook_engine.methods.series.sheet_periods import Periods
from workbook_engine.text import Term


@dataclass(frozen=True)
class Landings:
    """This holds the landings as they were typed, and in both fish and kg. Its tables are periods by classes."""

    periods: Periods
    classes: Grades | LengthClasses
    counted: Block  # the yellow cells of fish
    weighed: Block | None  # and of kg
    leading: Block  # the one of the two that stands first, beside the periods
    checked: Block  # the yellow column in which 1 silences a period's checks
    mean_kg: Block  # typed for a grade, and from W = a L^b for a length
    weighing: list[Block]  # the yellow cells behind it
    covered: CoveredRows  # which years are whole, and the factor that raises each to its total catch
    fish: Block  # raised to the total catch, in a year that has one
    kg: Block
    total_fish: Block
    total_kg: Block
    recorded: Block  # 1 in a period for which anything is typed, if only 0
    curve_inputs: list[Section]  # a and b, which only length classes have
    sections: list[Section]
    notices: list[Notice]  # of the classes

    @property
    def by_grade(self) -> bool:
        return isinstance(self.classes, Grades)

    @property
    def entered(self) -> list[Block]:
        """Return the yellow cells, by period, that the fish come from."""
        totals = [block for block in self.covered.entered if block.name == "total_catch"]
        return [block for block in (self.counted, self.weighed, *totals) if block is not None]

    def first_table(self, beside: list[Block]) -> Table:
        """Return the table in which the periods and the grades' names are typed, with more columns `beside` them."""
        amount = say.FISH_FIRST if self.leading is self.counted else say.KG_FIRST
        caption = say.FIRST_CAPTIONS["grade" if self.by_grade else "length"].format(amount)
        columns = [*self.periods.entered, self.leading, *beside, *self.covered.entered, self.checked]
        return Table(self.periods.axis, columns, caption=caption)

    def second_tables(self) -> list[Table]:
        """Return the table of kg or of fish, whichever does not stand first, if the workbook has both."""
        if self.weighed is None:
            return []
        if self.leading is self.counted:
            return [Table(self.periods.axis, [self.weighed], caption=say.KG_CAPTION)]
        return [Table(self.periods.axis, [self.counted], caption=say.FISH_CAPTION)]


def landings_of(case: Case, periods: Periods) -> Landings:
    """Lay out the inputs `fish` and `checked` and those of the classes, and work out the landings in fish and kg.

    The setting `weighed` adds the input `kg`, and `kg_first` puts that at the top of the sheet. What is typed holds,
    and the mean weights give the other of the two.
    """
    rows = periods.axis
    class_columns = columns_of(case)
    columns = class_columns.axis
    cells = (rows, columns)
    mean_kg = class_columns.mean_kg
    counted = case.input("fish", say.COUNTED, cells, NOT_NEGATIVE)
    if case.flag("weighed"):
        weighed = case.input("kg", say.WEIGHED, cells, NOT_NEGATIVE)
        typed = [counted, weighed]
        leading = weighed if case.flag("kg_first") else counted
        converted = fish_and_kg(counted, weighed, mean_kg)
        unraised_fish = converted.fish
        unraised_kg = converted.kg
    else:
        weighed = None
        typed = [counted]
        leading = counted
        unraised_fish = working(say.FISH_AS_TYPED, cells, counted + 0, counted.numbers)
        unraised_kg = working(say.KG_FROM_FISH, cells, unraised_fish * mean_kg, unraised_fish.values * mean_kg.numbers)

    # So far the figures are those of the records alone. In a year that has a total catch, they are raised to it.
    unraised_total_fish = _by_period(say.FISH_IN, unraised_fish)
    unraised_total_kg = _by_period(say.KG_IN, unraised_kg)
    covered = covered_rows(
        case,
        periods.year,
        kg=unraised_total_kg,
        fish=unraised_total_fish,
        part=periods.part,
        in_a_year=periods.in_a_year,
        year_start=case.whole("year_start"),
    )
    factor_by_row = covered.factor.values[:, None]
    fish = working(say.RAISED_FISH, cells, unraised_fish * covered.factor, unraised_fish.values * factor_by_row)
    kg = working(say.RAISED_KG, cells, unraised_kg * covered.factor, unraised_kg.values * factor_by_row)
    total_fish = _by_period(say.FISH_IN, fish)
    total_kg = _by_period(say.KG_IN, kg)

    is_empty = np.isnan([block.values for block in typed])  # tables by periods by classes
    is_recorded = ~is_empty.all(axis=(0, 2))
    recorded = working(say.RECORDED, (rows,), flag(COUNT(*(one.over(columns) for one in typed)) > 0), is_recorded)
    classes = class_columns.with_fish(working(say.ALL_PERIODS, (columns,), fish.total(rows), fish.values.sum(axis=0)))

    sections: list[Section] = [
        Table(rows, [unraised_fish, unraised_total_fish]),
        Table(rows, [unraised_kg, unraised_total_kg]),
        Table(rows, [fish, total_fish]),
        Table(rows, [kg, total_kg]),
    ]
    if isinstance(classes, LengthClasses):
        sections.append(Table(columns, [mean_kg]))
    about_periods = [periods.serial, recorded]
    if periods.part is None:  # otherwise the names are the labels, and have their place already
        about_periods.insert(0, periods.name)
    sections.append(Table(rows, about_periods, caption=say.PERIODS_CAPTION))

    return Landings(
        periods=periods,
        classes=classes,
        counted=counted,
        weighed=weighed,
        leading=leading,
        checked=case.input("checked", say.CHECKED, (rows,), Rule(0, 1, whole=True)),
        mean_kg=mean_kg,
        weighing=class_columns.weighing,
        covered=covered,
        fish=fish,
        kg=kg,
        total_fish=total_fish,
        total_kg=total_kg,
        recorded=recorded,
        curve_inputs=class_columns.inputs,
        sections=sections,
        notices=[replace(classes.no_fish_notice(), at=leading), *classes.notices],
    )


def _by_period(term: Term, amounts: Block) -> Block:
    """Return each period's sum over the classes."""
    rows, columns = amounts.axes
    return working(term, (rows,), amounts.total(columns), amounts.values.sum(axis=1))
