"""Workers turn jobs into checked bytes, which this process alone writes."""
