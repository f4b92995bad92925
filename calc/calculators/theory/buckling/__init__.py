"""The `buckling` calculator."""
