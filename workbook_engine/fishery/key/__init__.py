"""A key gives the chance of each class at each age."""
