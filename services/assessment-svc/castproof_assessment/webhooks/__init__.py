"""Webhooks: the outbox in the database, the routes that manage it, and the sender that empties it."""
