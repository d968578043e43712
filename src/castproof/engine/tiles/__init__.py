"""A scan, read and assessed box by box, and added up again."""
