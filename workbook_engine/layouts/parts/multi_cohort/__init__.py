"""The sheets of `multi-cohort`."""
