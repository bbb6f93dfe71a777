"""A cell becomes a name, a number, a date, a unit or a class."""
