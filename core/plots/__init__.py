"""Drawings shared by the dock and the report."""
