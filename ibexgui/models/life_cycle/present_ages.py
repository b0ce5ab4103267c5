"""The sexes and ages of a colony at its last count, from all its counts by class and its culls.

A herd is taken through the years with the usual rates. Each count by class corrects it, the more
so the more animals were classified. Missing cohorts and thinned classes thus grow older with it.
"""

from functools import lru_cache

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.models.life_cycle.legacy import MOST_TAKEN
from ibexgui.models.life_cycle.usual_year import usual_year

YEARLY_DOUBT = 0.2
"""How far a class may be, on the log scale, from what last year's herd leads one to expect."""
_TRACE = 1e-6
"""Of the stable herd, added so that a counted class always has some age to fill."""


@lru_cache(maxsize=64)
def present_ages(series: Series) -> Floats:
    """Shares by cell."""
    usual = usual_year(series.species, series.counted_before_births)
    cells = series.species.ages.cells
    herd, size = usual.stable, 1.0
    for year, count in zip(series.years.tolist(), series.total.tolist(), strict=True):
        size = count if count > 0 else size
        herd = herd / herd.sum() + _TRACE * usual.stable
        if sample := series.samples.get(year):
            herd = _corrected(herd, series, np.array(sample), size)
        if year < series.last_year:
            herd = usual.to_cull @ herd
            for group, animals in series.culls.get(year, {}).items():
                members = group.members(cells)
                taken = series.share_seen * animals / size / herd[members].sum()
                herd[members] *= 1 - min(taken, MOST_TAKEN)
            herd = usual.to_count @ herd
    return herd / herd.sum()


def _corrected(herd: Floats, series: Series, sample: Floats, size: float) -> Floats:
    herd, classified = herd.copy(), sample.sum()
    unseen = max(1 - classified / size, 0)
    for group, animals in zip(series.scheme.classes.values(), sample, strict=True):
        members = group.members(series.species.ages.cells)
        expected = herd[members].sum()
        chance = unseen / max(animals, expected * classified)
        trust = YEARLY_DOUBT**2 / (YEARLY_DOUBT**2 + chance)
        herd[members] *= 1 + trust * (animals / classified / expected - 1)
    return np.maximum(herd, _TRACE**2)
