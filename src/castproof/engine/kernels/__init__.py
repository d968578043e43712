"""The compiled loops, and the tables and tuples that they read."""
