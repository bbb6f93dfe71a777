"""Tables as offices save them, read into tidy pandas frames.

A file becomes grids of cells, a grid gets a layout, the rows under the header lose their totals and notes, what remains
is one entry a value, and each kind makes its frame of those. Every decision on the way goes into an `Account`.
"""

from workbook_engine.records.account import Account, TableError
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.reader import KINDS, read_table
from workbook_engine.records.samples.grouped_samples import Group, Grouping, GroupKey, group_counts
from workbook_engine.records.samples.one_sample import pick_sample
from workbook_engine.records.table import Table
from workbook_engine.records.tables.csv_output import tidy_csv
from workbook_engine.records.values.names import fold
