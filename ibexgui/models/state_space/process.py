"""One year of a colony. The filter and the projections both take it from here."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import MAX_GROWTH
from ibexgui.models.state_space.parameters import PRIORS, Parameters
from ibexgui.models.state_space.snow import SnowScale

CRASH_CHANCE: float = PRIORS["crash"]["chance"]
POOR_COUNT_CHANCE: float = PRIORS["poor_count"]["chance"]
POOR_COUNT_FACTOR: float = PRIORS["poor_count"]["factor"]
MOST_CROWDED = 4.0
"""Density, as a multiple of K, beyond which crowding gets no worse."""
MOST_CROWDED_IN_SNOW = 1.5


@dataclass(frozen=True, eq=False)
class Expectation:
    """A year before its luck is drawn, by draw. Slopes are against the log of the density."""

    growth: Floats
    """Logarithmic, in a year without a crash."""
    growth_slope: Floats
    variance: Floats
    """Of `growth`."""
    conditions: Floats
    """Those of the year after."""
    conditions_slope: Floats


@dataclass(frozen=True, eq=False)
class Process:
    parameters: Parameters
    snow: SnowScale | None
    share_seen: float

    @cached_property
    def conditions_variance(self) -> Floats:
        """What each year adds to the conditions."""
        return self.parameters.conditions_noise**2 * (1 - self.parameters.persistence**2)

    @cached_property
    def _prompt_r(self) -> Floats:
        return self.parameters.r * (1 - self.parameters.delay)

    @cached_property
    def _delayed_r(self) -> Floats:
        return (self.parameters.r - self._prompt_r) * (1 - self.parameters.persistence)

    def crowding(self, entering: Floats | float) -> Floats:
        return np.minimum(entering / self.parameters.capacity, MOST_CROWDED)

    def settled_conditions(self, entering: Floats | float) -> Floats:
        """The mean conditions of a colony that has long stood at this density."""
        return (self.parameters.r - self._prompt_r) * (1 - self.crowding(entering))

    def snow_cost(self, crowding: Floats) -> Floats:
        """The logarithmic loss for each unit of a winter's severity."""
        p = self.parameters
        capped = np.minimum(crowding, MOST_CROWDED_IN_SNOW)
        return p.snow_cost * np.exp(p.snow_crowding * np.log(capped))

    def expect(
        self, entering: Floats, conditions: Floats, snow_m: Floats | float | None
    ) -> Expectation:
        """`entering` is the positive number, in counted animals, that is left after the cull."""
        p = self.parameters
        crowding = self.crowding(entering)
        room = 1 - crowding
        # The variance of chance births and deaths lowers the logarithm's mean, not the number's.
        chance = PRIORS["noise"]["chance"] * self.share_seen / np.maximum(entering, self.share_seen)
        growth = self._prompt_r * room + conditions
        slope = -self._prompt_r * crowding
        variance = p.yearly_noise**2 + chance
        if self.snow and snow_m is None:
            variance += self.snow_cost(crowding) ** 2
        elif self.snow and snow_m is not None:
            loss = self.snow_cost(crowding) * self.snow.severity(snow_m, p.deep_share)
            growth -= loss
            slope -= loss * p.snow_crowding * (crowding < MOST_CROWDED_IN_SNOW)
        # Ordinary years make up for the crashes, so that r and K describe the long run.
        growth += CRASH_CHANCE * p.crash
        return Expectation(
            growth=np.minimum(growth, math.log(MAX_GROWTH)) - chance / 2,
            growth_slope=slope,
            variance=variance,
            conditions=p.persistence * conditions + self._delayed_r * room,
            conditions_slope=-self._delayed_r * crowding,
        )

    def count_variance(self, number: Floats | float) -> Floats:
        """Of the logarithm of an ordinary count."""
        return self.parameters.count_error**2 + PRIORS["noise"].get("missed", 0.05) / np.maximum(
            number, 1
        )
