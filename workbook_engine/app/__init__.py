"""The page is a face on the public functions for staff who use no command line.

`server.py` sets it up, and `year` has the year's job.
"""
