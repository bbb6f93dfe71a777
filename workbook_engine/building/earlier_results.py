"""A result feeds the next step: one of our workbooks, given where a table is asked for.

A method names the kinds of table that it offers in `Method.provides`. Where the named result will not do as it stands,
its `inputs` module has `provide(kind, case, results)`, which returns the tidy frame, with a row for each age or year
and age. The frame's `attrs` travel with the table: figures, `notes` as [English, Japanese], `warnings` as [code,
English, Japanese], and `carried`, which are standing limits as JSON. The workbook's own cautions join those. An
`InputError` says why there can be no table.
"""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from workbook_engine.book import Role
from workbook_engine.building import words as say
from workbook_engine.errors import InputError
from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import carried_of
from workbook_engine.frame.cautions.passing import as_carried, cautions_of
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.remark import Level
from workbook_engine.options import Option
from workbook_engine.records import Table, read_table
from workbook_engine.records.coverage.carried import RUNNING_PERIOD, Carried, number_of, passed_on
from workbook_engine.reopening import words as opening
from workbook_engine.text import Note, Text, listed

if TYPE_CHECKING:
    from workbook_engine.reopening.opened_workbook import Opened

# Of a result that is offered as it stands, the columns that make these kinds of table. Other kinds take them all.
_COLUMNS = {
    "length-at-age": {"age": "age", "mean": "mean_cm", "sd": "sd_cm", "n": "n"},
    "counts": {"age": "age", "count": "count", "mean": "mean_cm", "sd": "sd_cm"},
}
# What is only a note in its own workbook, and graver for whoever takes this kind of table from it.
_GRAVER = {
    ("no_sd", "length-at-age"): Level.ERROR,
    ("components_merge", "counts"): Level.CAUTION,
    (RUNNING_PERIOD, "catch"): Level.CAUTION,
}
_MOST_CELLS_NAMED = 3


def results_as_table(path: Path, option: Option) -> Table | None:
    """Return the results of one of our workbooks as the table that `option` asks for, or None for other files.

    The results are worked out anew from the yellow cells, and not read from the saved formulas. A workbook whose method
    does not offer this kind of table is refused.
    """
    if path.suffix.lower() in (".csv", ".tsv", ".txt"):  # and no need to load what reads a workbook
        return None
    from workbook_engine.reopening.opened_workbook import is_ours, open_workbook

    if not is_ours(path):
        return None
    assert option.kind is not None
    opened = open_workbook(path)
    method = find_method(opened.case.method)
    if option.kind not in method.provides:
        raise InputError(say.WRONG_WORKBOOK.format(path=path, method=method.name, flag=option.flag))
    case = opened.sound_case().afresh()
    layout = opened.lay_out(case)
    try:
        table = as_table(option.kind, offered_frame(case, layout, option.kind), path.name)
    except NoOfferError as error:
        raise InputError(say.UNUSABLE_WORKBOOK.format(path=path.name, reason=error.text)) from None
    return replace(table, sha256=opened.sha256, warnings=(*table.warnings, *_cautions_on_the_file(opened)))


def _cautions_on_the_file(opened: "Opened") -> list[Carried]:
    """Return cautions if a workbook's formulas were overwritten, or its input rows or columns were shifted.

    Its results are worked out anew from its inputs, so the figures that it shows may differ from those passed on. The
    cautions' numbers come from the file's hash, and so change whenever the file does.
    """
    from workbook_engine.reopening.changed_cells import overwritten_formulas

    name = opened.path.name
    text_by_code = {}
    overwritten = overwritten_formulas(opened)
    if overwritten:
        text_by_code["formulas_overwritten"] = say.OVERWRITTEN.format(
            name=name, cells=listed(overwritten, _MOST_CELLS_NAMED)
        )
    book = opened.blank.book
    input_sheets = {book.places[block].sheet for block in book.with_role(Role.INPUT)}
    if any(placed.is_shifted for sheet, placed in opened.placement.sheets.items() if sheet in input_sheets):
        text_by_code["moved_inputs"] = opening.MOVED_INPUTS.format(name)
    return [
        Carried(code=code, text=text, source=name, number=number_of(code, opened.sha256))
        for code, text in text_by_code.items()
    ]


class NoOfferError(InputError):
    """This error says why a workbook's results cannot stand for a table."""


def offered_frame(case: Case, layout: Layout, kind: str) -> pd.DataFrame:
    """Return a workbook's results as a tidy table of `kind`, for use as the input of another method.

    Raise `NoOfferError` if the workbook has an error or still waits for input. Some of its mere notes count as an error
    or a caution for this kind of table, as `_GRAVER` lists. Cautions and standing limits go into `attrs["carried"]`. A
    table by age gets a column `plus` that marks its plus group.
    """
    notes = layout.raised(Level.INFO)
    graver = {level: [one for one in notes if _GRAVER.get((one.code, kind)) is level] for level in Level}
    for notice in layout.raised(Level.ERROR, Level.WAITING) + graver[Level.ERROR]:
        raise NoOfferError(notice.message())
    method = find_method(case.method)
    try:
        frame = method_inputs.provide(method, kind, case, layout.results)
    except InputError as error:
        raise NoOfferError(error.text) from None
    if frame is None:
        frame = _as_it_stands(layout, method.provides[kind], kind)
    notes_become_cautions = [as_carried(notice) for notice in graver[Level.CAUTION] if not notice.reason]
    carried = [*cautions_of(layout), *notes_become_cautions, *_from_provide(frame), *_limits_of(case)]
    if carried:
        frame.attrs["carried"] = [_numbered(one, frame).as_json() for one in carried]
    if "age" in frame and "plus" not in frame:
        is_oldest = frame["age"] == frame["age"].max()
        frame = frame.assign(plus=frame["age"].isin(plus_groups(layout)) & is_oldest)
    return frame


def _from_provide(frame: pd.DataFrame) -> list[Carried]:
    """Remove the warnings and limits that a method's `provide` put in the frame's `attrs`, and return them."""
    warnings = [Carried(code=code, text=Text(*words)) for code, *words in frame.attrs.pop("warnings", ())]
    return [*warnings, *map(Carried.from_json, frame.attrs.pop("carried", ()))]


def _limits_of(case: Case) -> list[Carried]:
    """Return the standing limits that the case inherited, no longer tied to the table that brought them."""
    return [replace(one, table="") for one in carried_of(case) if one.is_limit]


def _numbered(caution: Carried, frame: pd.DataFrame) -> Carried:
    """Return the caution with a number by which it can be accepted, if it has none yet.

    The number is a hash of its words and of the sum of the frame's figures, so an accepted reason lapses when those
    change. A standing limit needs no number.
    """
    if caution.number or caution.is_limit:
        return caution
    return replace(
        caution, number=number_of(caution.code, caution.text.en, f"{frame.select_dtypes('number').sum().sum():.8g}")
    )


def as_table(kind: str, offered: pd.DataFrame, name: str) -> Table:
    """Turn a frame from `offered_frame` into a `Table`, by the same reader that checks any other input.

    A plus group is spelled as `10+` for the reader. The notes, warnings and cautions in the frame's `attrs` become the
    table's own, under `name`, which is the source workbook's.
    """
    frame = offered.drop(columns="plus", errors="ignore")
    if kind == "weight-at-age":  # its counts were only for pooling
        frame = frame.drop(columns="count", errors="ignore")
    if "plus" in offered and offered["plus"].any():
        ages = zip(offered["age"], offered["plus"], strict=True)
        frame["age"] = [f"{age:g}+" if is_plus else f"{age:g}" for age, is_plus in ages]
    table = read_table(kind, frame, name=name)
    attrs = dict(offered.attrs)
    notes = [say.IN_FILES.format(name, Text(*words)) for words in attrs.pop("notes", ())]
    warnings = [Note(code, say.IN_FILES.format(name, Text(*words))) for code, *words in attrs.pop("warnings", ())]
    warnings += passed_on(attrs.pop("carried", ()), source=name)
    table.frame.attrs |= attrs
    return replace(table, notes=(*table.notes, *notes), warnings=(*table.warnings, *warnings))


def _as_it_stands(layout: Layout, result: str, kind: str) -> pd.DataFrame:
    """Return the layout's result called `result`, under the column names that a table of `kind` has.

    This serves where the method's `provide` makes no table of its own. If fish were not aged, their counts by length
    are returned.
    """
    if kind == "counts" and result not in layout.results:  # fish by length that were not aged
        return layout.results["lengths"].reset_index()[["lower", "upper", "count"]]
    frame = layout.results[result].reset_index()
    names = _COLUMNS.get(kind)
    if names:
        return frame[[column for column in names if column in frame]].rename(columns=names)
    return frame


def plus_groups(layout: Layout) -> list[float]:
    """Return the ages that the workbook shows as plus groups, which an axis of ages flags in its `or_older`."""
    axes = {axis for block in layout.book.blocks for axis in block.axes}
    marks = [(axis.labels.values, axis.or_older.numbers > 0) for axis in axes if axis.or_older is not None]
    return [age for ages, marked in marks for age in np.asarray(ages)[marked]]
