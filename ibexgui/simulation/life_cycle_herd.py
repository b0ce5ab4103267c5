"""The age-and-sex simulator, as a model for the projection loop."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import Group
from ibexgui.models.life_cycle.ages import (
    AGES,
    BIRTHS,
    BREEDING_AGE,
    CELLS,
    FEMALE,
    MALE,
    SURVIVAL_RATE,
    YOUNG,
)
from ibexgui.models.life_cycle.one_year import Outlook, mated_share
from ibexgui.models.life_cycle.schedule import Schedule
from ibexgui.problems import Problem
from ibexgui.simulation.dynamics import Forecaster, Herd, Streams
from ibexgui.simulation.life_cycle_draws import deaths
from ibexgui.simulation.life_cycle_drivers import Drivers
from ibexgui.simulation.life_cycle_start import starting_animals

_RATE_OF_CELL = np.pad(SURVIVAL_RATE, ((0, 0), (0, 1)), mode="edge").ravel()
_MOST_PASSED_ON = 0.95
_TINY = 1e-9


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
    """A year's shock is what the drivers ask of the growth from one count to the next."""

    def __init__(self, model: LifeCycle, drivers: Drivers, streams: Streams) -> None:
        self._series = model.series
        self._females_per_male = model.females_per_male
        self._drivers = drivers
        self._chance = streams.chance
        (self._luck,) = streams.chance.spawn(1)
        self._schedule = model.schedule_for(drivers.r)
        self.count_error = drivers.count_error
        crowding = drivers.start / drivers.capacity
        self.animals = starting_animals(
            self._series, drivers.start, self._schedule, crowding, streams.parameters
        )
        self._fertility = self._plain_fertility = self._schedule.at(crowding)[BIRTHS]
        self._born_since_count: Ints | int = 0
        self._kids_from_shock: Floats | float = 0.0
        self._owed: Floats | float = 0.0

    @property
    def _by_sex(self) -> Ints:
        return self.animals.reshape(2, AGES, -1)

    def before_cull(self) -> None:
        if self._series.counted_before_births:
            mothers, self._born_since_count = self._summer()
            self._kids_from_shock = mothers * (self._fertility - self._plain_fertility)

    def after_cull(self, snow_m: Floats | None) -> None:
        rates = self._rates_of_year(snow_m)
        self.count_error = self._drivers.count_error
        self._by_sex[:, -1] = 0
        self.animals -= deaths(self.animals, rates, _RATE_OF_CELL, self._luck, self._chance)
        self._fertility = rates[BIRTHS]
        if not self._series.counted_before_births:
            self._summer()

    def _rates_of_year(self, snow_m: Floats | None) -> Floats:
        # Capacity is in counted animals, so kids born since the count are not part of the density.
        left = np.maximum(self.animals.sum(axis=0) - self._born_since_count, 0)
        entering = self._series.share_seen * left
        crowding = entering / self._drivers.capacity
        plain = self._schedule.at(crowding)
        self._plain_fertility = plain[BIRTHS]
        outlook = Outlook.of(self.animals.astype(float), plain, self._females_per_male)
        shock = self._drivers.shock(entering, snow_m, outlook.chance_variance()) + self._owed
        if self._series.counted_before_births:
            outlook = outlook.before_births()
        # Kids that the last shock gave or cost are part of the growth that this one asks for.
        expected = outlook.expected(plain) - plain[YOUNG] * self._kids_from_shock
        wanted = np.maximum(expected, outlook.expected(plain) / 2) * np.exp(shock)
        rates = outlook.rates_giving(wanted)
        # No year can be better than all surviving and breeding. Dropping the excess would hold a
        # colony below its capacity, so it passes to the next year. A thinned colony loses it.
        excess = np.log((wanted + _TINY) / (outlook.expected(rates) + _TINY))
        self._owed = np.maximum(excess, 0) * np.minimum(2 * crowding, _MOST_PASSED_ON)
        return rates

    def _summer(self) -> tuple[Floats, Ints]:
        """All grow a year older and the kids are born. Returns the mated females and the kids."""
        herd = self._by_sex
        herd[:, 1:] = herd[:, :-1]
        females, males = herd[:, BREEDING_AGE:].sum(axis=1)
        mated = mated_share(females, males, self._females_per_male)
        kids = self._chance.binomial(females, self._fertility * mated)
        herd[FEMALE, 0] = self._chance.binomial(kids, 0.5)
        herd[MALE, 0] = kids - herd[FEMALE, 0]
        return females * mated, kids
