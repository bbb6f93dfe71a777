"""Figures from the papers that more than one demo takes."""

CROAKER = {"linf": 43.26414, "k": 0.10228, "t0": -3.63688, "linear_below_age": 1, "max_age": 11.5}

YELLOWFIN_GROWTH = {"linf": 212.4, "k": 0.292, "t0": -0.04}
YELLOWFIN_WEIGHT = {"weight_a": 6.5874e-5, "weight_b": 2.750437}
CROAKER_SURVIVAL = 0.43782
