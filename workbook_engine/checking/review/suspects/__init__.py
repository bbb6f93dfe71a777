"""Cells to look at, found from the formulas alone."""
