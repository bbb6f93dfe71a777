"""Lay out the landings by period and class. They are typed as fish or as kg, and each is made from the other."""

from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.book import NOT_NEGATIVE, Block, Rule, Section, Table, working
from workbook_engine.book.functions import COUNT, flag
from workbook_engine.fishery.classes.cells import Classes
from workbook_engine.fishery.classes.weights import fish_and_kg
from workbook_engine.fishery.key.cells import Key
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_classes import columns_of
from workbook_engine.methods.series.sheet_periods import Periods


@dataclass(frozen=True)
class Landings:
    periods: Periods
    classes: Classes
    by_grade: bool
    key: Key
    counted: Block  # the yellow cells
    weighed: Block | None
    checked: Block
    mean_kg: Block  # typed for a grade, and from W = a L^b for a length
    fish: Block
    kg: Block
    total_fish: Block
    total_kg: Block
    recorded: Block  # 1 in a period for which anything is typed, if only 0
    inputs: list[Section]
    sections: list[Section]
    notices: list[Notice]  # of the classes and the key


def landings_of(case: Case, periods: Periods) -> Landings:
    """Settings `by` and `weighed`; inputs `fish`, `kg` and `checked`, and those of the classes and the key."""
    rows = periods.axis
    across = columns_of(case)
    by = case.choice("by")
    columns = across.axis
    mean_kg = across.mean_kg
    counted = case.input("fish", say.COUNTED, (rows, columns), NOT_NEGATIVE)
    if case.flag("weighed"):
        weighed = case.input("kg", say.WEIGHED, (rows, columns), NOT_NEGATIVE)
    else:
        weighed = None
    if weighed is None:
        fish = working(say.FISH_AS_TYPED, counted.axes, counted + 0, counted.numbers)
        kg = working(say.KG_FROM_FISH, counted.axes, fish * mean_kg, fish.values * mean_kg.numbers)
    else:
        converted = fish_and_kg(counted, weighed, mean_kg)
        fish = converted.fish
        kg = converted.kg
    total_fish = working(say.FISH_IN, (rows,), fish.total(columns), fish.values.sum(axis=1))
    total_kg = working(say.KG_IN, (rows,), kg.total(columns), kg.values.sum(axis=1))
    typed = [block for block in (counted, weighed) if block is not None]
    is_recorded = ~np.isnan([block.values for block in typed]).all(axis=(0, 2))
    recorded = working(say.RECORDED, (rows,), flag(COUNT(*(one.over(columns) for one in typed)) > 0), is_recorded)
    classes, key, key_inputs, notices = across.with_fish(
        working(say.ALL_PERIODS, (columns,), fish.total(rows), fish.values.sum(axis=0))
    )

    checked = case.input("checked", say.CHECKED, (rows,), Rule(0, 1, whole=True))
    inputs: list[Section] = [
        Table(rows, [*periods.entered, counted, checked], caption=say.FISH_CAPTIONS[by]),
        *key_inputs,
        *([] if weighed is None else [Table(rows, [weighed], caption=say.KG_CAPTION)]),
    ]
    sections: list[Section] = [
        Table(rows, [fish, total_fish]),
        Table(rows, [kg, total_kg]),
        *([] if by == "grade" else [Table(columns, [mean_kg])]),
        Table(rows, [*[periods.name] * (periods.part is None), periods.serial, recorded], caption=say.PERIODS_CAPTION),
    ]
    notices = [replace(classes.no_fish_notice(), at=counted), *notices]
    return Landings(
        periods=periods,
        classes=classes,
        by_grade=by == "grade",
        key=key,
        counted=counted,
        weighed=weighed,
        checked=checked,
        mean_kg=mean_kg,
        fish=fish,
        kg=kg,
        total_fish=total_fish,
        total_kg=total_kg,
        recorded=recorded,
        inputs=inputs,
        sections=sections,
        notices=notices,
    )
