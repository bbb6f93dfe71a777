"""The one graph of what depends on what serves both the formulas of a layout and those of any file.

`code` and `forms` parse each distinct formula once. `cell_graph.CellGraph` answers questions about single cells, and
parses a sheet only when it is asked about it. Its `dependencies` hold all references in arrays, for whole workbooks.
"""
