"""A saved workbook becomes its case again."""
