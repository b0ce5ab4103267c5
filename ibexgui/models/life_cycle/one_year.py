"""What one year holds for given animals: their expected number, its variance, and a shock."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import Ages
from ibexgui.models.life_cycle.ages import (
    BIRTHS,
    FEMALE,
    MALE,
    PAPER_AGES,
    YOUNG,
    fertility_by_age,
    survival_weights,
)

_ODDS_RANGE = (1e-3, 1e4)
"""Limits on the factor by which a shock multiplies the odds of dying and of not giving birth."""


@cache
def _tallies(ages: Ages) -> Floats:
    """(kind, rate, cell): all animals, next summer's mothers, and next summer's adult males."""
    tallies = np.zeros((3, 3, 2, ages.count))
    tallies[0] = np.moveaxis(survival_weights(ages), -1, 0)[YOUNG:]
    for kind, sex in ((1, FEMALE), (2, MALE)):
        tallies[kind, :, sex, ages.breeding - 1 :] = tallies[0, :, sex, ages.breeding - 1 :]
    tallies[1, ..., :-1] *= fertility_by_age(ages)[1:]
    return tallies.reshape(3, 3, -1)


def mated_share(females: Floats, males: Floats, females_per_male: float) -> Floats:
    """The share of the adult females that the adult males can serve."""
    return np.minimum(females_per_male * males / np.maximum(females, 1e-9), 1)


@dataclass(frozen=True, eq=False)
class Outlook:
    """The animals that enter a winter, by the survival rate that applies: (rate, run)."""

    animals: Floats
    mothers: Floats
    mated: Floats
    rates: Floats
    """All four, before any shock."""

    @classmethod
    def of(
        cls, by_cell: Floats, rates: Floats, females_per_male: float, ages: Ages = PAPER_AGES
    ) -> "Outlook":
        animals, mothers, males = _tallies(ages) @ by_cell
        survival = rates[YOUNG:]
        mated = mated_share(
            (mothers * survival).sum(axis=0), (males * survival).sum(axis=0), females_per_male
        )
        return cls(animals, mothers, mated, rates)

    def before_births(self) -> "Outlook":
        """For a count that comes before the kids are born."""
        return replace(self, mated=np.zeros_like(self.mated))

    def expected(self, rates: Floats) -> Floats:
        """The number at the next count."""
        kids = self.mated * rates[BIRTHS] * self.mothers
        # The oldest ages' survival is extrapolated, and a very bad year takes it below zero.
        return np.maximum((rates[YOUNG:] * (self.animals + kids)).sum(axis=0), 0)

    def chance_variance(self) -> Floats:
        """The variance that chance births and deaths give to the logarithm of the next number."""
        survival, births = self.rates[YOUNG:], self.mated * self.rates[BIRTHS]
        deaths = survival * (1 - survival)
        variance = deaths * self.animals + self.mothers * births * (
            deaths * (2 + births) + survival * (1 - births)
        )
        # The ratio means nothing for the last animal or two, and must not run away there.
        return np.maximum(variance.sum(axis=0), 0) / np.maximum(self.expected(self.rates), 1) ** 2

    def rates_giving(self, wanted: Floats) -> Floats:
        """The rates after the one shift of their logits that brings `expected` nearest `wanted`."""
        failure, mothers = 1 - self.rates, self.mated * self.mothers
        rates, odds = self.rates, np.ones_like(wanted)
        # Newton's method on 1 / expected, which is nearly straight in the odds of failing.
        for _ in range(4):
            change = rates * (1 - rates)
            leaving = self.animals + rates[BIRTHS] * mothers
            expected = (rates[YOUNG:] * leaving).sum(axis=0)
            fall = (change[YOUNG:] * leaving + change[BIRTHS] * rates[YOUNG:] * mothers).sum(axis=0)
            odds *= 1 + expected * (expected - wanted) / (fall * wanted + 1e-30)
            odds = np.minimum(np.maximum(odds, _ODDS_RANGE[0]), _ODDS_RANGE[1])
            rates = self.rates / (self.rates + failure * odds)
        return rates
