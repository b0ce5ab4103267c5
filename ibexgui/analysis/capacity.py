"""The carrying capacity by the paper's method, and whether to believe it."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.models.capacity import (
    Production,
    capacity_interval,
    capacity_of,
    explained_variance,
    logistic_curve,
    production_of,
)
from ibexgui.models.state_space.posterior import Posterior
from ibexgui.problems import Problem, Refusal
from ibexgui.study.settings import Settings

FEWEST_COUNTS = 3
_FEW_POINTS = 8
_RECENT_POINTS = 5
_FAR_ABOVE = 1.2
"""So far above its true capacity, a colony would be shrinking."""


@dataclass(frozen=True, eq=False)
class Capacity:
    """In counted animals. None stands for no estimate, or for no upper end."""

    r: float
    production: Production
    estimate: float | None
    low: float | None
    high: float | None
    given: int | None
    curve: Floats | None
    """The logistic curve toward `used`, for each year of the series."""
    explained: float | None
    cautions: tuple[Problem, ...]

    @property
    def used(self) -> float | None:
        return self.given or self.estimate

    @property
    def credible(self) -> bool:
        return all(doubt.code != "capacity_not_credible" for doubt in self.cautions)


def lacking_counts(series: Series) -> Problem | None:
    counts = len(series.count_years)
    if counts < FEWEST_COUNTS:
        return Problem("too_few_counts_for_life_cycle", counts=counts, needed=FEWEST_COUNTS)
    if not len(production_of(series).count):
        return Problem("no_animals_to_follow")
    return None


def capacity(series: Series, settings: Settings) -> Capacity:
    chosen = settings.life_cycle
    return _capacity(series, chosen.r, chosen.capacity, settings.seed)


def cautions_beside(found: Capacity, fit: Posterior) -> tuple[Problem, ...]:
    """The method always finds a limit in a colony that grows by less than r, crowded or not."""
    if found.estimate and found.credible and not found.given and not fit.limit_seen:
        return (Problem("capacity_rests_on_r", r=found.r), *found.cautions)
    return found.cautions


def recommended_capacity(fit: Posterior) -> tuple[float | None, float | None, float | None]:
    """Low, middle and high; unknown while the recommended model sees no limit."""
    return fit.capacity if fit.limit_seen else (None, None, None)


@lru_cache(maxsize=16)
def _capacity(series: Series, r: float, given: int | None, seed: int) -> Capacity:
    if problem := lacking_counts(series):
        raise Refusal.of(problem)
    points = production_of(series)
    estimate = capacity_of(points, r)
    low, high = None, None
    if estimate:
        low, high = capacity_interval(points, r, np.random.default_rng(seed))
    used = given or estimate
    curve = logistic_curve(series, r, used) if used else None
    explained = None if curve is None else explained_variance(series, curve)
    cautions = _doubts(series, points, r, used, estimated=not given)
    return Capacity(r, points, estimate, low, high, given, curve, explained, cautions)


def _doubts(
    series: Series, points: Production, r: float, used: float | None, *, estimated: bool
) -> tuple[Problem, ...]:
    if used is None:
        return (Problem("production_exceeds_r", production=float(points.rate.mean()), r=r),)
    doubts = []
    last = float(series.total[-1])
    recent = slice(-_RECENT_POINTS, None)
    far_above = min(last, points.count[recent].mean()) > _FAR_ABOVE * used
    if far_above and points.rate[recent].mean() > 0:
        doubts.append(Problem("capacity_not_credible", capacity=used, count=last))
    if estimated and len(points.count) < _FEW_POINTS:
        doubts.append(Problem("capacity_from_few_counts", counts=len(series.count_years)))
    return tuple(doubts)
