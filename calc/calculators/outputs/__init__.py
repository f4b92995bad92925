"""The results, figures and links that calculators of several chapters share."""
