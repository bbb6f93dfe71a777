"""Pieces of a book: those that several methods share, and a folder for each method that has its own."""
