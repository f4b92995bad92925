"""The calculators that describe or check one member."""
