"""The example part, its synthetic scans and the demo."""
