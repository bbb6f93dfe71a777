"""A saved workbook is read back into its case, whatever has been done to it since."""
