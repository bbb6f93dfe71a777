"""What can be told of a file without recalculating it."""
