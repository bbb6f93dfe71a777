"""The product has a version, and so have the workbooks that it saves."""

VERSION = "0.3.0"

# Raise this when a saved workbook would no longer audit clean: see docs/architecture.md.
WORKBOOK_FORMAT = 3
