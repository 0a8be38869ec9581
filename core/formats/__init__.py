"""Reading and writing the files that site investigations come in."""
