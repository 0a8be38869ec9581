"""One algorithm to a module; the provider finds them all."""
