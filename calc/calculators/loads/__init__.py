"""The calculators of gravity loads, combinations and earthquake forces."""
