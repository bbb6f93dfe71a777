"""`demo` builds every paper's workbooks, and sets our figures beside the published ones."""
