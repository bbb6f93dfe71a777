"""What recalculating shows: wrong values under right formulas."""
