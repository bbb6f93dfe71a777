"""This package gives the 95% interval of a share at age."""
