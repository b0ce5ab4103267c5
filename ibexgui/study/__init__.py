"""What the user chose, and the file in which it is saved."""
