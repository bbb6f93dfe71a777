"""The sheets of `growth`."""
