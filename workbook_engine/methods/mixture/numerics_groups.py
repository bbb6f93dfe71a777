"""This module groups the ages whose curves the lengths cannot tell apart."""

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.methods.mixture.numerics_em import Components

LEAST_SHARE = 1e-6  # an age with less has no fish
APART = 2.0  # SDs between means; nearer than this, two equal curves have one mode
DECIMALS = 6  # to which a figure is rounded before it meets a threshold


def group_members(curves: Components) -> Flags:
    """Group neighbouring ages whose means are under `APART` SDs apart, since lengths cannot separate them.

    The result is a square array of flags. The row of a group's youngest age flags its members, and the other rows are
    empty. An age without fish joins a group only if it lies between two ages that merge.
    """
    present = np.flatnonzero(curves.share > LEAST_SHARE)
    sd = curves.sd[present]
    gaps: Floats = divide(np.diff(curves.mean[present]), (sd[1:] + sd[:-1]) / 2)
    leader = np.arange(len(curves.share))  # the youngest age of each age's group
    for younger, older, gap in zip(present[:-1], present[1:], np.round(gaps, DECIMALS), strict=True):
        if gap < APART and curves.sd[younger] > 0:
            leader[younger : older + 1] = leader[younger]
    members: Flags = np.arange(len(leader))[:, None] == leader
    return members
