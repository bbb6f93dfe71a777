"""This package writes a book as an .xlsx file, reads one back, and recalculates it.

`writer` writes, `package` reads, and `engines` recalculate.
"""
