"""`fill` makes a sound workbook with the inputs of another."""
