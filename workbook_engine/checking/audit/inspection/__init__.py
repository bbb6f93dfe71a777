"""These modules find all that can be told of a file without recalculating it."""
