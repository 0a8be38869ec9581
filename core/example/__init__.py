"""A generated example site. Nothing in it was measured."""
