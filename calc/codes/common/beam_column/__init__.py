"""Axial force with bending: the actions, their amplification and their interaction."""
