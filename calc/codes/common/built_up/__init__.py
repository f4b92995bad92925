"""What the codes ask of the ties of a built-up member."""
