"""Kids and young per female: what class counts can tell the fit without being followed in time."""

from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.classes import Group, Scheme
from ibexgui.census.series import Series
from ibexgui.census.species import Ages
from ibexgui.models.life_cycle.ages import PAPER_AGES
from ibexgui.models.life_cycle.demography import stable_ages

_FEWEST_ANIMALS = 0.5


@dataclass(frozen=True)
class CountedRatios:
    """Animals summed over the last class counts, and how crowded the colony was then."""

    kids: float
    young: float
    """Yearlings in a census of four classes, and none in a coarser one."""
    females: float
    """All adults in a census of two classes."""
    crowding: float
    scheme: Scheme
    before_births: bool
    ages: Ages = PAPER_AGES
    spreads: tuple[float, float] = (0.1, 0.15)

    @property
    def per_female(self) -> Floats:
        return np.array([self.kids, self.young])[: len(_compared(self.scheme)) - 1] / self.females

    def expected(self, rates: Floats) -> Floats:
        """`per_female` in a colony of stable ages, as (ratio, ...)."""
        ages = self.ages
        shares = stable_ages(rates, before_births=self.before_births, ages=ages)
        shares = shares.reshape(len(ages.cells), *shares.shape[2:])
        groups = _compared(self.scheme)
        *younger, females = (shares[group.members(ages.cells)].sum(axis=0) for group in groups)
        return np.array(younger) / females

    def misfit(self, rates: Floats) -> Floats:
        """Squared distance in spreads, for (rate, trial). A few animals pull less than many."""
        animals = np.maximum(self.per_female * self.females, _FEWEST_ANIMALS)
        variance = np.square(self.spreads[: len(animals)]) + 1 / animals + 1 / self.females
        gaps = np.log(self.expected(rates).T * self.females / animals)
        return (gaps**2 / variance).sum(axis=-1)


def _compared(scheme: Scheme) -> list[Group]:
    """The kids, the young where they are counted apart, and their mothers' class."""
    return list(scheme.classes.values())[: 3 if scheme in (Scheme.FOUR, Scheme.SIX) else 2]


def counted_ratios(
    series: Series, capacity: float, ages: Ages = PAPER_AGES
) -> CountedRatios | None:
    """None without class counts, or where they hold no female."""
    if not series.has_classes:
        return None
    pull = series.species.life_cycle["counted_ratios"]
    recent = np.flatnonzero(np.isfinite(series.classes[0]))[-pull["years"] :]
    kids, *young, females = (
        series.classes[: len(_compared(series.scheme)), recent].sum(axis=1).tolist()
    )
    if not females:
        return None
    crowding = float(series.entering_winter[recent].mean()) / capacity
    spreads = pull["kids_spread"], pull["young_spread"]
    return CountedRatios(
        kids,
        sum(young),
        females,
        crowding,
        series.scheme,
        series.counted_before_births,
        ages,
        spreads,
    )
