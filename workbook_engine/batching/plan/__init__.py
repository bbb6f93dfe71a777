"""Each step of the project becomes a job for each group."""
