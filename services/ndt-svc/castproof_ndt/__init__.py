"""Scans, kept as they came and as chunked arrays."""
