"""The calculators of stability theory and effective length."""
