"""Simulated regions, which share no equation with the program's models.

`Valley` is made of the age-structured herds of `tests.truth`. `plain_pair` has totals alone.
"""

from dataclasses import replace
from enum import StrEnum

import numpy as np

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.frozen import FrozenMap
from tests.truth import FIRST_YEAR, Herd


class Culls(StrEnum):
    USUAL = "each colony's steady share"
    BY_TURNS = "by turns"
    FROM_MIDWAY = "one colony from midway"
    STEADY = "one colony throughout"


def cull_share(culls, index, year):
    """Of the count, in the year since the first count. The other colony loses 1%."""
    heavy = {
        Culls.BY_TURNS: year >= 0 and (year // 7) % 2 == index % 2,
        Culls.FROM_MIDWAY: index == 0 and year >= 12,
        Culls.STEADY: index == 0,
    }[culls]
    return 0.12 if heavy else 0.01


class _Neighbour(Herd):
    """Its winters are partly the valley's, and the valley takes its cull."""

    def __init__(self, seed, valley, together):
        super().__init__(seed)
        self._valley, self._together, self.taken = valley, together, None

    def _cull(self, quotas):
        return self.taken

    def _next_winter(self):
        # Gamma variates add up, so each winter keeps its skew.
        common = np.random.default_rng([self._valley, 77, self.year]).gamma(4 * self._together)
        own, memory = np.random.default_rng([self.seed, 78, self.year]), self.biology.winter_memory
        fresh = (common + own.gamma(4 * (1 - self._together)) - 4) / 2
        self._winter = memory * self._winter + np.sqrt(1 - memory**2) * fresh
        return self._winter, round(max(100 + 30 * self._winter + own.normal(0, 22), 5))


class Valley:
    """In each link (one, other, share), that share of both crosses after the cull."""

    def __init__(self, seed, colonies, together, links=(), count_error=None):
        self.herds = [_Neighbour(1000 * seed + i, seed, together) for i in range(colonies)]
        self._links, self._rng = links, np.random.default_rng([seed, 79])
        for herd in self.herds:
            herd.count_error = count_error or herd.count_error

    @property
    def total(self):
        return sum(herd.expected_count for herd in self.herds)

    def go_on(self, quotas):
        for herd, own in zip(self.herds, quotas, strict=True):
            herd.taken = Herd._cull(herd, own)
        left = [herd.years[-1].animals - herd.taken for herd in self.herds]
        for one, other, share in self._links:
            net = self._rng.binomial(left[one], share) - self._rng.binomial(left[other], share)
            left[one], left[other] = left[one] - net, left[other] + net
        for herd, animals in zip(self.herds, left, strict=True):
            herd.years[-1] = replace(herd.years[-1], animals=animals + herd.taken)
            herd.go_on()

    def counted(self, counts, culls=Culls.USUAL):
        while (year := self.herds[0].year - FIRST_YEAR) < counts - 1:
            self.go_on(
                herd.in_proportion(
                    herd.past_cull if culls == Culls.USUAL else cull_share(culls, index, year)
                )
                for index, herd in enumerate(self.herds)
            )
        return self

    def later_totals(self, years):
        totals = []
        for _ in range(years):
            self.go_on(herd.in_proportion(herd.past_cull) for herd in self.herds)
            totals.append(self.total)
        return np.array(totals)

    def colonies(self, scheme=Scheme.TOTALS, snow=False, until=np.inf):
        """Counts after `until` are excluded, and their culls stay on record."""
        whole = (herd.colony(scheme, scheme is not Scheme.TOTALS, snow) for herd in self.herds)
        return [
            replace(colony, rows=tuple(replace(r, excluded=r.year > until) for r in colony.rows))
            for colony in whole
        ]


def plain_pair(seed, share, culls=Culls.BY_TURNS, counts=30, count_error=0.02):
    """Two colonies of Beverton and Holt's growth, with 3–5% of yearly noise, half of it shared."""
    rng = np.random.default_rng([seed, 80])
    growth, capacity = rng.uniform(1.16, 1.3, 2), rng.uniform(300, 1200, 2)
    number, noise = (
        np.rint(capacity * rng.uniform(0.4, 0.9, 2)).astype(int),
        rng.uniform(0.03, 0.05),
    )
    rows = [], []
    for year in range(counts):
        seen = np.rint(number * np.exp(rng.normal(0, count_error, 2)))
        culled = np.rint(seen * [cull_share(culls, index, year) for index in (0, 1)]).astype(int)
        for own, count, cull in zip(rows, seen.tolist(), culled.tolist(), strict=True):
            values = {"total": count} | ({"culled": float(cull)} if year < counts - 1 else {})
            own.append(Row(FIRST_YEAR + year, FrozenMap(values)))
        left = number - culled
        leaving = rng.binomial(left, share)
        left += leaving[::-1] - leaving
        luck = noise * (rng.normal() + rng.normal(size=2)) / np.sqrt(2)
        number = _grown(left, growth, capacity, luck, rng)
    return [
        Colony(name, Scheme.TOTALS, tuple(own), simulated=True)
        for name, own in zip(("East", "West"), rows, strict=True)
    ]


def plain_region(seed, years):
    """3–8 closed colonies like those of `plain_pair`, with 4–8% of noise, of which they share
    30–90%, and 2–8% of count error. Gives their censuses, and the true totals of the next years."""
    rng = np.random.default_rng([seed, 81])
    n, counts, together = rng.integers(3, 9), rng.integers(15, 31), rng.uniform(0.3, 0.9)
    growth, capacity = rng.uniform(1.12, 1.3, n), rng.uniform(200, 1500, n)
    noise, error, cull = rng.uniform(0.04, 0.08), rng.uniform(0.02, 0.08), rng.uniform(0, 0.08, n)
    number, rows, totals = capacity * rng.uniform(0.4, 0.9, n), [[] for _ in range(n)], []
    for year in range(counts + years):
        totals.append(number.sum())
        seen = np.rint(number * np.exp(rng.normal(0, error, n)))
        culled = np.rint(seen * cull)
        for own, count, taken in zip(rows, seen.tolist(), culled.tolist(), strict=True):
            values = FrozenMap({"total": count, "culled": taken})
            own.append(Row(FIRST_YEAR + year, values, excluded=year >= counts))
        luck = np.sqrt(together) * rng.normal() + np.sqrt(1 - together) * rng.normal(size=n)
        number = _grown(number - culled, growth, capacity, noise * luck, rng)
    colonies = [Colony(str(i), rows=tuple(own), simulated=True) for i, own in enumerate(rows)]
    return colonies, np.array(totals[counts:])


def _grown(left, growth, capacity, luck, rng):
    expected = left * growth / (1 + (growth - 1) * left / capacity) * np.exp(luck)
    return np.rint(expected + rng.normal(0, np.sqrt(0.2 * left))).astype(int)
