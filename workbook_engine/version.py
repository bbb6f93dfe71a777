"""The product's version, and the version of the files that it saves."""

VERSION = "0.3.0"

# Raise this when a saved workbook would no longer audit clean: see docs/architecture.md.
WORKBOOK_FORMAT = 3
