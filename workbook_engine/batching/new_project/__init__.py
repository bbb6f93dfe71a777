"""`init`: a project file for a folder of records."""
