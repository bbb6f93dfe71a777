"""Fish are counted in classes, which are length classes or market grades."""
