"""What a plan should reach, and the limits that it must keep."""

from dataclasses import dataclass, field

from ibexgui.paths import resource_table
from ibexgui.problems import Refusal

RISK_YEARS = 25
"""The accepted risk is over this many years, however short the plan."""
TOLERANCE = 0.1
"""A plan reaches its target when its median ends within this share of it."""


@dataclass(frozen=True)
class Rules:
    min_female_share: float = 0.0
    max_years: int | None = None
    max_structure_shift: float | None = None


def preset_names() -> tuple[str, ...]:
    return tuple(resource_table("rules.toml"))


def preset(name: str) -> Rules:
    if name not in preset_names():
        raise Refusal("unknown_rules", name=name, known=preset_names())
    return Rules(**resource_table("rules.toml")[name])


@dataclass(frozen=True)
class Goal:
    """Target, floor and smallest colony are in counted animals."""

    target: int
    floor: int
    years: int = 4
    risk: float = 0.05
    max_share: float = 0.15
    """Of the count, in any one year."""
    smallest_colony: int = 50
    shoot_kids: bool = False
    quota_filled: float = 1.0
    rules: Rules = field(default_factory=Rules)

    @property
    def plan_years(self) -> int:
        return min(self.years, self.rules.max_years or self.years)

    @property
    def stop_below(self) -> int:
        """Nothing is shot after a lower count."""
        return max(self.floor, self.smallest_colony)
