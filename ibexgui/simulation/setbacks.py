"""Trouble laid on a simulated colony, for the exercise and the examples."""

from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.classes import Group
from ibexgui.simulation.dynamics import Forecaster, Herd, Streams

KIDS = Group("fm", 0, 0)


@dataclass(frozen=True)
class Setback:
    """Just before each count of `years`, this share of a group dies."""

    years: range
    lost: float
    group: Group = KIDS


@dataclass(frozen=True, eq=False)
class Stricken(Forecaster):
    """Until the setback, its runs are exactly those of `sound`."""

    sound: Forecaster
    setback: Setback

    @property
    def cells(self) -> tuple[Group, ...]:
        return self.sound.cells

    @property
    def uses_snow(self) -> bool:
        return self.sound.uses_snow

    def herd(self, runs: int, streams: Streams) -> Herd:
        return _Herd(self, self.sound.herd(runs, streams), streams.chance)


class _Herd(Herd):
    def __init__(self, model: Stricken, sound: Herd, chance: np.random.Generator) -> None:
        self._sound, self._chance, self._setback = sound, chance, model.setback
        self._struck = model.setback.group.members(model.cells)
        self._year = model.series.last_year
        self._follow()

    def before_cull(self) -> None:
        self._sound.before_cull()
        self._follow()

    def after_cull(self, snow_m: Floats | None) -> None:
        self._sound.after_cull(snow_m)
        self._follow()
        self._year += 1
        if self._year in self._setback.years:
            struck = self.animals[self._struck]
            self.animals[self._struck] = self._chance.binomial(struck, 1 - self._setback.lost)

    def _follow(self) -> None:
        self.animals, self.count_error = self._sound.animals, self._sound.count_error
