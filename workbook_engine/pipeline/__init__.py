"""From options to a checked file: `build`, `template`, and the way back from a file to its case."""
