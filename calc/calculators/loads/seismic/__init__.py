"""The `seismic` calculator."""
