"""The age-and-sex simulator, as a model for the projection loop."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import EVERYONE, Group
from ibexgui.census.series import Series
from ibexgui.models.life_cycle.ages import (
    AGES,
    BIRTHS,
    BREEDING_AGE,
    CELLS,
    FEMALE,
    MALE,
    SURVIVAL_RATE,
)
from ibexgui.models.life_cycle.demography import stable_ages
from ibexgui.models.life_cycle.one_year import Outlook, mated_share
from ibexgui.models.life_cycle.schedule import Schedule
from ibexgui.problems import Problem
from ibexgui.simulation.dynamics import Forecaster, Herd, Streams, round_at_random
from ibexgui.simulation.life_cycle_draws import deaths
from ibexgui.simulation.life_cycle_drivers import Drivers
from ibexgui.simulation.moves import share_out

CLASS_MEMORY = 5
"""A class count at most this many years before the last count still shapes the starting herd."""
_MOST_CROWDED_START = 1.25
"""Far above capacity no kid is born, and there is no stable structure to start from."""
_LOWEST_START_RATE = 0.05
_WEIGHT_SCALE = 2**20
_RATE_OF_CELL = np.pad(SURVIVAL_RATE, ((0, 0), (0, 1)), mode="edge").ravel()


@dataclass(frozen=True, eq=False)
class LifeCycle(Forecaster):
    drivers: Callable[[int, Streams], Drivers]
    schedule_for: Callable[[Floats], Schedule]
    """Each run's rates, from its r."""
    females_per_male: float
    follows_snow: bool = False
    notes: tuple[Problem, ...] = ()

    @property
    def cells(self) -> tuple[Group, ...]:
        return CELLS

    @property
    def uses_snow(self) -> bool:
        return self.follows_snow

    @property
    def cautions(self) -> tuple[Problem, ...]:
        return self.notes

    def herd(self, runs: int, streams: Streams) -> Herd:
        return LifeCycleHerd(self, self.drivers(runs, streams), streams)


class LifeCycleHerd(Herd):
    def __init__(self, model: LifeCycle, drivers: Drivers, streams: Streams) -> None:
        self._series = model.series
        self._females_per_male = model.females_per_male
        self._drivers = drivers
        self._streams = streams
        (self._luck,) = streams.chance.spawn(1)
        self._schedule = model.schedule_for(drivers.r)
        self.count_error = drivers.count_error
        self.animals = self._starting_animals()
        self._born_since_count: Ints | int = 0
        if self._series.counted_before_births:
            # The coming births are the mark of the winter before the count, which had its luck too.
            self._fertility = self._rates_of_year(None)[BIRTHS]

    @property
    def _by_sex(self) -> Ints:
        return self.animals.reshape(2, AGES, -1)

    def before_cull(self) -> None:
        if self._series.counted_before_births:
            self._born_since_count = self._summer()

    def after_cull(self, snow_m: Floats | None) -> None:
        rates = self._rates_of_year(snow_m)
        self.count_error = self._drivers.count_error
        self._by_sex[:, -1] = 0
        self.animals -= deaths(self.animals, rates, _RATE_OF_CELL, self._luck, self._streams.chance)
        self._fertility = rates[BIRTHS]
        if not self._series.counted_before_births:
            self._summer()

    def _rates_of_year(self, snow_m: Floats | None) -> Floats:
        # Capacity is in counted animals, so kids born since the count are not part of the density.
        left = np.maximum(self.animals.sum(axis=0) - self._born_since_count, 0)
        entering = self._series.share_seen * left
        rates = self._schedule.at(entering / self._drivers.capacity)
        outlook = Outlook.of(self.animals.astype(float), rates, self._females_per_male)
        return outlook.shocked(self._drivers.shock(entering, snow_m, outlook.chance_variance()))

    def _summer(self) -> Ints:
        """All grow a year older and the kids are born. Returns their number."""
        herd, chance = self._by_sex, self._streams.chance
        herd[:, 1:] = herd[:, :-1]
        mothers, males = herd[:, BREEDING_AGE:].sum(axis=1)
        mated = mated_share(mothers, males, self._females_per_male)
        kids: Ints = chance.binomial(mothers, self._fertility * mated)
        herd[FEMALE, 0] = chance.binomial(kids, 0.5)
        herd[MALE, 0] = kids - herd[FEMALE, 0]
        return kids

    def _starting_animals(self) -> Ints:
        """The true number, split as the classes were counted, then over their ages at random."""
        series, drivers, rng = self._series, self._drivers, self._streams.parameters
        crowding = np.minimum(drivers.start / drivers.capacity, _MOST_CROWDED_START)
        rates = np.maximum(self._schedule.at(crowding), _LOWEST_START_RATE)
        shares = stable_ages(rates, before_births=series.counted_before_births)
        shares = shares.reshape(len(CELLS), -1)
        total = round_at_random(drivers.start / series.share_seen, rng)
        groups, counted = _starting_classes(series)
        weights = np.rint(_WEIGHT_SCALE * counted / counted.sum()).astype(np.int64)
        in_classes = share_out(total, np.repeat(weights[:, np.newaxis], len(total), axis=1), rng)
        animals = np.zeros(shares.shape, dtype=np.int64)
        for group, in_class in zip(groups, in_classes, strict=True):
            members = group.members(CELLS)
            within = shares[members] / shares[members].sum(axis=0)
            animals[members] = rng.multinomial(in_class, within.T).T
        return animals


def last_class_count(series: Series) -> int | None:
    """The year of the class count from which the herd starts, if there is a recent one."""
    recent = series.years >= series.last_year - CLASS_MEMORY
    years = series.years[recent & (series.classes.sum(axis=0) > 0)]
    return int(years[-1]) if len(years) else None


def _starting_classes(series: Series) -> tuple[list[Group], Floats]:
    if (year := last_class_count(series)) is None:
        return [EVERYONE], np.ones(1)
    return list(series.scheme.classes.values()), series.classes[:, year - series.first_year]
