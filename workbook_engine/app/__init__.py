"""`app`: a local page for those who do not use a command line. It is a thin face on the public functions."""
