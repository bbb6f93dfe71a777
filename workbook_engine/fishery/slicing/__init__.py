"""Ages from lengths, by the growth curve."""
