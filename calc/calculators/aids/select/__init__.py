"""The `select` calculator."""
