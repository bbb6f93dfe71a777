"""This package gives ages to lengths by the growth curve, for every method that slices."""
