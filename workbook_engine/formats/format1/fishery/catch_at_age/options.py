"""Options that `vpa` and `multi-cohort` share."""

HIGHEST_M = 5
LOWEST_F, HIGHEST_F = 0.001, 10
LEAST_TOLERANCE = 1e-12
LAST_YEAR = 9999
