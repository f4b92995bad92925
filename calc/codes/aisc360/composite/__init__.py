"""Chapter I: composite columns."""
