"""Fish by length class or by market grade."""
