"""`fill` adds a table of years to the one that a workbook holds, where any other table would replace it."""

from dataclasses import replace

import pandas as pd

from workbook_engine.records import Table


def with_earlier_years(table: Table, held: pd.DataFrame | None) -> Table:
    """Return `table` with the rows and columns of `held` that it lacks. Where both have a number, the table's stands.

    The table's own rows keep their labels, by which a message finds their place in its file.
    """
    if held is None:
        return table
    frame = table.frame
    held_by_year = held.dropna(subset="year").drop_duplicates("year", keep="last").set_index("year")
    merged = frame.set_index("year").combine_first(held_by_year)
    columns = list(dict.fromkeys([*held_by_year.columns, *frame.columns.drop("year")]))
    merged = merged[columns].sort_index().reset_index()

    label_of_year = dict(zip(frame["year"], frame.index, strict=True))
    # Rows that only the workbook has are in no file, and take negative labels.
    unused_labels = iter(range(-1, -len(merged) - 1, -1))
    merged.index = [label_of_year[year] if year in label_of_year else next(unused_labels) for year in merged["year"]]
    merged.attrs = dict(frame.attrs)
    return replace(table, frame=merged)
