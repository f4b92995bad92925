"""The `nonprismatic` calculator."""
