"""Cull plans: what one is, how it is judged, and how one is found."""
