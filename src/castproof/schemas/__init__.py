"""The models that the API, job files and the client share."""
