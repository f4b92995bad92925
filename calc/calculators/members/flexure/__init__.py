"""The `flexure` calculator."""
