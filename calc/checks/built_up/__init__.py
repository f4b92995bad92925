"""A built-up column: the slenderness that its ties allow, and the checks of the ties."""
