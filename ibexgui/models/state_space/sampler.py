"""Learns the parameters one count at a time, by sequential Monte Carlo (Chopin 2002).

Each count reweights a cloud of draws. Before too few draws carry the weight, the cloud is
resampled and moved by Metropolis steps, taking a surprising count in by degrees. Nothing looks
ahead, so the cloud after a count is the very fit of the series that ends there.
"""

import threading
from collections import OrderedDict
from dataclasses import dataclass

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Bools, Floats, Ints
from ibexgui.census.species import IBEX, Species
from ibexgui.models.state_space.belief import Belief
from ibexgui.models.state_space.evidence import Evidence
from ibexgui.models.state_space.parameters import draw_scores
from ibexgui.models.state_space.steps import Step

DRAWS = 4_000
FEWER_DRAWS = 2_500
"""Where each costs more: with snow, or beyond `LONG` years."""
LONG = 60
FEWEST_EFFECTIVE = 0.5
"""The share of the draws below which the effective sample size never falls."""
MOVES_PER_DRAW = 1.5
"""Accepted Metropolis steps after each resampling, on average."""
MOST_SWEEPS = 8
WIDER_IN_CAPACITY = 1.4
"""ln K has a long upper tail, which sets the top of the band and which a normal would miss."""
CLOUDS_KEPT = 160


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


_remembered: OrderedDict[tuple[tuple[Step, ...], float, int, Species], Cloud] = OrderedDict()
_remembering = threading.Lock()


def learn(steps: tuple[Step, ...], share_seen: float, seed: int, species: Species = IBEX) -> Cloud:
    """Goes on from the latest cloud at hand, so a backtest, or a new count, costs little."""
    ends = [index + 1 for index, step in enumerate(steps) if step.counted is not None]
    found = (_remembered.get((steps[:end], share_seen, seed, species)) for end in reversed(ends))
    cloud = next(filter(None, found), None) or _first_cloud(
        Evidence(steps[:1], None, share_seen, species), seed
    )
    for end in ends:
        if end > (done := len(cloud.evidence.steps)):
            with progress.portion(done / len(steps), end / len(steps)):
                cloud = _next_cloud(cloud, steps[done:end], seed)
            with _remembering:
                _remembered[steps[:end], share_seen, seed, species] = cloud
                if len(_remembered) > CLOUDS_KEPT:
                    _remembered.popitem(last=False)
    return cloud


def forget() -> None:
    """Drop the remembered clouds, so that the next fit is made from the start."""
    with _remembering:
        _remembered.clear()


def resampled(weights: Floats, size: int, rng: np.random.Generator) -> Ints:
    """Indices in proportion to the weights, as evenly as can be."""
    marks = (np.arange(size) + rng.random()) / size
    return np.minimum(np.searchsorted(weights.cumsum(), marks), len(weights) - 1)


def _first_cloud(evidence: Evidence, seed: int) -> Cloud:
    scores = draw_scores(
        DRAWS, evidence.highest_count, _generator(seed, evidence), evidence.species
    )
    return Cloud(evidence, scores, evidence.belief(scores), np.zeros(DRAWS))


def _next_cloud(cloud: Cloud, news: tuple[Step, ...], seed: int) -> Cloud:
    before, after = cloud.evidence, cloud.evidence.followed_by(news)
    rng = _generator(seed, after)
    draws = _Draws.of(cloud.scores, before, cloud.belief, after)
    costly = after.snow or len(after.steps) > LONG
    size = FEWER_DRAWS if costly else DRAWS
    log_weights, taken = cloud.log_weights, 0.0
    while True:
        share = bearable(log_weights, draws.gain, 1 - taken)
        log_weights = log_weights + share * draws.gain
        if share == 1 - taken:
            return Cloud(after, draws.scores, draws.belief, log_weights)
        taken += share
        draws = draws.picked(resampled(_normalised(log_weights), size, rng))
        draws = _moved(draws, before, after, taken, rng)
        log_weights = np.zeros(size)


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

    def with_draws(self, accepted: Bools, other: "_Draws") -> "_Draws":
        return _Draws(
            np.where(accepted, other.scores, self.scores),
            Belief._make(np.where(accepted, np.array(other.belief), np.array(self.belief))),
            np.where(accepted, other.log_density, self.log_density),
            np.where(accepted, other.gain, self.gain),
        )


def _moved(
    draws: _Draws, before: Evidence, after: Evidence, taken: float, rng: np.random.Generator
) -> _Draws:
    """Metropolis steps that would leave a normal of about the cloud's shape unchanged."""
    centre = draws.scores.mean(axis=1, keepdims=True)
    shape = np.linalg.cholesky(np.cov(draws.scores) + 1e-8 * np.eye(len(centre)))
    shape[0] *= WIDER_IN_CAPACITY
    unshape = np.linalg.inv(shape)
    size, stride, moves = len(draws.gain), 0.9, 0.0
    for _ in range(MOST_SWEEPS):
        progress.report()
        here = unshape @ (draws.scores - centre)
        there = np.sqrt(1 - stride**2) * here + stride * rng.standard_normal(here.shape)
        scores = centre + shape @ there
        tried = _Draws.of(scores, before, before.belief(scores), after)
        odds = tried.log_density - draws.log_density + taken * (tried.gain - draws.gain)
        odds += 0.5 * (there**2 - here**2).sum(axis=0)
        accepted = -rng.standard_exponential(size) < odds
        draws = draws.with_draws(accepted, tried)
        moves += accepted.mean()
        if moves >= MOVES_PER_DRAW:
            break
        if accepted.mean() < 0.25:
            stride *= 0.7
    return draws


def bearable(log_weights: Floats, gain: Floats, left: float) -> float:
    """How much of `gain`, up to `left`, the weights can take and stay effective enough."""

    def bears(share: float) -> bool:
        return _effective_size(log_weights + share * gain) >= FEWEST_EFFECTIVE * len(gain)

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
