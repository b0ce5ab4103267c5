"""Rates read straight from class counts, as in the paper's Table 1. They are never simulated."""

from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.models.life_cycle.ages import BIRTHS, RATES


@dataclass(frozen=True, eq=False)
class ObservedRates:
    """NaN where there was no animal to divide by, and for the old in a census of four classes."""

    years: Ints
    """The first year of each pair of class counts."""
    yearly: Floats
    """(rate, year)"""
    used: int
    """How many of the last pairs give `rates`."""
    rates: Floats

    @property
    def period(self) -> tuple[int, int]:
        """The first and the last count behind `rates`."""
        return int(self.years[-self.used]), int(self.years[-1]) + 1

    @property
    def above_one(self) -> list[int]:
        """The survival rates that only immigration or a short count can explain."""
        return [rate for rate in range(len(RATES)) if rate != BIRTHS and self.rates[rate] > 1]


def observed_rates(series: Series, pairs: int) -> ObservedRates | None:
    """None unless classes were counted in two years running."""
    if not series.has_classes or series.scheme not in (Scheme.FOUR, Scheme.SIX):
        return None
    counted = np.isfinite(series.classes[0])
    first = np.flatnonzero(counted[:-1] & counted[1:])
    if not len(first):
        return None
    left = np.maximum(series.classes - series.removed_by_class, 0)[:, first]
    found = series.classes[:, first + 1]
    rates = _of_six_classes if series.scheme is Scheme.SIX else _of_four_classes
    summed = rates(left[:, -pairs:].sum(axis=1), found[:, -pairs:].sum(axis=1))
    return ObservedRates(series.years[first], rates(left, found), min(pairs, len(first)), summed)


def _of_six_classes(left: Floats, found: Floats) -> Floats:
    """Half of the young and a fifth of the males of 6–10 move up a class each year."""
    kids, young, females, males_3_5, males_6_10, males_11_plus = left
    adults = _ratio(found[2:5].sum(axis=0), females + males_3_5 + 0.8 * males_6_10 + young / 2)
    return np.array(
        [
            _ratio(found[0], found[2]),
            _ratio(found[1], kids + young / 2),
            adults,
            _ratio(found[5] - adults * males_6_10 / 5, males_11_plus),
        ]
    )


def _of_four_classes(left: Floats, found: Floats) -> Floats:
    """The old are not told apart, and yearlings survive into the adults."""
    adults = _ratio(found[2:].sum(axis=0), left[1:].sum(axis=0))
    return np.array(
        [_ratio(found[0], found[2]), _ratio(found[1], left[0]), adults, np.nan * adults]
    )


def _ratio(animals: Floats, among: Floats) -> Floats:
    return animals / np.where(among > 0, among, np.nan)
