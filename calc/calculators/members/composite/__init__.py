"""The `composite` calculator."""
