"""The growth from each count to the next, once culls and releases are allowed for."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ibexgui.arrays import Bools, Floats, Ints
from ibexgui.census.series import Series

_LEAST_LEFT = 0.1
_MAD_TO_SD = 1.4826


@dataclass(frozen=True, eq=False)
class Growth:
    """The recent counts, and the spans between them. Changes are natural logarithms."""

    years: Ints
    counts: Floats
    removal: Floats
    """By span: the loss that its culls, less its releases, amount to."""
    comparable: Bools
    """By span: both of its counts were made in the same way."""
    usual_scatter: float
    yearly_luck: float

    @cached_property
    def lengths(self) -> Floats:
        return np.diff(self.years).astype(float)

    @cached_property
    def logs(self) -> Floats:
        return np.log(np.maximum(self.counts, 0.5))

    @cached_property
    def natural(self) -> Floats:
        """By span: what births, deaths and migration did."""
        return np.diff(self.logs) + self.removal

    @cached_property
    def scatter(self) -> float:
        """How far a count strays from its neighbours' line: mostly count error.

        Medians keep out the very fall or jump that is to be judged. The species' usual scatter
        weighs as much as three of the colony's own counts.
        """
        yearly = (self.natural / self.lengths)[self.comparable]
        bends = np.abs(np.diff(yearly))
        own = _MAD_TO_SD * np.median(bends) / np.sqrt(6) if len(bends) else 0.0
        return float(np.sqrt((len(bends) * own**2 + 3 * self.usual_scatter**2) / (len(bends) + 3)))

    @cached_property
    def weights(self) -> Floats:
        """The inverse covariance of the spans: two that share a count share its error."""
        animals = np.maximum(self.counts, 1)
        spans = np.diff(np.eye(len(animals)), axis=0)
        covariance = (spans * (self.scatter**2 + 0.5 / animals)) @ spans.T
        luck = self.yearly_luck**2 + (self.scatter / 3) ** 2 + 0.2 / animals[:-1]
        covariance += np.diag(luck * self.lengths)
        weights, kept = np.zeros_like(covariance), np.ix_(self.comparable, self.comparable)
        weights[kept] = np.linalg.inv(covariance[kept])
        return weights

    def departure(self, expected: Floats, spans: Bools) -> tuple[Floats, Floats]:
        """For each row of chosen spans: their summed growth beyond the expected, and its error."""
        years = spans * self.lengths * self.comparable
        weighed = years @ self.weights
        precision = np.maximum((weighed * years).sum(axis=-1), 1e-12)
        length = np.maximum(years.sum(axis=-1), 1)
        rate = weighed @ (self.natural - expected) / precision
        return rate * length, length / np.sqrt(precision)

    def path(self, expected: Floats) -> Floats:
        """By count: the growth beyond the expected since the first."""
        return np.append(0, np.cumsum((self.natural - expected) * self.comparable))

    def mean(self, values: Floats, spans: slice) -> float:
        """The yearly mean of a value by span; zero where there is none."""
        kept = self.comparable[spans]
        return float(values[spans][kept].sum() / max(self.lengths[spans][kept].sum(), 1))


@lru_cache(maxsize=4)
def growth_of(series: Series) -> Growth:
    limits = series.species.signals["counts"]
    counted = np.flatnonzero(np.isfinite(series.total))
    sizes = np.interp(np.arange(len(series.total)), counted, series.total[counted])
    left = np.maximum(1 - series.removed / np.maximum(sizes, 1), _LEAST_LEFT)
    removed_before = np.append(0, -np.log(left).cumsum())
    recent = counted >= counted[-1] - limits["years"]
    recent[-limits["fewest"] :] = True
    counted = counted[recent]
    years = series.first_year + counted
    method = np.searchsorted(series.new_methods, years, side="right")
    return Growth(
        years,
        series.total[counted],
        np.diff(removed_before[counted]),
        np.diff(method) == 0,
        limits["usual_scatter"],
        limits["yearly_luck"],
    )
