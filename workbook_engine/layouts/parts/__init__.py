"""Pieces of a book that several methods share. Each brings its input sections, sheets and notices."""
