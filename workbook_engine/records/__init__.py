"""This package reads tables as offices save them into tidy pandas frames.

`reader.read_table` is the way in. A file becomes grids of cells (`files`), and each grid's table is found and taken
apart into entries (`layout`, whose docstring follows a table through). The kind that was asked for parses those
(`values`) into its frame (`tables`), and `samples` picks or groups the records. Every decision on the way goes into an
`Account`, and a refusal gets `advice` that has been tried.
"""

from workbook_engine.records.account import Account, TableError
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.reader import KINDS, read_table
from workbook_engine.records.samples.grouped_samples import Group, Grouping, GroupKey, group_counts
from workbook_engine.records.samples.one_sample import pick_sample
from workbook_engine.records.table import Table
from workbook_engine.records.tables.csv_output import tidy_csv
from workbook_engine.records.values.names import fold
