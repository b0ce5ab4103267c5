"""The eight parameters: each rate as a straight line in the density."""

from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import Ages
from ibexgui.models.life_cycle.ages import PAPER_AGES
from ibexgui.models.life_cycle.demography import REPLACEMENT, lifetime_kids

_MOST_CROWDED = 1.25
_SEARCHED_CROWDING = np.concatenate([[0], np.geomspace(1e-3, 100, 2001)])


@dataclass(frozen=True, eq=False)
class Schedule:
    """The rates in an empty range and at the carrying capacity, as (rate,) or (rate, run)."""

    at_zero: Floats
    at_capacity: Floats
    ages: Ages = PAPER_AGES

    def at(self, crowding: Floats | float) -> Floats:
        """The rates where the colony is `crowding` times its carrying capacity."""
        start, slope = self.at_zero, self.at_capacity - self.at_zero
        if start.ndim <= np.ndim(crowding):
            start, slope = start[:, np.newaxis], slope[:, np.newaxis]
        return np.clip(start + slope * crowding, 0, 1)

    def settled_at(self, crowding: Floats | float) -> Floats:
        """The rates whose stable ages a colony has. None stays long far above its capacity."""
        return self.at(np.minimum(crowding, _MOST_CROWDED))

    def scaled(self, rate: int, factor: float) -> "Schedule":
        """With one rate multiplied at every density."""
        at_zero, at_capacity = self.at_zero.copy(), self.at_capacity.copy()
        at_zero[rate] *= factor
        at_capacity[rate] *= factor
        return Schedule(at_zero, at_capacity, self.ages)

    def equilibrium(self) -> float | None:
        """The crowding at which growth stops: 0 if the colony dies out, None if it never stops."""
        surplus = lifetime_kids(self.at(_SEARCHED_CROWDING), self.ages) - REPLACEMENT
        if (surplus <= 0).all():
            return 0.0
        stops = np.flatnonzero((surplus[:-1] > 0) & (surplus[1:] <= 0))
        if not len(stops):
            return None
        around = [stops[0] + 1, stops[0]]
        return float(np.interp(0, surplus[around], _SEARCHED_CROWDING[around]))


@dataclass(frozen=True, eq=False)
class Schedules:
    """Schedules fitted for several growth rates, from which each run takes its own."""

    r: Floats
    """Rising; the logarithm of the growth in an empty range."""
    fitted: Schedule
    """(rate, r)"""

    def for_r(self, r: Floats | float) -> Schedule:
        at_zero, at_capacity = (
            np.array([np.interp(r, self.r, rate) for rate in rates])
            for rates in (self.fitted.at_zero, self.fitted.at_capacity)
        )
        return Schedule(at_zero, at_capacity, self.fitted.ages)
