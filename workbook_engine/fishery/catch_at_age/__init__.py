"""This package holds catch by year and age, with M and effort, for the methods that follow year classes."""
