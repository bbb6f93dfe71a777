"""A grid becomes entries: where the table is, and what each row and column holds."""
