"""What the counts of neighbours imply together."""
