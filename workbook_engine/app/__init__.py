"""The page is a face on the public functions for staff who use no command line."""
