"""Where the life cycle's runs get their growth rate, capacity, start and yearly shocks."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.simulation.dynamics import Streams


class Drivers(Protocol):
    """By run, in counted animals."""

    r: Floats
    """The logarithm of the yearly growth in an empty range."""
    capacity: Floats
    start: Floats
    count_error: Floats

    def shock(self, entering: Floats, snow_m: Floats | None, chance_variance: Floats) -> Floats:
        """The logarithm of the factor on this year's expected growth. Called once a year."""


@dataclass(frozen=True)
class Truth:
    """A colony whose parameters are taken as known, in counted animals."""

    r: float
    """The logarithm of the yearly growth in an empty range."""
    capacity: float
    start: float
    noise: float = 0.0
    """Standard deviation of the yearly shock, apart from snow and chance births and deaths."""
    persistence: float = 0.0
    """Correlation of that noise from one year to the next."""
    snow_effect: float = 0.0
    """Change in log growth for each metre of snow above `mean_snow_m`."""
    mean_snow_m: float = 0.0
    count_error: float = 0.0


class KnownDrivers:
    def __init__(self, truth: Truth, runs: int, streams: Streams) -> None:
        self.r, self.capacity, self.start, self.count_error = (
            np.full(runs, float(value))
            for value in (truth.r, truth.capacity, truth.start, truth.count_error)
        )
        self._truth = truth
        self._stream = streams.noise
        self._noise = streams.noise.standard_normal(runs)

    def shock(self, entering: Floats, snow_m: Floats | None, chance_variance: Floats) -> Floats:
        truth = self._truth
        fresh = np.sqrt(1 - truth.persistence**2) * self._stream.standard_normal(len(entering))
        self._noise = truth.persistence * self._noise + fresh
        snow = 0.0 if snow_m is None else truth.snow_effect * (snow_m - truth.mean_snow_m)
        # Density holds the mean of log growth at zero, so it is that mean which must not move.
        return truth.noise * self._noise + snow + chance_variance / 2
