"""The sound part under its loads: all that is prepared once, for every casting of it."""
