"""A counts table becomes a sample for each period, market and species."""
