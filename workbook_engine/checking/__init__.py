"""These commands examine a saved workbook. None of them knows a method, and none changes the file that it is given.

Each command has a folder: `audit`, `review`, `explain`, `diff` and `fill`. They stand on two ways to open a file.

- `audit.inspection` opens a workbook of ours, and sets it against the layout that its stamp describes.
- `any_workbook` opens a workbook of which nothing is known, and sets it against its own recalculation.

Both ways ask `graph` what depends on what, and `report` writes what either has found as a workbook.
"""
