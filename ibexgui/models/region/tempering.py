"""Draws from a posterior whose prior is standard normal, by taking the likelihood in by degrees."""

from collections.abc import Callable

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Floats
from ibexgui.models.state_space.sampler import bearable, resampled

_SWEEPS, _LAST_SWEEPS = 4, 10


def posterior_scores(
    log_likelihood: Callable[[Floats], Floats],
    dimensions: int,
    draws: int,
    rng: np.random.Generator,
) -> Floats:
    """As (score, draw), all of equal weight."""
    scores = rng.standard_normal((dimensions, draws))
    fit, left, stride = log_likelihood(scores), 1.0, 0.9
    while left > 0:
        step = bearable(np.zeros(draws), fit, left)
        left -= step
        weights = np.exp(step * (fit - fit.max()))
        picked = resampled(weights / weights.sum(), draws, rng)
        scores, fit = scores[:, picked], fit[picked]
        centre = scores.mean(axis=1, keepdims=True)
        shape = np.linalg.cholesky(np.cov(scores) + 1e-8 * np.eye(dimensions))
        for _ in range(_SWEEPS if left > 0 else _LAST_SWEEPS):
            progress.report(1 - left)
            here = np.linalg.solve(shape, scores - centre)
            there = np.sqrt(1 - stride**2) * here + stride * rng.standard_normal(here.shape)
            tried = centre + shape @ there
            tried_fit = log_likelihood(tried)
            odds = (1 - left) * (tried_fit - fit)
            odds += 0.5 * (there**2 - here**2 + scores**2 - tried**2).sum(axis=0)
            accepted = -rng.standard_exponential(draws) < odds
            scores, fit = np.where(accepted, tried, scores), np.where(accepted, tried_fit, fit)
            if accepted.mean() < 0.25:
                stride *= 0.8
    return scores
