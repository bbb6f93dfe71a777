"""`diff` lists what differs between two workbooks.

Two workbooks of one method are compared by their inputs and NumPy's results (`own_workbooks`). Any others, and the
sheets added to ours, are compared cell by cell (`any_workbooks`), once `alignment` has matched their rows and columns.
"""
