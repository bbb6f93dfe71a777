"""A case becomes a saved file, checked cell by cell."""
