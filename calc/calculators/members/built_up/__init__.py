"""The `built-up` calculator."""
