"""`demo`: every paper's workbooks, with our figures beside the published ones.

Each method has a module here, with `figures(shop)` and its `PAPER`, which is a folder in examples/.
"""
