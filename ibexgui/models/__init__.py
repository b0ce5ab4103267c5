"""What the counts imply: regression, capacity, life cycle, state-space."""
