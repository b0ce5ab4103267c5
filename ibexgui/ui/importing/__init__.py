"""The windows that import a census or a snow station."""
