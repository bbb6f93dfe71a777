"""The commands that examine a saved workbook: `audit`, `review`, `fill`, `explain` and `diff`."""
