"""What the logs say of the ground: soil or rock, rockhead and water."""
