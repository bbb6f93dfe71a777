"""Records carry what they cover. Their gaps become cautions, which travel with every table made from them."""
