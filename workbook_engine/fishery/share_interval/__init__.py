"""The 95% interval of a share at age."""
