"""Work out what follows from the stock and F by year and age."""

import numpy as np
from scipy.special import stdtrit

from workbook_engine.arrays import Floats
from workbook_engine.methods.vpa.numerics_linked import Stock


def resting_on_terminal_f(f: Floats, *, plus_group: bool) -> Floats:
    """Return the share of each cell's fish that no later catch accounts for: exp(-ΣF) along its year class.

    A class is followed to the last year or the oldest age. In a plus group it stays at that age until the last year.
    """
    years, ages = f.shape
    summed_f = np.zeros(f.shape)
    for year, age in np.ndindex(years, ages):
        years_on = np.arange(years - year if plus_group else min(years - year, ages - age))
        summed_f[year, age] = f[year + years_on, np.minimum(age + years_on, ages - 1)].sum()
    return np.exp(-summed_f)


def interval(at_age: Floats, slopes: Floats, error: float, key_error: float, freedom: int) -> tuple[float, float]:
    """Return the 95% interval of a last year's total, such as biomass, whose parts by age are `at_age`.

    `error` is the standard error of ln p, where p is the tuned F, and `slopes` say how the log of each part moves with
    ln p. `key_error` adds an allowance for errors of ageing, and `freedom` is the degrees of freedom for Student's t.
    """
    total = at_age.sum()
    from_indices = error * np.average(slopes, weights=at_age)
    factor = np.exp(stdtrit(freedom, 0.975) * np.hypot(from_indices, key_error))
    return total / factor, total * factor


def yearly_totals(stock: Stock, weight: Floats, maturity: Floats) -> dict[str, Floats]:
    """Return the totals that a retrospective compares. `weight` and `maturity` may have further years."""
    biomass = stock.number * weight[: len(stock.number)]
    return {
        "number": stock.number.sum(axis=1),
        "biomass": biomass.sum(axis=1),
        "ssb": (biomass * maturity[: len(biomass)]).sum(axis=1),
        "recruits": stock.number[:, 0],
        "f": stock.f.sum(axis=1),
    }
