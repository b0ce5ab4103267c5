"""One colony beside neighbours whose numbers are given, so that it can be run and planned alone."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import Group
from ibexgui.problems import Problem
from ibexgui.simulation.dynamics import Forecaster, Herd, Streams, round_at_random
from ibexgui.simulation.moves import share_out


@dataclass(frozen=True, eq=False)
class Path:
    first_year: int
    left: Floats
    """A colony's mean real animals at each count, less that year's cull. The last value lasts."""

    def at(self, years: Ints | int) -> Floats:
        return self.left[np.clip(years - self.first_year, 0, len(self.left) - 1)]


@dataclass(frozen=True, eq=False)
class Neighbour:
    share: float
    path: Path
    until: float = np.inf
    """The first year in which it no longer counts."""


@dataclass(frozen=True, eq=False)
class Surrounded(Forecaster):
    """Every run gains or loses the same share, which the mean numbers give.

    So a run that has bad years is not rescued by neighbours that were spared them.
    """

    alone: Forecaster
    neighbours: tuple[Neighbour, ...]

    @property
    def cells(self) -> tuple[Group, ...]:
        return self.alone.cells

    @property
    def uses_snow(self) -> bool:
        return self.alone.uses_snow

    @property
    def cautions(self) -> tuple[Problem, ...]:
        return self.alone.cautions

    def herd(self, runs: int, streams: Streams) -> Herd:
        return _OpenHerd(self, self.alone.herd(runs, streams), streams.chance)


class _OpenHerd(Herd):
    def __init__(self, model: Surrounded, herd: Herd, chance: np.random.Generator) -> None:
        self._neighbours, self._year = model.neighbours, model.series.last_year
        self._herd, self._chance, self._born = herd, chance, 0.0
        self._follow()

    def before_cull(self) -> None:
        counted = self.animals.sum(axis=0).mean()
        self._herd.before_cull()
        self._follow()
        self._born = self.animals.sum(axis=0).mean() - counted

    def shot(self, culls: Mapping[Group, Ints], before: Ints) -> None:
        self._herd.shot(culls, before)

    def after_cull(self, snow_m: Floats | None) -> None:
        own, year = self.animals.sum(axis=0), self._year
        mean = max(float(own.mean()), 1.0)
        gain = sum(
            other.share * (float(other.path.at(year)) - (mean - self._born)) / mean
            for other in self._neighbours
            if year < other.until
        )
        if gain:
            moving = round_at_random(abs(max(gain, -1)) * own, self._chance)
            self.animals += int(np.sign(gain)) * share_out(moving, self.animals, self._chance)
        self._herd.after_cull(snow_m)
        self._year += 1
        self._follow()

    def _follow(self) -> None:
        self.animals, self.count_error = self._herd.animals, self._herd.count_error
