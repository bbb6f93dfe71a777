"""Split a year class into hatchery and wild fish."""

import numpy as np

from workbook_engine.arrays import Floats


def hatchery_share(released: Floats, mixing: Floats, marked: Floats) -> Floats:
    """Return the share of hatchery fish in each class, or NaN where it is not known.

    Only marked fish can be told from wild ones, so the share that was seen is raised by the share that was marked. A
    class of which none were released needs no survey.
    """
    raised = mixing / np.where(marked > 0, marked, 1)
    return np.where(np.isnan(mixing) & (released == 0), 0.0, raised)
