"""The `gravity-loads` calculator."""
