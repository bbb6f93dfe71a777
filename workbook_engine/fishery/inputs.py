"""These plain options are taken by several methods."""

from workbook_engine.frame.plain import Plain

MEASURED = Plain(numbers=("measured",))

SLICING = Plain(settings=("rounding", "split"))

GROWTH = Plain(needed=("linf", "k", "t0"))
WEIGHT = Plain(needed=("weight_a", "weight_b"))
