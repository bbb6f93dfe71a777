"""This package holds rates at age (F, M, weight and maturity), and what the methods that give advice share."""
