"""Turn the options of `vpa` into yellow cells, and back."""

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.fishery.catch_at_age import inputs as catch_at_age
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain
from workbook_engine.methods.vpa import inputs_indices, inputs_last_year, inputs_weights
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa.inputs_offered import provide as provide
from workbook_engine.methods.vpa.sheet_entries import recent_years_of
from workbook_engine.methods.vpa.sheet_links import FEWEST_YEARS
from workbook_engine.options import EndingInPlus
from workbook_engine.records import Table

PLAIN = Plain(settings=("terminal",), switches=("plus_group",))
_TERMINAL_F = Plain(needed=("terminal_f",))
# Where no terminal F is asked for, the first of these options that is given chooses the convention.
_IMPLIED_BY = {"index": "tuned", "last_f": "given", "weight_at_age": "recent-mean"}


def prepare(given: Given) -> Draft:
    """Check that the tables fit together, and make the settings and yellow cells of them."""
    given.need("catch", "m")
    convention = _convention(given)
    draft = _catch(given, by_paper=convention == "paper")
    draft |= Draft({"terminal": convention, "recent_years": given["recent_years"]})
    draft |= _retrospective(given, convention, draft.settings["years"])
    if given["through_key"] or given.table("catch").frame.attrs.get("through_key"):
        draft |= Draft(inputs={"through_key": 1})
    if convention == "paper":
        return draft | _TERMINAL_F.draft(given)
    if convention == "tuned":
        draft |= inputs_indices.draft(given, draft)
    return draft | inputs_last_year.draft(given, draft, with_f=convention == "given")


def blank(given: Given) -> Draft:
    """Size a template."""
    draft = catch_at_age.blank_draft(given, with_effort=given["terminal"] == "paper")
    draft |= Draft({"recent_years": given["recent_years"]})
    if given["biomass"]:
        draft |= Draft({"weights": True})
    if given["terminal"] == "tuned":
        draft |= inputs_indices.blank(given)
    return draft


def recover(case: Case) -> Options:
    """Return the options that would give a saved workbook, by which `fill` keeps what was typed."""
    options = catch_at_age.recover_catch(case) | _TERMINAL_F.recover(case) | inputs_last_year.recover(case)
    options["recent_years"] = recent_years_of(case)
    options["through_key"] = bool(inputs_last_year.typed_number(case, "through_key"))
    if case.whole("retrospective") or case.flag("no_retrospective"):
        options["retrospective"] = case.whole("retrospective")
    if case.flag("weights"):
        options |= inputs_weights.recover(case, options.get("catch"))
    if case.choice("terminal") == "tuned":
        options |= inputs_indices.recover(case)
    return options


def _convention(given: Given) -> str:
    """Return the name of the convention for the terminal F.

    If neither `--terminal` nor `--terminal-f` is given, an index, a last F or weights imply one, and a note says so. A
    biomass thus never rests on the paper's convention unless that was asked for.
    """
    if not given.has("terminal", "terminal_f"):
        for option, convention in _IMPLIED_BY.items():
            if given.has(option):
                given.notes.append(say.TERMINAL_IMPLIED[convention])
                return convention
    return given["terminal"]


def _catch(given: Given, *, by_paper: bool) -> Draft:
    """Draft the catch of the chosen years and ages, with older ages pooled into a plus group, and any weights.

    The oldest age is a plus group if an option asks for one, if its heading ends in +, or if the catch is cut to a plus
    group of the weights or the maturity. An empty cell is refused, and so is a table that ends in years without catch.
    Only the paper's convention takes effort, and a last year of zeros.
    """
    table = given.table("catch")
    ages = catch_at_age.chosen_ages(given)
    rows = catch_at_age.catch_rows(given)
    ages_of_rates = _up_to_plus_group_of_rates(given, ages)
    ages = ages_of_rates or ages
    is_marked_plus = catch_at_age.marked_plus_group(table) == ages[-1]
    is_asked_plus = given["plus_group"] or isinstance(given["ages"], EndingInPlus)
    if is_marked_plus and not is_asked_plus:
        given.notes.append(say.MARKED_PLUS_GROUP.format(place=table.place(), age=ages[-1]))
    plus_group = is_marked_plus or is_asked_plus or bool(ages_of_rates)
    pooled_ages = [age for age in sorted(age_columns(table)) if plus_group and age > ages[-1]]
    left_out_ages = [age for age in age_columns(table) if age not in ages + pooled_ages]
    _refuse_empty_end(table, rows[ages + pooled_ages], zeros_too=not by_paper)
    catch = _known(table, rows[ages + pooled_ages], pooled_ages)
    if pooled_ages:
        rows = rows.copy()
        rows[ages[-1]] = catch[[ages[-1], *pooled_ages]].sum(axis=1)
        given.notes.append(say.POOLED.format(place=table.place(), age=ages[-1]))
    catch_at_age.note_left_out(given, rows, left_out_ages)
    draft = catch_at_age.catch_draft(given, rows, ages, with_effort=by_paper and given.has("effort"))
    draft |= Draft({"ages_chosen": given.has("ages") or bool(ages_of_rates)}, {"plus_group": plus_group})
    if given.has("weight_at_age", "maturity"):
        years = draft.inputs["year"]
        draft |= inputs_weights.draft(given, catch.set_axis(years), ages, plus_group=plus_group)
        draft |= inputs_weights.left_out(given, rows[left_out_ages].set_axis(years))
    return draft


def _up_to_plus_group_of_rates(given: Given, ages: list[float]) -> list[float] | None:
    """Return the ages up to a plus group that the weights or the maturity end in, if the catch goes on past it.

    The office's own table then says where its assessment ends. None means that the ages stay as they are.
    """
    if given.has("ages"):
        return None
    for name in ("weight_at_age", "maturity"):
        plus_age = catch_at_age.marked_plus_group(given.table(name)) if given.has(name) else None
        if plus_age in ages[1:-1]:
            given.notes.append(say.PLUS_GROUP_OF_RATES.format(place=given.table(name).place(), age=plus_age))
            return ages[: ages.index(plus_age) + 1]
    return None


def _retrospective(given: Given, convention: str, years: int) -> Draft:
    """Return the setting for `--retrospective`, and refuse one that would leave too few years to analyse.

    The option is the number of peels, which are reruns without the last one, two or more years. 0 turns off even the
    retrospective that runs by default.
    """
    peels = given["retrospective"]
    if peels is None:
        return Draft()
    if peels == 0:
        return Draft({"no_retrospective": True})
    needed = FEWEST_YEARS if convention in ("paper", "given") else given["recent_years"] + 1
    if years - peels < needed:
        raise InputError(say.TOO_MANY_PEELS.format(peels=peels, years=years, needed=needed))
    return Draft({"retrospective": peels})


def _refuse_empty_end(table: Table, catch: pd.DataFrame, *, zeros_too: bool) -> None:
    """Refuse a catch table that ends in years without catch, and name the range of years that would work.

    Such rows are usually prepared for years still to come. With `zeros_too`, a row of zeros counts as empty as well.
    """
    is_filled = catch > 0 if zeros_too else catch.notna()
    has_catch = is_filled.any(axis=1)
    if has_catch.any() and not has_catch.iloc[-1]:
        years = table.frame["year"][catch.index].astype(int)
        first = years.iloc[0]
        last = years[has_catch].iloc[-1]
        end = years.iloc[-1]
        raise InputError(say.EMPTY_END.format(place=table.place(catch.index[-1]), year=end, first=first, last=last))


def _known(table: Table, catch: pd.DataFrame, pooled: list[float]) -> pd.DataFrame:
    """Return the catch, and refuse any empty cell in it.

    The exception is empty cells at the end of a row among the `pooled` ages, which go into the plus group. They become
    0, since that year's table merely began its plus group at a younger age.
    """
    # Read from the right, the running minimum stays true only as far as the first filled cell.
    trailing = catch[pooled].isna().iloc[:, ::-1].cummin(axis=1).astype(bool)
    catch = catch.mask(trailing.reindex(columns=catch.columns, fill_value=False), 0.0)
    for row, unknown in catch.isna().iterrows():
        if unknown.any():
            year = int(table.frame["year"][row])
            age = float(unknown.idxmax())
            raise InputError(say.UNKNOWN_CATCH.format(place=table.place(row, age), year=year, age=age))
    return catch
