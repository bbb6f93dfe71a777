"""A folder a method, with the same file names in each: see docs/architecture.md."""
