"""The `shear` calculator."""
