"""Work out the 95% interval of a share."""

import numpy as np

from workbook_engine.arrays import Floats, divide

Z_95 = 1.96
NO_ERROR = 1e-9  # a smaller standard error is rounding


def effective_size(share: Floats, se: Floats, fallback: float) -> Floats:
    """Return the size of a simple random sample that would give each share its standard error `se`.

    `fallback` is used where the share is 0 or 1 or the error is nil, since no size follows from those.
    """
    variance = share * (1 - share)
    return np.where((se > NO_ERROR) & (variance > NO_ERROR), divide(variance, se**2), fallback)


def wilson_interval(share: Floats, size: Floats) -> tuple[Floats, Floats]:
    """Return the lower and upper 95% Wilson limits of a share from a sample of `size` fish.

    They are the roots p of (share - p)^2 = z^2 p (1 - p) / size. They stay within 0 to 1, which suits rare ages.
    """
    a = size + Z_95**2
    b = 2 * size * share + Z_95**2
    c = size * share**2
    high = (b + Z_95 * np.sqrt(Z_95**2 + 4 * size * np.maximum(share * (1 - share), 0))) / (2 * a)
    low = c / (a * high)  # from the product of the roots, which loses no digits near 0
    return low, high
