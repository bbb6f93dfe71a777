"""Each method has a folder here, with the same file names in each. See docs/architecture.md."""
