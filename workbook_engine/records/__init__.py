"""Tables as offices save them, read into tidy pandas frames.

A file becomes grids of cells (`sources`), a grid gets a layout (`header`), the rows under the header lose their
totals and notes (`rows`), what remains is one entry a value (`entries`), and each of the `kinds` makes its frame.
"""

from workbook_engine.records.groups import Group, Grouping, GroupKey, group_counts
from workbook_engine.records.names import fold
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.output import tidy_csv
from workbook_engine.records.reader import KINDS, read_table
from workbook_engine.records.samples import pick_sample
from workbook_engine.records.table import Table

__all__ = [
    "KINDS",
    "Group",
    "GroupKey",
    "Grouping",
    "ReadOptions",
    "Table",
    "fold",
    "group_counts",
    "pick_sample",
    "read_table",
    "tidy_csv",
]
