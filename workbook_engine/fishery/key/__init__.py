"""The key: the chance of each class at each age."""
