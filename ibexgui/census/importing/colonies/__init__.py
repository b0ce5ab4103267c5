"""Stage 5: the rows of the tables become colonies."""
