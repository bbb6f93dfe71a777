"""The sheets of `catch-curve`."""
