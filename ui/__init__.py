"""The dock and the menu actions."""
