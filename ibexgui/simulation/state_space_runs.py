"""Runs of the recommended model, and the drivers that it lends to the life cycle."""

from dataclasses import dataclass

import numpy as np

from ibexgui import limits
from ibexgui.arrays import Floats
from ibexgui.models.state_space.posterior import Posterior
from ibexgui.models.state_space.sampler import resampled
from ibexgui.problems import Problem
from ibexgui.simulation.dynamics import Forecaster, Herd, Streams, round_at_random


class Drivers:
    """Each run's parameters and true starting number, and then its luck, a year at a time.

    Numbers are in counted animals.
    """

    def __init__(self, posterior: Posterior, runs: int, streams: Streams) -> None:
        cloud, rng = posterior.cloud, streams.parameters
        picked = rng.permutation(resampled(cloud.weights, runs, rng))
        self._process = cloud.evidence.process(cloud.scores[:, picked])
        self._noise = streams.noise
        self.r = self._process.parameters.r
        self.capacity = self._process.parameters.capacity
        log_number, self._conditions = cloud.belief.picked(picked).draw(rng)
        self.start: Floats = np.exp(log_number)
        self.count_error = self._count_error(self.start)

    def log_growth(
        self, entering: Floats, snow_m: Floats | None, chance_variance: Floats | float = 0.0
    ) -> Floats:
        """This year's growth of the animals left after the cull. Call it, or `shock`, once a year.

        `chance_variance` is what the caller's own births and deaths will add to the variance of
        the log total. It is taken out of the noise.
        """
        process = self._process
        entering = np.maximum(entering, process.share_seen)
        year = process.expect(entering, self._conditions, snow_m)
        yearly, slow, depth = self._noise.standard_normal((3, len(entering)))
        crashed = self._noise.random(len(entering)) < process.crash_chance
        self._conditions *= process.parameters.persistence
        self._conditions += np.sqrt(process.conditions_variance) * slow
        self.count_error = self._count_error(entering)
        lent = np.minimum(chance_variance, year.variance)
        growth = year.growth + lent / 2 + np.sqrt(year.variance - lent) * yearly
        return growth - crashed * process.parameters.crash * (1 + depth)

    def shock(
        self, entering: Floats, snow_m: Floats | None, chance_variance: Floats | float = 0.0
    ) -> Floats:
        """What `log_growth` adds to plain logistic growth."""
        logistic = self._process.logistic_growth(entering)
        return self.log_growth(entering, snow_m, chance_variance) - logistic

    def _count_error(self, number: Floats) -> Floats:
        poor = self._noise.random(len(number)) < self._process.poor_count_chance
        return np.sqrt(self._process.count_variance(number, poor.astype(float)))


class _Herd(Herd):
    def __init__(self, drivers: Drivers, share_seen: float, chance: np.random.Generator) -> None:
        self._drivers = drivers
        self._share_seen = share_seen
        self._chance = chance
        self._become(drivers.start)

    def after_cull(self, snow_m: Floats | None) -> None:
        entering = self._share_seen * self.animals[0]
        self._become(entering * np.exp(self._drivers.log_growth(entering, snow_m)))

    def _become(self, counted: Floats) -> None:
        real = np.minimum(counted, 100 * limits.ANIMALS) / self._share_seen
        self.animals = round_at_random(real, self._chance)[np.newaxis]
        self.count_error = self._drivers.count_error


@dataclass(frozen=True, eq=False)
class StateSpaceForecaster(Forecaster):
    posterior: Posterior

    @property
    def uses_snow(self) -> bool:
        return self.posterior.uses_snow

    @property
    def cautions(self) -> tuple[Problem, ...]:
        return self.posterior.cautions

    def herd(self, runs: int, streams: Streams) -> Herd:
        return _Herd(Drivers(self.posterior, runs, streams), self.series.share_seen, streams.chance)
