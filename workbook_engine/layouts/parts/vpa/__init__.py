"""The sheets of `vpa`."""
