"""The inputs that calculators of several chapters share."""
