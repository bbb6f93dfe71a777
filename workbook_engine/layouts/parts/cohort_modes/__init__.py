"""The sheets of `cohort-modes`."""
