"""Stage 2: what the text of a cell says: a number, a date or the words of a header."""
