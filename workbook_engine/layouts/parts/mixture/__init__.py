"""The sheets of `mixture`."""
