"""What the sexes and ages of the animals shot do to later growth.

A colony that loses only males is left with more mothers for its size, and grows faster than its
range explains. A herd with the species' usual rates follows that: it loses what was shot, and gets
back as many animals from all classes but kids. A cull of no given class thus leaves no legacy.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.classes import ALL_BUT_KIDS, Group
from ibexgui.census.series import Series
from ibexgui.census.species import Ages
from ibexgui.models.life_cycle.usual_year import usual_year

MOST_TAKEN = 0.9
"""Of a class in one year, whatever the record says."""
FEWEST_FEMALES = 0.5
"""Of the usual females per male, in a past for which no count by sex says otherwise."""
_TINY = 1e-9


@cache
def _inside(group: Group, ages: Ages) -> Floats:
    return np.isin(range(len(ages.cells)), group.members(ages.cells)).astype(float)


class ShadowHerd:
    """Shares by (cell, run), or None while they are the stable ones."""

    def __init__(self, series: Series, shares: Floats | None = None) -> None:
        self._ages = series.species.ages
        self._year = usual_year(series.species, series.counted_before_births)
        self._before_births = series.counted_before_births
        self.shares = shares

    def live(self, culls: Mapping[Group, Floats]) -> Floats | float:
        """A year whose culls are shares of the count. Gives what the legacy adds to its growth."""
        culls = {group: share for group, share in culls.items() if group != ALL_BUT_KIDS}
        if self.shares is None and not culls:
            return 0.0
        herd = self._year.stable[:, np.newaxis] if self.shares is None else self.shares
        if self._before_births:
            herd = self._year.to_cull @ herd
        if culls:
            herd = self._culled(herd, culls)
        herd = self._year.to_count @ herd
        total = herd.sum(axis=0) + _TINY
        self.shares = herd / total
        return np.log(total / self._year.growth)

    def keep_females(self, counted: Mapping[Group, float]) -> None:
        """Restores the females that the colony has shown it still has, up to the usual share.

        A colony may breed faster than the usual rates, and so bear a cull that would empty this
        herd of them.
        """
        if self.shares is None:
            return
        sexed = {sex: [group for group in counted if group.sexes == sex] for sex in "fm"}
        groups = [sexed[sex] or [Group(sex, 1)] for sex in "fm"]
        cells = np.array([sum(_inside(group, self._ages) for group in own) for own in groups])
        usual = np.divide(*(cells @ self._year.stable))
        females, males = (sum(counted[group] for group in own) for own in sexed.values())
        wanted = min(females / males, usual) if males else FEWEST_FEMALES * usual
        now = np.divide(*(cells @ self.shares[:, 0] + _TINY))
        herd = self.shares * (1 + max(wanted / now - 1, 0) * cells[0, :, np.newaxis])
        self.shares = herd / herd.sum()

    def _culled(self, herd: Floats, culls: Mapping[Group, Floats]) -> Floats:
        groups = np.array([_inside(group, self._ages) for group in culls])
        taken = np.array(list(culls.values())) / (groups @ herd + _TINY)
        left = herd * (1 - np.minimum(groups.T @ taken, MOST_TAKEN))
        older = _inside(ALL_BUT_KIDS, self._ages)
        given_back = (herd.sum(axis=0) - left.sum(axis=0)) / (older @ left + _TINY)
        return left * (1 + np.outer(older, given_back))


@dataclass(frozen=True, eq=False)
class Legacy:
    past_growth: tuple[float, ...]
    """What it added from each year to the next. No value depends on a later year."""
    shares: Floats | None
    """Of the `ShadowHerd` at the last count."""


@lru_cache(maxsize=64)
def legacy_of(series: Series) -> Legacy:
    herd, growth, size = ShadowHerd(series), [], 1.0
    for year, count in zip(series.years.tolist(), series.total[:-1].tolist(), strict=False):
        size = count / series.share_seen if count > 0 else size
        culls = {group: np.array([n / size]) for group, n in series.culls.get(year, {}).items()}
        growth.append(float(np.sum(herd.live(culls))))
        sample = series.samples.get(year + 1, ())
        herd.keep_females(dict(zip(series.scheme.classes.values(), sample, strict=False)))
    return Legacy(tuple(growth), herd.shares)
