"""Entries become a tidy frame of the kind that was asked for."""
