"""The sheets of `least-squares`."""
