"""`review` checks a workbook that people made by hand.

Its findings are the exact checks of `any_workbook`. To those it adds `suspects`, which are cells that break a pattern,
and `mending` tries what putting each of them right would change.
"""
