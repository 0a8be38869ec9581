"""How each output layer is drawn."""
