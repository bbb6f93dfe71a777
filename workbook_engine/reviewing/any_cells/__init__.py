"""`explain` and `diff`. A method's cells are left to `auditing`, and all others go by their nearest labels."""
