"""Catch by year and age, with M and effort."""
