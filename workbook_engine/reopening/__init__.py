"""A saved workbook is read back into its case, whatever has been done to it since.

Two sets of addresses are in play. The *layout* has each cell where it was built, on a *page*. The *file* has it where
it stands now, on a *sheet*, which may have been renamed and have had rows inserted. A `Placement` translates between
the two. In this package and in the audit, a variable named `cell` is of the layout, and one named `at` is of the file.

`opened_workbook.open_workbook` takes these steps:

1. `stamps` reads the method and its sizes, from which an empty workbook is laid out.
2. `sheet_finder` finds that layout in the file, with `inserted_lines` and `cut_and_pasted`.
3. `entered_cells` reads the yellow and pink cells.
4. `added_data` takes in the lines that were added to `input_tables`, and `strays` finds the numbers with no place.

What people have changed since the build is told by `changed_cells` for formulas and labels, and by `as_built` for the
yellow and pink cells.
"""
