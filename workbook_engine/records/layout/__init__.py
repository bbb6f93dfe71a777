"""Find the table in a sheet, and take it apart into entries of one figure each.

Take this sheet, which is to be read as `counts`::

        A       B     C     D
    1   水揚量（トン）
    2   年      大    小    計
    3   2019    5     3     8
    4   2020    6     2     8
    5   合計    11    5     16

It passes four stages. Each has one way in, which is named first.

1. **Find** (`table_finder.find_tables`). A `Grid` of cells gets a `Layout`: here the header is row 2, column A holds
   years, B and C are grades that run across, and D is their total.

   - `header_search` tries each row as a `Header`, until one gives every role that the kind's `Schema` needs
     (`table_shape`). If none does, `no_table` words the refusal.
   - `header_roles` knows what a word such as 年 means, and `column_roles` settles which column gets each role.
   - `crosstab`, `measure_columns` and `series` recognise labels along the top. Where no word names a run of labels,
     `label_runs` and `unheaded_labels` judge it by its look. `cell_measure` says what the figures are.
   - Other shapes are first moved into one of these: `blocks` and `block_titles` cut a repeated table apart, and
     `sample_columns` turns a column for each sample into a list.

2. **Even out** (the start of `sheet_entries.sheet_entries`). The rows under the header are a `Body`. Rows of money go
   (`measure_rows`), mixed units become one (`own_units`), and columns that are sums or no fish go (`detail_columns`).

3. **Sort the rows** (`totals.separate_totals`). Notes go and blank labels are filled down (`data_rows`). Totals such as
   row 5 are found by their words, or by their sums (`subtotals`, `odd_rows`), and are checked against their details
   (`total_checks`). What is left are the `Details`.

4. **List** (the end of `sheet_entries`). Each remaining figure becomes one of the `Entries`, with its labels and what
   the `titles` say: (2019, 大, 5 t), (2019, 小, 3 t) and so on. `guesses` and `unused_cells` warn of what is in doubt.

Tables of landings as governments publish them may have deep headers, ratios and calculations around their figures. The
package `published` turns such a table into a plain list by its structure alone, which then takes the same road.

The cells of the entries are still as they were typed. `records.tables` parses them into the kind's frame.

A *role* is what a column or a run of labels holds, such as `year` or `weight_kg`. A *heading* is a header whose role is
known. The *side* of a cross-table is its columns of labels, and its *top* the labels along its header. Rows and columns
count from 0 in a grid, which remembers each cell's place in the sheet for messages.
"""
