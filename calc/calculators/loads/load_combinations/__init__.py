"""The `load-combinations` calculator."""
