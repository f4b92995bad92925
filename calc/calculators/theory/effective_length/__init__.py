"""The `effective-length` calculator."""
