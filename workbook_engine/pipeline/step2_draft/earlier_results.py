"""A result feeds the next step: one of our workbooks, given where a table is asked for."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from workbook_engine.book import Role
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.remark import Level
from workbook_engine.options import Option
from workbook_engine.pipeline import words as say
from workbook_engine.pipeline.step1_reopen import words as opening
from workbook_engine.pipeline.step1_reopen.opened_workbook import is_ours, open_workbook
from workbook_engine.records import Table, read_table
from workbook_engine.text import Note

# The columns of a result that make each kind of table, and their tidy names.
_COLUMNS = {
    "length-at-age": {"age": "age", "mean": "mean_cm", "sd": "sd_cm", "n": "n"},
    "counts": {"age": "age", "count": "count", "mean": "mean_cm", "sd": "sd_cm"},
}


def results_as_table(path: Path, option: Option) -> Table | None:
    """None unless `path` is one of our workbooks. The results are worked out anew from its inputs."""
    if not is_ours(path):
        return None
    assert option.kind is not None
    opened = open_workbook(path)
    method = find_method(opened.case.method)
    if option.kind not in method.provides:
        raise InputError(say.WRONG_WORKBOOK.format(path=path, method=method.name, flag=option.flag))
    layout = opened.lay_out(opened.sound_case().afresh())
    table = provided_table(layout, option.kind, path.name)
    sheets = {layout.book.places[block].sheet for block in layout.book.with_role(Role.INPUT)}
    is_shifted = any(opened.placement.sheets[sheet].is_shifted for sheet in sheets)
    moved = [Note("moved_inputs", opening.MOVED_INPUTS.format(path.name))] if is_shifted else []
    return replace(table, sha256=opened.sha256, warnings=(*table.warnings, *moved))


def provided_frame(result: pd.DataFrame, kind: str) -> pd.DataFrame:
    """The columns of a result that make a table of `kind`, under their tidy names."""
    return result[[column for column in _COLUMNS[kind] if column in result]].rename(columns=_COLUMNS[kind])


def provided_table(layout: Layout, kind: str, name: str) -> Table:
    """The result that stands for a table of `kind`, carrying the cautions that came with it."""
    without_sd = [notice for notice in layout.raised(Level.INFO) if notice.code == "no_sd"]
    for notice in layout.raised(Level.ERROR, Level.WAITING) + without_sd:
        raise InputError(say.UNUSABLE_WORKBOOK.format(path=name, reason=notice.message()))
    provides = find_method(layout.stamp.method).provides[kind]
    if provides not in layout.results:  # a sample that was raised, and not aged
        frame = layout.results["lengths"].reset_index()[["lower", "upper", "count"]]
    else:
        frame = provided_frame(layout.results[provides].reset_index(), kind)
    table = read_table(kind, frame, name=name)
    cautions = [
        Note(notice.code, say.IN_FILES.format(name, notice.message())) for notice in layout.raised(Level.CAUTION)
    ]
    return replace(table, warnings=(*table.warnings, *cautions))
