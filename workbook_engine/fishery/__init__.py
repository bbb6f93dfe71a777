"""What several methods share, by subject."""
