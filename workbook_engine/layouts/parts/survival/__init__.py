"""The sheets of `survival`."""
