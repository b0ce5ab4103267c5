"""Several colonies run together."""
