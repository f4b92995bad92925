"""The `capacity-design` calculator."""
