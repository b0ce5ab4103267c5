"""Choices for the Sim-Ibex carrying capacity and life cycle."""

from dataclasses import dataclass, field

from ibexgui import limits
from ibexgui.census.species import IBEX
from ibexgui.fields import setting
from ibexgui.models.life_cycle.ages import RATES


@dataclass(frozen=True)
class RateSettings:
    """What the user set for one vital rate. None leaves a value to the fit or the species file."""

    at_zero: float | None = setting(None, 0, 1)
    at_capacity: float | None = setting(None, 0, 1)
    """These two replace the fitted values; the others steer the fit."""
    assumed_at_zero: float | None = setting(None, 0.05, 1)
    assumed_at_capacity: float | None = setting(None, 0.05, 1)
    spread: float | None = setting(None, 0.005, 0.5)
    highest: float | None = setting(None, 0.1, 1)


@dataclass(frozen=True)
class LifeCycleSettings:
    fixed_r: bool = False
    """Run on `r` and its carrying capacity, as the paper does, not on the recommended fit."""
    r: float = setting(0.3, 0.01, 0.35)
    capacity: int | None = setting(None, 1, limits.ANIMALS)
    """Replaces the estimate of the paper's method."""
    females_per_male: float = setting(IBEX.life_cycle["mating"]["females_per_male"], 1, 100)
    births: RateSettings = field(default_factory=RateSettings)
    young: RateSettings = field(default_factory=RateSettings)
    adults: RateSettings = field(default_factory=RateSettings)
    old: RateSettings = field(default_factory=RateSettings)
    observed_years: int = setting(5, 1, limits.YEARS_PER_COLONY)
    """How many of the last pairs of class counts give the observed rates."""

    @property
    def rates(self) -> tuple[RateSettings, ...]:
        return tuple(getattr(self, name) for name in RATES)

    @property
    def sets_rates(self) -> bool:
        return any((rate.at_zero, rate.at_capacity) != (None, None) for rate in self.rates)
