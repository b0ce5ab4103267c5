"""Coefficients refitted on resamples of whole years."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Bools, Floats, Ints
from ibexgui.problems import Refusal

RESAMPLES = 1_000
MOST_ROUNDS = 200
_RIDGE = 1e-13
_SINGULAR_ABOVE = 1e9


@dataclass(frozen=True, eq=False)
class Regression:
    years: Ints
    design: Floats
    """(year, coefficient)"""
    response: Floats


def bootstrap(regressions: Sequence[Regression], rng: np.random.Generator) -> list[Floats]:
    """Each regression's (resample, coefficient) values, all on the same resampled years.

    A resample on which any of them is singular is drawn again.
    """
    years = np.unique(np.concatenate([regression.years for regression in regressions]))
    refits = [_Refit(regression, years) for regression in regressions]
    kept: list[list[Floats]] = []
    missing = RESAMPLES
    for _ in range(MOST_ROUNDS):
        progress.report(1 - missing / RESAMPLES)
        weights = _times_drawn(len(years), min(RESAMPLES, 2 * missing + 20), rng)
        values, sound = zip(*(refit.on(weights) for refit in refits), strict=True)
        usable = np.flatnonzero(np.all(sound, axis=0))[:missing]
        kept.append([each[usable] for each in values])
        missing -= len(usable)
        if not missing:
            return [np.concatenate(rounds) for rounds in zip(*kept, strict=True)]
    raise Refusal("bootstrap_failed")


def _times_drawn(years: int, resamples: int, rng: np.random.Generator) -> Floats:
    drawn = rng.integers(years, size=(resamples, years)) + years * np.arange(resamples)[:, None]
    return np.bincount(drawn.ravel(), minlength=drawn.size).reshape(drawn.shape).astype(float)


class _Refit:
    """Weighted least squares in an orthonormal basis, where normal equations lose no accuracy."""

    def __init__(self, regression: Regression, all_years: Ints) -> None:
        self._rows = np.searchsorted(all_years, regression.years)
        lengths = np.linalg.norm(regression.design, axis=0)
        q, r = np.linalg.qr(regression.design / lengths)
        self._products = (q[:, :, None] * q[:, None, :]).reshape(len(q), -1)
        self._moments = q * regression.response[:, None]
        self._to_coefficients = np.linalg.inv(r).T / lengths

    def on(self, weights: Floats) -> tuple[Floats, Bools]:
        weights = weights[:, self._rows]
        size = self._moments.shape[1]
        gram = (weights @ self._products).reshape(-1, size, size)
        # The ridge lets a singular resample be inverted, and known by its huge inverse.
        inverse = np.linalg.inv(gram + _RIDGE * np.eye(size))
        sound = np.abs(np.einsum("bii->b", inverse)) < _SINGULAR_ABOVE
        solved = np.einsum("bij,bj->bi", inverse, weights @ self._moments)
        return solved @ self._to_coefficients, sound
