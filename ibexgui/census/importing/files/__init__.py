"""Stage 1: the bytes of a file become sheets of text."""
