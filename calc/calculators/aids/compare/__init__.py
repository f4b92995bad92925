"""The `compare` calculator."""
