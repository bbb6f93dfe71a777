"""The sheets of `iterate`."""
