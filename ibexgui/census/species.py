"""What is assumed of the species, whatever the model."""

from ibexgui.paths import resource_table

MAX_GROWTH: float = resource_table("species.toml")["max_growth"]
