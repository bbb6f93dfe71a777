"""Rates at age (F, M, weight and maturity), which `per-recruit` and `forecast` start from."""
