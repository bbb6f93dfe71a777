"""Suspects are cells to look at. They are found from the patterns of the formulas, with no knowledge of the method.

Each rule raises an `Objection` to a cell, with the formula that it would expect there: `lines` by its row and column,
`siblings` and `chains` by other sheets, `totals` and `two_paths` by what a sum takes in, and `digits` by what is text.
`excuses` drops the objections to what is plainly meant, and `ranking` gathers the rest into suspects.
"""
