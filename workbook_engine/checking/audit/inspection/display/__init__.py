"""These modules check what the reader sees, which may differ from what the cells hold."""
