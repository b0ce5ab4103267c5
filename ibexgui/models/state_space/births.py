"""Follows the births through the counts by class, with a small Kalman filter of their own.

A year's growth is the survival of those that were there, times 1 / (1 − the kids' share of the
next count). The logarithm of that factor is the kids' part of the growth. Its usual level, and how
that falls as the colony grows, are learned, so a count that always misses some kids does no harm.
"""

import math
from collections.abc import Mapping
from functools import lru_cache
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.census.species import Table
from ibexgui.models.life_cycle.legacy import legacy_of
from ibexgui.models.state_space.process import weight

_LEVEL, _SLOPE, _CHANGE = range(3)
_GRID = 9
_MOST_KIDS = 0.5
_FEWEST_KIDS = 0.05
"""Chance in a sample is reckoned as for this share at least."""


class Births(NamedTuple):
    """What the classes up to one year say of the births."""

    change: float
    """The lasting change in yearly growth that they carry."""
    variance: float
    drift: float
    """Of that change, in a year."""
    classified: bool
    """That year's own classes were counted."""


@lru_cache(maxsize=64)
def births_of(series: Series) -> Mapping[int, Births]:
    """By year, from the first count by class. No value depends on a later year."""
    years = series.years.tolist()
    sizes = {year: n for year, n in zip(years, series.total.tolist(), strict=True) if n > 0}
    legacy = dict(zip(years[1:], legacy_of(series).past_growth, strict=True))
    tracker, found = _Tracker(series.species.priors["births"]), {}
    before = None
    for year in range(min(series.samples, default=series.last_year + 1), series.last_year + 1):
        size = sizes.get(year - 1, before)
        tracker.go_on(math.log(size / before) if size and before else 0.0)
        before = size
        if year in series.new_methods:
            tracker.forget_level()
            before, sizes = None, {later: n for later, n in sizes.items() if later >= year}
        if sample := series.samples.get(year):
            tracker.count(sample[0], sum(sample), legacy.get(year, 0.0))
        found[year] = tracker.births(bool(sample))
    return found


class _Tracker:
    """Runs on a grid of noises and drifts, each weighted by how well it has foreseen the counts."""

    def __init__(self, prior: Table) -> None:
        self._prior = prior
        scores = np.array([NormalDist().inv_cdf((i + 0.5) / _GRID) for i in range(_GRID)])
        self._noise, self._drift = (
            prior[name]["median"] * np.exp(prior[name]["spread"] * score.ravel())
            for name, score in zip(("noise", "drift"), np.meshgrid(scores, scores), strict=True)
        )
        self._weights = np.full(_GRID**2, 1 / _GRID**2)
        self._mean = np.tile([prior["level"], prior["slope"], 0.0], (_GRID**2, 1))
        spreads = np.diag([prior["level_spread"], prior["slope_spread"], 0.0])
        self._covariance = np.tile(spreads**2, (_GRID**2, 1, 1))

    def go_on(self, growth: float) -> None:
        """A year, after the animals that enter the winter have grown by this logarithm."""
        prior = self._prior
        step = np.diag([1.0, 1.0, 1 - prior["fading"]])
        step[_LEVEL, _SLOPE] = -growth
        self._mean = self._mean @ step.T
        self._covariance = step @ self._covariance @ step.T
        self._covariance[:, _SLOPE, _SLOPE] += prior["slope_spread"] ** 2 * growth**2
        unsteady = prior["unsteady"] * self._mean[:, _CHANGE]
        self._covariance[:, _CHANGE, _CHANGE] += self._drift**2 + unsteady**2

    def forget_level(self) -> None:
        self._covariance[:, _LEVEL, _LEVEL] += self._prior["level_spread"] ** 2

    def count(self, kids: float, classified: float, legacy: float) -> None:
        """Weighs the count as ordinary, as an odd year, and as the start of a failure."""
        prior = self._prior
        shows = np.array([1.0, 0.0, prior["response"]])
        part = -math.log1p(-min(kids / classified, _MOST_KIDS)) - legacy
        chance = np.maximum((self._mean @ shows + part) / 2, _FEWEST_KIDS) / classified
        error = self._noise**2 + chance
        failure = np.array([0.0, 0.0, -prior["failure"]])
        doubt = prior["failure_spread"] ** 2 * np.outer(failure, failure)
        odd, fails = prior["odd_year"], prior["failure_chance"]
        readings = (
            (1 - odd - fails, self._mean, self._covariance, error),
            (odd, self._mean, self._covariance, error + prior["odd_year_error"] ** 2),
            (fails, self._mean + failure, self._covariance + doubt, error),
        )
        shares, means, covariances = [], [], []
        for likely, mean, covariance, noise in readings:
            shared = covariance @ shows
            gap, precision = part - mean @ shows, 1 / (shared @ shows + noise)
            shares.append(weight(likely, gap, precision))
            means.append(mean + shared * (gap * precision)[:, np.newaxis])
            covariances.append(covariance - np.einsum("g,gi,gj->gij", precision, shared, shared))
        total = np.sum(shares, axis=0)
        self._merge(shares / total, np.array(means), np.array(covariances))
        self._weights *= total / (self._weights @ total)

    def births(self, classified: bool) -> Births:
        changes = self._mean[:, _CHANGE]
        change = float(self._weights @ changes)
        variance = self._weights @ (self._covariance[:, _CHANGE, _CHANGE] + (changes - change) ** 2)
        return Births(
            change, float(variance), math.sqrt(self._weights @ self._drift**2), classified
        )

    def _merge(self, shares: Floats, means: Floats, covariances: Floats) -> None:
        self._mean = np.einsum("rg,rgi->gi", shares, means)
        apart = means - self._mean
        between = np.einsum("rgi,rgj->rgij", apart, apart)
        self._covariance = np.einsum("rg,rgij->gij", shares, covariances + between)
