"""This package holds the ages, length at age and numbers at age that the methods share."""
