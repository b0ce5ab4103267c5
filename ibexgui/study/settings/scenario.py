"""One possible future, as the user describes it."""

from dataclasses import dataclass, field

from ibexgui import limits
from ibexgui.fields import setting
from ibexgui.simulation.culls import Cull
from ibexgui.simulation.loop import Conditions, Epidemic
from ibexgui.simulation.winters import Winters

MAX_SCENARIOS = 6


@dataclass(frozen=True)
class Scenario:
    name: str = ""
    model: str | None = None
    """Default: the colony's chosen model."""
    years: int = setting(20, 1, limits.YEARS_AHEAD)
    floor: int | None = setting(None, 0, limits.ANIMALS)
    """Default: half the last count."""
    ceiling: int | None = setting(None, 0, limits.ANIMALS)
    winters: Winters = field(default_factory=Winters)
    epidemic: Epidemic = field(default_factory=Epidemic)
    cull: Cull = field(default_factory=Cull)
    quota_filled: float = setting(1.0, 0, 1)

    @property
    def conditions(self) -> Conditions:
        return Conditions(self.winters, self.epidemic, self.cull, self.quota_filled)
