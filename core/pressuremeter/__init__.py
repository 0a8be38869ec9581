"""Interpretation of pressuremeter curves."""
