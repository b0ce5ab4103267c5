"""One year of a colony. The filter and the projections both take it from here."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import IBEX, Species
from ibexgui.models.state_space.parameters import Parameters, Values
from ibexgui.models.state_space.snow import SnowScale

MOST_CROWDED = 4.0
"""Density, as a multiple of K, beyond which crowding gets no worse."""
MOST_CROWDED_IN_SNOW = 1.5


class Expectation(NamedTuple):
    """A year without a crash, before its luck is drawn."""

    growth: Floats
    """Logarithmic."""
    slope: Floats
    """Of the growth against the log of the density."""
    variance: Floats


def weight(chance: Values, gap: Floats, precision: Floats) -> Floats:
    """A reading's chance times its normal density, less the constant factor."""
    # Without the bound, numbers too small to matter would slow all that follows.
    return chance * np.sqrt(precision) * np.exp(np.maximum(-0.5 * gap * gap * precision, -200))


@dataclass(frozen=True, eq=False)
class Process:
    """Numbers are in counted animals, and results are by draw."""

    parameters: Parameters
    snow: SnowScale | None
    share_seen: float
    species: Species = IBEX

    @property
    def poor_count_chance(self) -> float:
        return self.species.priors["rare"]["poor_count"]

    @property
    def leap_weight(self) -> float:
        """On the scale of `weight`."""
        return self.species.priors["rare"]["leap"] * math.sqrt(2 * math.pi)

    @cached_property
    def conditions_variance(self) -> Floats:
        """What each year adds to the conditions."""
        return self.parameters.conditions_noise**2 * (1 - self.parameters.persistence**2)

    @cached_property
    def drift_variance(self) -> Values:
        return self.parameters.drift**2

    @property
    def drift_lasting(self) -> float:
        """The share of the capacity's drift that lasts into the next year."""
        return self.species.priors["capacity"]["drift_lasting"]

    @cached_property
    def poor_count_variance(self) -> Floats:
        return self.parameters.poor_count_error**2

    @cached_property
    def lasting(self) -> Values:
        """The share of a turn that lasts into the next year."""
        return 1 - self.parameters.fading

    @cached_property
    def turn_variance(self) -> Values:
        return (self.species.priors["rare"]["turn_spread"] * self.parameters.turn) ** 2

    @property
    def births_share(self) -> float:
        """Of the turns, those that strike the births."""
        return self.species.priors["births"]["share_of_turns"]

    @property
    def method_variance(self) -> float:
        """Of the change in level that another way of counting brings."""
        return self.species.priors["rare"]["new_method"] ** 2

    def logistic_growth(self, entering: Floats | float) -> Floats:
        """Logarithmic, and on average over all kinds of year."""
        return self.parameters.r * (1 - self._crowding(entering))

    def snow_cost(self, entering: Floats | float) -> Floats:
        """The logarithmic loss for each unit of a winter's severity."""
        p = self.parameters
        crowding = np.minimum(entering / p.capacity, MOST_CROWDED_IN_SNOW)
        return p.snow_cost * np.exp(p.snow_crowding * np.log(crowding))

    def expect(
        self,
        entering: Floats,
        conditions: Floats,
        snow_m: Floats | float | None,
        tightness: Values = 1.0,
    ) -> Expectation:
        """`entering` is the positive number that is left after the cull.

        `tightness` is the first capacity over the present one.
        """
        p, felt = self.parameters, entering * tightness
        growth = self.logistic_growth(felt)
        slope = growth - p.r
        real = np.maximum(entering / self.share_seen, 1)
        chance = self.species.priors["small_numbers"]["births_and_deaths"] / real
        variance = p.yearly_noise**2 + chance
        if self.snow and snow_m is None:
            variance += self.snow_cost(felt) ** 2
        elif self.snow and snow_m is not None:
            loss = self.snow_cost(felt) * self.snow.severity(snow_m, p.deep_share)
            growth -= loss
            slope -= loss * p.snow_crowding * (felt < MOST_CROWDED_IN_SNOW * p.capacity)
        # Ordinary years make up for the crashes, so that r and K describe the long run.
        growth += conditions + p.crash_chance * p.crash
        # Chance births and deaths lower the mean of the logarithm, not that of the number.
        return Expectation(
            np.minimum(growth, math.log(self.species.max_growth)) - chance / 2, slope, variance
        )

    def count_variance(self, number: Floats | float, poor: Floats | float = 0.0) -> Floats:
        """Of the logarithm of a count. `poor` is 1 for a poor count, or the chance of one."""
        p = self.parameters
        counting = self.species.priors["small_numbers"]["counting"] / np.maximum(number, 1)
        ordinary = p.count_error**2 + counting
        return ordinary + poor * self.poor_count_variance if np.any(poor) else ordinary

    def _crowding(self, entering: Floats | float) -> Floats:
        return np.minimum(entering / self.parameters.capacity, MOST_CROWDED)
