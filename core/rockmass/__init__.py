"""Strength and stiffness of jointed soft rock."""
