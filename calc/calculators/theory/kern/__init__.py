"""The `kern` calculator."""
