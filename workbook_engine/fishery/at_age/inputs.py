"""Move rates at age, and the figures that come with them from a `vpa` workbook, between options and yellow cells."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, table_ages, typed_ages
from workbook_engine.fishery.at_age import words as say
from workbook_engine.fishery.at_age.past import came_with
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows

RATES = ("f", "m", "weight_kg", "maturity")


def rates_draft(given: Given, columns: Sequence[str] = RATES) -> Draft:
    """Check that every age has each of `columns`, and make yellow cells of them."""
    table = given.table("at_age")
    frame = table.frame
    if len(frame) < 2:
        raise InputError(say.ONE_AGE.format(place=table.place()))
    for column in columns:
        if column not in frame:
            raise InputError(say.NO_COLUMN.format(place=table.place(), column=column))
        for row in frame.index[frame[column].isna()]:
            raise InputError(say.NO_FIGURE.format(place=table.place(row), column=column, age=frame["age"][row]))
    ages = age_draft(table_ages(table), or_older=given["plus_group"])
    return ages | Draft(inputs={column: frame[column].to_numpy() for column in columns})


def given_or_carried(given: Given, names: Sequence[str]) -> Draft:
    """Return yellow cells for the options `names`, filling gaps with figures attached to the `at_age` table.

    A table from a `vpa` workbook brings such figures. An option that the user gave wins, except for `last_year`, which
    is a fact of the table. The setting `carried` lists the figures that were taken, so that `recover_rates` can tell
    them from the user's own.
    """
    attached = came_with(given, "at_age")
    wanted = [name for name in names if given[name] is None or name == "last_year"]
    carried = {name: attached[name] for name in wanted if attached.get(name) is not None}
    given.notes += [say.CARRIED[name].format(value) for name, value in carried.items()]
    return Draft({"carried": list(carried)}, {name: given[name] for name in names} | carried)


def recover_rates(case: Case, numbers: Sequence[str], columns: Sequence[str] = RATES) -> Options:
    """Return the options that give these rates and `numbers`.

    A number that came with the table goes back with it, so that next year's table brings its own.
    """
    rows = entered_rows({"age": pd.Series(typed_ages(case)), **{name: case.inputs[name] for name in columns}})
    typed = {name: float(case.inputs[name]) for name in numbers if not np.isnan(case.inputs[name])}
    if rows is not None:
        rows.attrs = {name: typed.pop(name) for name in case.choices("carried") if name in typed}
    return {"at_age": rows, **typed}
