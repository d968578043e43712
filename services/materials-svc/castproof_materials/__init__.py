"""The built-in irons, and each tenant's own."""
