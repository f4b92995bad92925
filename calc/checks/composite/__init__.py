"""An encased or filled column under axial force and bending."""
