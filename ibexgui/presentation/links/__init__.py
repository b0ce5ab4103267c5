"""What the engine says of links and of a region's total."""
