"""Controls of the carrying capacity and the life cycle, and pooling."""
