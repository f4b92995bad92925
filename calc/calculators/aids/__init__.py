"""Design aids: many members at once, by the functions of the single checks."""
