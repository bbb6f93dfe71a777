"""The exact checks: saved values, errors and circular references."""
