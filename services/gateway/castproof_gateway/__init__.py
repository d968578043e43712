"""The front door: keys, limits, and one OpenAPI document for all services."""
