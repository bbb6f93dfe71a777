"""This package holds the von Bertalanffy growth curve, for every method that takes one."""
