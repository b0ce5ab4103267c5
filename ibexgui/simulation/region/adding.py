"""Adding up colonies that were run apart, as if they had shared their years."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Floats, Ints
from ibexgui.simulation.loop import Year

RUNS = 4_001
_LEVELS = np.linspace(0, 1, 201)


@dataclass(frozen=True, eq=False)
class Spread:
    """A number's whole distribution in each year, in little room."""

    first_year: int
    points: Floats
    """(year, level)"""
    luck: Floats
    """By year: the share of its variance that the coming years bring, and neighbours can share."""
    colonies: float = 1.0
    """It is the sum of as many equal colonies."""

    @property
    def last_year(self) -> int:
        return self.first_year + len(self.points) - 1


def spreads_of(colonies: Sequence[Sequence[Year]]) -> tuple[Spread, Spread]:
    """Of the summed number and count of colonies run together, over the years that all have."""
    span, first_year = min(map(len, colonies)), max(years[0].year for years in colonies)
    numbers = np.array([[now.number for now in years[-span:]] for years in colonies])
    counts = np.array([[now.count for now in years[-span:]] for years in colonies])
    sizes = numbers.std(axis=2).mean(axis=1) + 1e-9
    as_many = float(sizes.sum() ** 2 / (sizes**2).sum())
    variance = _variance(numbers.sum(axis=0))
    coming = np.maximum(variance - variance[0], 0)

    def spread(runs: Floats) -> Spread:
        luck = np.minimum(coming / (_variance(runs) + 1e-12), 1)
        return Spread(first_year, np.quantile(runs, _LEVELS, axis=1).T, luck, as_many)

    return spread(numbers.sum(axis=0)), spread(counts.sum(axis=0))


def added(spreads: Sequence[Spread], years: Ints, together: Floats | float, seed: int) -> Floats:
    """The sum, as (year, run). `together` is a correlation, for each of the `RUNS` or for all.

    A Gaussian copula pairs the outcomes by rank, so that no colony's own distribution changes.
    """
    rng = np.random.default_rng([seed, 4])
    common, total = rng.standard_normal(RUNS), np.zeros((len(years), RUNS))
    for spread in spreads:
        progress.report()
        own = rng.standard_normal(RUNS)
        # Within a sum, the colonies' own luck partly cancels, and what they share weighs more.
        alike = spread.colonies * together / (1 + (spread.colonies - 1) * together)
        for runs, index in zip(total, years - spread.first_year, strict=True):
            shared = alike * spread.luck[index]
            order = (np.sqrt(shared) * common + np.sqrt(1 - shared) * own).argsort()
            runs[order] += np.interp(np.linspace(0, 1, RUNS), _LEVELS, spread.points[index])
    return total


def _variance(runs: Floats) -> Floats:
    """Of the logarithm, by year, and unswayed by a few runs that die out."""
    low, high = np.log1p(np.quantile(runs, (0.16, 0.84), axis=1))
    return ((high - low) / 2) ** 2
