"""Screening of a tunnel alignment by critical strain."""
