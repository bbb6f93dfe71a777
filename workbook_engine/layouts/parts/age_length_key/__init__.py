"""The sheets of `age-length-key`."""
