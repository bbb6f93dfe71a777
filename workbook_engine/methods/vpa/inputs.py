"""`vpa`: its options as yellow cells, and back."""

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.fishery.catch_at_age import inputs as catch_at_age
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.vpa import words as say
from workbook_engine.records import Table

PLAIN = Plain(settings=("terminal",), switches=("plus_group",))
_TERMINAL_F = Plain(needed=("terminal_f",))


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
    terminal = _TERMINAL_F.draft(given) if by_paper else Draft()
    draft = catch_at_age.catch_draft(given, rows, ages, with_effort=by_paper and given.has("effort"))
    return draft | terminal | Draft(inputs={"plus_group": plus_group})


def blank(given: Given) -> Draft:
    return catch_at_age.blank_draft(given, with_effort=given["terminal"] == "paper")


def recover(case: Case) -> Options:
    return catch_at_age.recover_catch(case) | _TERMINAL_F.recover(case)


def _refuse_unknown(table: Table, catch: pd.DataFrame) -> None:
    for row, unknown in catch.isna().iterrows():
        if unknown.any():
            year = int(table.frame["year"][row])
            raise InputError(say.UNKNOWN_CATCH.format(place=table.place(row), year=year, age=unknown.idxmax()))
