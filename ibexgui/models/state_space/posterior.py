"""What the counts say of the model's parameters."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.models.state_space.filter import steps_of
from ibexgui.models.state_space.parameters import Parameters
from ibexgui.models.state_space.sampler import Cloud, learn
from ibexgui.problems import Problem


class Interval(NamedTuple):
    """The 5%, 50% and 95% points."""

    low: float
    middle: float
    high: float


@dataclass(frozen=True, eq=False)
class Posterior:
    series: Series
    cloud: Cloud

    @cached_property
    def parameters(self) -> Parameters:
        return Parameters.of(self.cloud.scores)

    def interval(self, values: Floats) -> Interval:
        """Of a value for each draw."""
        weights = self.cloud.weights
        points = np.quantile(values, [0.05, 0.5, 0.95], weights=weights, method="inverted_cdf")
        return Interval(*points.tolist())

    @property
    def growth_rate(self) -> Interval:
        return self.interval(self.parameters.r)

    @property
    def capacity(self) -> Interval:
        return self.interval(self.parameters.capacity)

    @property
    def count_error(self) -> Interval:
        return self.interval(self.parameters.count_error)

    @property
    def limit_seen(self) -> bool:
        return self.capacity.high < 2 * self.cloud.evidence.highest_count

    @property
    def overfull(self) -> bool:
        return self.limit_seen and self.interval(self.cloud.belief.x - self.cloud.scores[0]).low > 0

    @property
    def uses_snow(self) -> bool:
        return self.cloud.evidence.snow is not None

    @property
    def cautions(self) -> tuple[Problem, ...]:
        return ()


def fit(series: Series, seed: int) -> Posterior:
    return Posterior(series, learn(steps_of(series), series.share_seen, seed))
