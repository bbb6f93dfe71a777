"""Polymodal analysis: the mixture of normals, one an age, that is most likely to give a length composition."""

import numpy as np
from scipy.optimize import minimize

from workbook_engine.arrays import Floats
from workbook_engine.methods.mixture.numerics import Mixture, _polished, _standard_errors, _Surface, _warmed_up
from workbook_engine.methods.mixture.numerics_em import VANISHED_SHARE, Components


def fit_mixture(
    lower: Floats,
    upper: Floats,
    counts: Floats,
    mean: Floats,
    sd: Floats,
    *,
    sd_rule: str = "cv",
    likelihood: str = "grouped",
    share: Floats | None = None,
) -> Mixture:
    """The peak of the likelihood that is reached from `mean`, `sd` and `share` (by default equal shares).

    The classes leave no gap and hold some fish. `sd_rule` is free, equal or cv; `likelihood` is grouped or midpoint.
    """
    start = _warmed_up(
        lower, upper, counts, Components(np.ones(len(mean)) if share is None else share, mean, sd), sd_rule
    )
    surface = _Surface(lower, upper, counts / counts.sum(), start, sd_rule, likelihood)
    options = {"maxiter": 2000, "ftol": 1e-13, "gtol": 1e-7, "maxcor": 30}
    rough = minimize(surface.loss, surface.start, jac=True, method="L-BFGS-B", bounds=surface.bounds, options=options)
    peak = _polished(surface, rough.x)
    estimate = surface.values(peak)
    estimate[0] *= estimate[0] > VANISHED_SHARE
    errors = _standard_errors(surface, peak) / np.sqrt(counts.sum())
    errors[:, estimate[0] == 0] = np.nan
    order = np.argsort(estimate[1], kind="stable")
    return Mixture(Components(*estimate[:, order]), Components(*errors[:, order]))
