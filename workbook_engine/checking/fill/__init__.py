"""`fill`: a sound workbook with the inputs of another."""
