"""Ages, length at age and numbers at age."""
