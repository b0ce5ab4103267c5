"""The Census page: an editor beside the charts."""
