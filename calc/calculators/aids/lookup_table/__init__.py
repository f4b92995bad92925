"""The `lookup-table` calculator."""
