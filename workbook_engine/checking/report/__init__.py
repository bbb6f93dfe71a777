"""The one report writer serves `audit` and `review`.

A command describes its report with the plain records of `contents`, and `writer.write_report` makes the workbook: a
sheet that lists the entries, and one that shows each marked cell among its neighbours.
"""
