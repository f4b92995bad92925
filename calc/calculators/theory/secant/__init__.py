"""The `secant` calculator."""
