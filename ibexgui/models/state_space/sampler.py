"""Learns the parameters one count at a time, by sequential Monte Carlo (Chopin 2002).

Each count reweights a cloud of draws. Before too few draws carry the weight, the cloud is
resampled and moved by Metropolis steps, taking a surprising count in by degrees. Nothing looks
ahead, so the cloud after a count is the very fit of the series that ends there.
"""

from collections import deque
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ibexgui import limits, progress
from ibexgui.arrays import Floats, Ints
from ibexgui.models.state_space.filter import Belief, Step, beliefs
from ibexgui.models.state_space.parameters import Parameters, draw_scores, log_prior
from ibexgui.models.state_space.process import Process
from ibexgui.models.state_space.snow import SnowScale, renewed

DRAWS = 4_000
FEWEST_EFFECTIVE = 0.5
"""The share of the draws below which the effective sample size never falls."""
MOVES_PER_DRAW = 1.5
"""Accepted Metropolis steps after each resampling, on average."""
MOST_SWEEPS = 8


@dataclass(frozen=True, eq=False)
class Evidence:
    """All that was known on the day of a count."""

    steps: tuple[Step, ...]
    snow: SnowScale | None
    share_seen: float

    def followed_by(self, news: tuple[Step, ...]) -> "Evidence":
        steps = self.steps + news
        depths = [step.snow_m for step in steps if step.snow_m is not None]
        return Evidence(steps, renewed(self.snow, depths), self.share_seen)

    @property
    def highest_count(self) -> float:
        return max(1.0, *(step.count or 0.0 for step in self.steps))

    def process(self, scores: Floats) -> Process:
        return Process(Parameters.of(scores), self.snow, self.share_seen)

    def belief(self, scores: Floats, earlier: "tuple[Evidence, Belief] | None" = None) -> Belief:
        """Filters every step, or only those since an earlier belief of the same draws."""
        steps, start = self.steps, None
        if earlier and earlier[0].snow == self.snow:
            steps, start = steps[len(earlier[0].steps) :], earlier[1]
        return deque(beliefs(self.process(scores), steps, start), maxlen=1)[0]

    def log_density(self, scores: Floats, belief: Belief) -> Floats:
        return log_prior(scores, self.highest_count) + belief.log_likelihood


@dataclass(frozen=True, eq=False)
class Cloud:
    """Weighted draws from the posterior."""

    evidence: Evidence
    scores: Floats
    belief: Belief
    log_weights: Floats

    @property
    def weights(self) -> Floats:
        return _normalised(self.log_weights)

    @property
    def effective_size(self) -> float:
        return _effective_size(self.log_weights)


def learn(steps: tuple[Step, ...], share_seen: float, seed: int) -> Cloud:
    cloud = _first_cloud(steps[0], share_seen, seed)
    for index in range(1, len(steps)):
        if steps[index].count is not None:
            progress.report(index / len(steps))
            cloud = _next_cloud(cloud, steps[len(cloud.evidence.steps) : index + 1], seed)
    return cloud


def resampled(weights: Floats, size: int, rng: np.random.Generator) -> Ints:
    """Indices in proportion to the weights, as evenly as can be."""
    marks = (np.arange(size) + rng.random()) / size
    return np.minimum(np.searchsorted(weights.cumsum(), marks), len(weights) - 1)


@lru_cache(maxsize=32)
def _first_cloud(step: Step, share_seen: float, seed: int) -> Cloud:
    evidence = Evidence((step,), None, share_seen)
    scores = draw_scores(DRAWS, evidence.highest_count, _generator(seed, evidence))
    return Cloud(evidence, scores, evidence.belief(scores), np.zeros(DRAWS))


# Series that begin alike share their clouds: a backtest, or an edit to a late count, is cheap.
@lru_cache(maxsize=limits.YEARS_PER_COLONY + 20)
def _next_cloud(cloud: Cloud, news: tuple[Step, ...], seed: int) -> Cloud:
    before, after = cloud.evidence, cloud.evidence.followed_by(news)
    rng = _generator(seed, after)
    draws = _Draws.of(cloud.scores, before, cloud.belief, after)
    log_weights, taken = cloud.log_weights, 0.0
    while True:
        share = _bearable(log_weights, draws.gain, 1 - taken)
        log_weights = log_weights + share * draws.gain
        if share == 1 - taken:
            return Cloud(after, draws.scores, draws.belief, log_weights)
        taken += share
        draws = draws.picked(resampled(_normalised(log_weights), DRAWS, rng))
        draws = _moved(draws, before, after, taken, rng)
        log_weights = np.zeros(DRAWS)


@dataclass(frozen=True, eq=False)
class _Draws:
    """Draws on their way from one count's posterior to the next one's."""

    scores: Floats
    belief: Belief
    log_density: Floats
    """Before the new count."""
    gain: Floats
    """What the new count adds to it."""

    @classmethod
    def of(cls, scores: Floats, before: Evidence, earlier: Belief, after: Evidence) -> "_Draws":
        belief = after.belief(scores, (before, earlier))
        log_density = before.log_density(scores, earlier)
        return cls(scores, belief, log_density, after.log_density(scores, belief) - log_density)

    def picked(self, index: Ints) -> "_Draws":
        belief = self.belief.picked(index)
        return _Draws(self.scores[:, index], belief, self.log_density[index], self.gain[index])

    def joined(self, other: "_Draws") -> "_Draws":
        return _Draws(
            np.hstack([self.scores, other.scores]),
            Belief(*np.hstack([self.belief, other.belief])),
            np.hstack([self.log_density, other.log_density]),
            np.hstack([self.gain, other.gain]),
        )


def _moved(
    draws: _Draws, before: Evidence, after: Evidence, taken: float, rng: np.random.Generator
) -> _Draws:
    """Metropolis steps that would leave a normal of the cloud's own shape unchanged."""
    centre = draws.scores.mean(axis=1, keepdims=True)
    shape = np.linalg.cholesky(np.cov(draws.scores) + 1e-8 * np.eye(len(centre)))
    unshape = np.linalg.inv(shape)
    stride, moves = 0.9, 0.0
    for _ in range(MOST_SWEEPS):
        progress.report()
        here = unshape @ (draws.scores - centre)
        there = np.sqrt(1 - stride**2) * here + stride * rng.standard_normal(here.shape)
        scores = centre + shape @ there
        tried = _Draws.of(scores, before, before.belief(scores), after)
        odds = tried.log_density - draws.log_density + taken * (tried.gain - draws.gain)
        odds += 0.5 * (there**2 - here**2).sum(axis=0)
        accepted = -rng.standard_exponential(DRAWS) < odds
        draws = draws.joined(tried).picked(np.arange(DRAWS) + DRAWS * accepted)
        moves += accepted.mean()
        if moves >= MOVES_PER_DRAW:
            break
        if accepted.mean() < 0.25:
            stride *= 0.7
    return draws


def _bearable(log_weights: Floats, gain: Floats, left: float) -> float:
    """How much of `gain`, up to `left`, the weights can take and stay effective enough."""

    def bears(share: float) -> bool:
        return _effective_size(log_weights + share * gain) >= FEWEST_EFFECTIVE * DRAWS

    if bears(left):
        return left
    low, high = 0.0, left
    for _ in range(20):
        middle = (low + high) / 2
        low, high = (middle, high) if bears(middle) else (low, middle)
    return (low + high) / 2


def _normalised(log_weights: Floats) -> Floats:
    weights = np.exp(log_weights - log_weights.max())
    return weights / weights.sum()


def _effective_size(log_weights: Floats) -> float:
    return float(1 / (_normalised(log_weights) ** 2).sum())


def _generator(seed: int, evidence: Evidence) -> np.random.Generator:
    return np.random.default_rng([len(evidence.steps), seed, 1])
