"""Scans, masks and films."""
