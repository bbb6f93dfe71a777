"""These modules find what only recalculating shows: wrong values under right formulas."""
