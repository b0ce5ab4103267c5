"""Kids and young per female: what class counts can tell the fit without being followed in time."""

from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.census.species import IBEX, Species
from ibexgui.models.life_cycle.demography import stable_ages

_FEWEST_ANIMALS = 0.5


@dataclass(frozen=True)
class CountedRatios:
    """Animals summed over the last class counts, and how crowded the colony was then."""

    kids: float
    young: float
    """Yearlings in a census of four classes."""
    females: float
    crowding: float
    scheme: Scheme
    before_births: bool
    species: Species = IBEX

    @property
    def per_female(self) -> Floats:
        return np.array([self.kids, self.young]) / self.females

    def expected(self, rates: Floats) -> Floats:
        """`per_female` in a colony of stable ages, as (ratio, ...)."""
        ages = self.species.ages
        shares = stable_ages(rates, before_births=self.before_births, ages=ages)
        shares = shares.reshape(len(ages.cells), *shares.shape[2:])
        groups = list(self.scheme.classes.values())[:3]
        kids, young, females = (shares[group.members(ages.cells)].sum(axis=0) for group in groups)
        return np.array([kids, young]) / females

    def misfit(self, rates: Floats) -> Floats:
        """Squared distance in spreads, for (rate, trial). A few animals pull less than many."""
        animals = np.maximum([self.kids, self.young], _FEWEST_ANIMALS)
        pull = self.species.life_cycle["counted_ratios"]
        spreads = np.array([pull["kids_spread"], pull["young_spread"]])
        variance = spreads**2 + 1 / animals + 1 / self.females
        gaps = np.log(self.expected(rates).T * self.females / animals)
        return (gaps**2 / variance).sum(axis=-1)


def counted_ratios(series: Series, capacity: float) -> CountedRatios | None:
    """None without class counts, or where they hold no female."""
    if not series.has_classes or series.scheme not in (Scheme.FOUR, Scheme.SIX):
        return None
    years = series.species.life_cycle["counted_ratios"]["years"]
    recent = np.flatnonzero(np.isfinite(series.classes[0]))[-years:]
    kids, young, females = series.classes[:3, recent].sum(axis=1).tolist()
    if not females:
        return None
    crowding = float(series.entering_winter[recent].mean()) / capacity
    return CountedRatios(
        kids, young, females, crowding, series.scheme, series.counted_before_births, series.species
    )
