"""`diff` lists what differs between two workbooks."""
