"""These figures keep rounding error from deciding anything in the workbook of `growth`."""

DECIMALS = 6  # to which a value is rounded before it is compared with a threshold
FINE_DECIMALS = 9  # to which ages and ratios are rounded, so that equal ones come out equal
MAGNIFIED = 1e3  # a fit magnifies rounding error, so its cells are compared with NumPy on this many times their scale
