"""`audit`, `explain` and `diff`. They work on the book model, and know no method."""
