"""Any workbook becomes cells, the forms of its formulas, and what depends on what."""
