"""The time series that load simulators and test rigs write, each read as a table."""
