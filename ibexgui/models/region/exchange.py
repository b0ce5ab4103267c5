"""The share of each of two colonies that crosses to the other in a year."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import ALL_BUT_KIDS
from ibexgui.census.series import Series
from ibexgui.models.region.exchange_filter import DIMENSIONS, Pair, log_likelihood, share_of
from ibexgui.models.region.tempering import posterior_scores
from ibexgui.problems import Problem

DRAWS = 1_000
FEWEST_YEARS = 10
"""In which both colonies were counted."""
LATEST_YEARS = 50
SURELY_SOME, SURELY_LITTLE = 0.01, 0.05
"""The counts tell something once the interval lies above the first, or below the second."""


@dataclass(frozen=True, eq=False)
class Exchange:
    shares: Floats
    """Equally likely ones. A typed share is the only one."""
    doubt: Problem | None = None

    @property
    def share(self) -> float:
        return float(np.median(self.shares))


def exchange_between(first: Series, second: Series, seed: int) -> Exchange:
    rng = np.random.default_rng([seed, 3])
    common = _years_in_common(first, second)
    if len(common) < FEWEST_YEARS:
        doubt = Problem("link_few_years", years=len(common), needed=FEWEST_YEARS)
        return Exchange(share_of(rng.standard_normal((1, 10 * DRAWS))), doubt)
    fit = partial(log_likelihood, _pair(first, second, common))
    shares = share_of(posterior_scores(fit, DIMENSIONS, DRAWS, rng))
    low, high = np.quantile(shares, (0.05, 0.95))
    told = low > SURELY_SOME or high < SURELY_LITTLE
    return Exchange(shares, None if told else Problem("link_counts_cannot_tell"))


def left_after_cull(series: Series, years: Ints) -> Floats:
    """Real animals. An uncounted year takes its neighbours' count, or the nearest."""
    counted = np.interp(years, series.count_years, series.total[np.isfinite(series.total)])
    removed = np.interp(years, series.years, series.removed, left=0, right=0)
    return np.maximum(counted - removed, 0) / series.share_seen


def with_past_moves(series: Series, neighbours: Iterable[tuple[Series, float]]) -> Series:
    """With each past year's net arrivals on record as releases, negative where more left.

    A fit of the plain counts takes them for the colony's own growth. Adding an exchange to that
    fit would count it twice.
    """
    years = series.years[:-1]
    own, arrived = left_after_cull(series, years), np.zeros(len(years))
    for other, share in neighbours:
        # Before its first count, a neighbour is taken to have kept the same proportion.
        since = np.maximum(years, other.first_year)
        ratio = left_after_cull(other, since) / np.maximum(left_after_cull(series, since), 1)
        theirs = np.where(years < since, own * ratio, left_after_cull(other, years))
        arrived += share * (theirs - own)
    if not arrived.any():
        return series
    releases = {year: dict(moves) for year, moves in series.releases.items()}
    for year, animals in zip(years.tolist(), arrived.tolist(), strict=True):
        moves = releases.setdefault(year, {})
        moves[ALL_BUT_KIDS] = moves.get(ALL_BUT_KIDS, 0) + animals
    return replace(series, releases=releases)


def _years_in_common(first: Series, second: Series) -> Ints:
    """Those with animals in both, since either was last counted in a new way."""
    years = np.intersect1d(first.years[first.total > 0], second.years[second.total > 0])
    last = min(first.last_year, second.last_year)
    changes = (year for year in (*first.new_methods, *second.new_methods) if year <= last)
    return years[years >= max([last - LATEST_YEARS, *changes])]


def _pair(first: Series, second: Series, common: Ints) -> Pair:
    def real(series: Series, values: Floats) -> Floats:
        start, stop = common[[0, -1]] - series.first_year
        return values[start : stop + 1] / series.share_seen

    counts = np.array([real(series, series.total) for series in (first, second)])
    removed = np.array([real(series, series.removed) for series in (first, second)])
    return Pair(np.where(counts > 0, counts, np.nan), removed, first.species)
