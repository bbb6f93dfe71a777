"""`review`, `explain` and `diff` on workbooks that people made by hand."""
