"""`vpa`: its options as yellow cells, and back."""

from typing import Any

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.intake import catch_at_age
from workbook_engine.intake.classes import recover_numbers
from workbook_engine.intake.given import Draft, Given
from workbook_engine.intake.keys import age_columns
from workbook_engine.layouts.case import Case
from workbook_engine.records import Table
from workbook_engine.text import vpa as say


def prepare(given: Given) -> Draft:
    given.need("catch", "m")
    table, by_paper = given.table("catch"), given["terminal"] == "paper"
    ages, rows = catch_at_age.chosen_ages(given), catch_at_age.catch_rows(given)
    marked = catch_at_age.marked_plus_group(table) == ages[-1]
    if marked and not given["plus_group"]:
        given.notes.append(say.MARKED_PLUS_GROUP.format(place=table.place(), age=ages[-1]))
    plus_group = given["plus_group"] or marked
    pooled = [age for age in age_columns(table) if plus_group and age > ages[-1]]
    _refuse_unknown(table, rows[ages + pooled])
    if pooled:
        rows = rows.copy()
        rows[ages[-1]] += rows[pooled].sum(axis=1)
        given.notes.append(say.POOLED.format(place=table.place(), age=ages[-1]))
    catch_at_age.note_left_out(given, rows, [age for age in age_columns(table) if age not in ages + pooled])
    inputs = {"plus_group": int(plus_group), **({"terminal_f": given.need("terminal_f")[0]} if by_paper else {})}
    draft = catch_at_age.catch_draft(given, rows, ages, with_effort=by_paper and given.has("effort"))
    return draft | Draft({"terminal": given["terminal"]}, inputs)


def blank(given: Given) -> Draft:
    draft = catch_at_age.blank_draft(given, with_effort=given["terminal"] == "paper")
    return draft | Draft({"terminal": given["terminal"]}, {"plus_group": int(given["plus_group"])})


def recover(case: Case) -> dict[str, Any]:
    terminal = case.settings["terminal"]
    options = {"terminal": terminal, "plus_group": bool(case.inputs["plus_group"] > 0)}
    return (
        catch_at_age.recover_catch(case)
        | options
        | (recover_numbers(case, "terminal_f") if terminal == "paper" else {})
    )


def _refuse_unknown(table: Table, catch: pd.DataFrame) -> None:
    for row, unknown in catch.isna().iterrows():
        if unknown.any():
            year = int(table.frame["year"][row])
            raise InputError(say.UNKNOWN_CATCH.format(place=table.place(row), year=year, age=unknown.idxmax()))
