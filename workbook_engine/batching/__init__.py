"""`batch` and `init` make every workbook of a project from its records, and again whenever those change."""
