"""These small helpers do in NumPy what guarded formulas do on a sheet."""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]


def divide(numerator: ArrayLike, denominator: ArrayLike, above: float = 0.0) -> Floats:
    """Divide, but give 0 where the denominator does not exceed `above`."""
    top = np.asarray(numerator, dtype=float)
    bottom = np.asarray(denominator, dtype=float)
    quotient: Floats = np.divide(top, bottom, out=np.zeros(np.broadcast(top, bottom).shape), where=bottom > above)
    return quotient


def runs_of(flags: Flags) -> list[slice]:
    """Return each unbroken run of true flags."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return [slice(start, stop) for start, stop in zip(edges[::2], edges[1::2], strict=True)]


def only_where(shown: ArrayLike, values: ArrayLike) -> Floats:
    """Return `values` where `shown`, and elsewhere NaN, which stands for a cell that looks empty."""
    return np.where(np.asarray(shown, dtype=bool), np.asarray(values, dtype=float), np.nan)


def previous(values: Floats, first: float = np.nan) -> Floats:
    """Return, for each place, the value before it. The first place gets `first`."""
    return np.concatenate([[first], values[:-1]])


def following(values: Floats, last: float = np.nan) -> Floats:
    """Return, for each place, the value after it. The last place gets `last`."""
    return np.concatenate([values[1:], [last]])
