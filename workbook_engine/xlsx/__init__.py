"""Write a book as an .xlsx file, read one back, and recalculate it."""
