"""A steel member under axial force, bending and shear."""
