"""The Processing provider: layers in, core in the middle, layers out."""
