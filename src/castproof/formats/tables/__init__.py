"""Spreadsheets and delimited text, and the loads and tests that they hold."""
