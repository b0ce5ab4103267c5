"""A series as the filter reads it: one step from each year to the next."""

import math
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.models.life_cycle.legacy import legacy_of
from ibexgui.models.state_space.births import Births, births_of


class Step(NamedTuple):
    """From one year's count to the next. Unknown values are None."""

    removed: float
    snow_m: float | None
    counted: float | None
    """This and `births` belong to the later year."""
    births: Births | None = None
    legacy: float = 0.0
    """What the sexes and ages of the animals shot so far add to the year's growth."""
    new_method: bool = False
    jump: float = 0.0
    """At a new method, the logarithm of its first count over the count before: a first guess."""
    level: float = 0.0
    """The sum of the earlier steps' jumps."""

    def drawn_births(self, draws: int, rng: np.random.Generator) -> Floats:
        """Of the lasting change that the births carry. Zero where no class was ever counted."""
        change, variance = self.births[:2] if self.births else (0.0, 0.0)
        return rng.normal(change, math.sqrt(variance), draws)


def steps_of(series: Series) -> tuple[Step, ...]:
    """From the first count of any animal. The first step brings nothing but that count."""

    def known(values: Floats) -> list[float | None]:
        return [None if math.isnan(value) else value for value in values.tolist()]

    first = int(np.argmax(series.total > 0))
    counts, years = known(series.total[first:]), series.years[first + 1 :].tolist()
    jumps = _jumps(counts, [year in series.new_methods for year in years])
    later = map(
        Step,
        series.removed[first:].tolist(),
        known(series.snow_m[first:]),
        counts[1:],
        map(births_of(series).get, years),
        legacy_of(series).past_growth[first:],
        (year in series.new_methods for year in years),
        jumps,
        accumulate(jumps, initial=0.0),
    )
    return (Step(0.0, None, counts[0]), *later)


def _jumps(counts: list[float | None], new_methods: list[bool]) -> list[float]:
    jumps, before = [], counts[0]
    for index, is_new in enumerate(new_methods, 1):
        after = next(filter(None, counts[index:]), None) if is_new else counts[index]
        jumps.append(math.log(after / before) if is_new and after and before else 0.0)
        before = after or before
    return jumps
