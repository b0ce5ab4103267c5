"""Examples, lessons and the exercise."""
