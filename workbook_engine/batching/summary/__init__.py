"""What came in is set against what came out, in a workbook whose totals are live."""
