"""Options, tables and earlier results become a case."""
