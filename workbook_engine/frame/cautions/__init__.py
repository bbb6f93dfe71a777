"""A caution can be answered with a reason, and travels in its own words into the workbooks that follow."""
