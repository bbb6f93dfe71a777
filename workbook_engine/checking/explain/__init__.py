"""`explain` traces a cell back to the inputs that it rests on."""
