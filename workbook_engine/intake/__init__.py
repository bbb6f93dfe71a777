"""One module a method, between its options and its yellow cells. Each has three functions:

`prepare(given) -> Draft` checks that the tables fit together; `blank(given) -> Draft` sizes a template; and
`recover(case) -> options` is the way back, by which `fill` keeps what was typed.
"""
