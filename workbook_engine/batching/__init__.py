"""`batch` and `init`: every workbook of a project from its records, again whenever they change."""
