"""What mending a cell would change."""
