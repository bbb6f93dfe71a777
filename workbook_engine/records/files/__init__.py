"""A file becomes grids of cells."""
