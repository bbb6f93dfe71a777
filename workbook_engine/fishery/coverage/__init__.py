"""A workbook with a row a period shows what its records cover, marks a running year, and raises to a total catch."""
