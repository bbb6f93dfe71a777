"""This package holds what several methods share, by subject."""
