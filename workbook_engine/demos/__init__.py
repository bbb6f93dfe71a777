"""`demo`: every paper's workbooks, with our figures beside the published ones."""
