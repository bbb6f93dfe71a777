"""The sheets of `size-limit`."""
