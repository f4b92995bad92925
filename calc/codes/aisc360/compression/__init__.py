"""Chapter E: members in compression."""
