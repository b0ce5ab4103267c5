"""From a count, which gives classes at best, to animals of each sex and age."""

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import EVERYONE, Group
from ibexgui.census.series import Series
from ibexgui.models.life_cycle.demography import stable_ages
from ibexgui.models.life_cycle.schedule import Schedule
from ibexgui.simulation.dynamics import round_at_random
from ibexgui.simulation.moves import share_out

CLASS_MEMORY = 5
"""A class count at most this many years before the last count still shapes the starting herd."""
_LOWEST_RATE = 0.05
"""A rate set to zero must not leave a counted class without any age to fill."""
_WEIGHT_SCALE = 2**20


def starting_animals(
    series: Series, number: Floats, schedule: Schedule, crowding: Floats, rng: np.random.Generator
) -> Ints:
    """Each run's number, split as the classes were counted, then over stable ages at random."""
    shares = settled_ages(series, schedule, crowding)
    total = round_at_random(number / series.share_seen, rng)
    groups, counted = _starting_classes(series)
    weights = np.rint(_WEIGHT_SCALE * counted / counted.sum()).astype(np.int64)
    in_classes = share_out(total, np.repeat(weights[:, np.newaxis], len(total), axis=1), rng)
    animals = np.zeros(shares.shape, dtype=np.int64)
    for group, in_class in zip(groups, in_classes, strict=True):
        members = group.members(schedule.ages.cells)
        within = shares[members] / shares[members].sum(axis=0)
        animals[members] = rng.multinomial(in_class, within.T).T
    return animals


def settled_ages(series: Series, schedule: Schedule, crowding: Floats) -> Floats:
    """Shares as (cell, run)."""
    rates = np.maximum(schedule.settled_at(crowding), _LOWEST_RATE)
    shares = stable_ages(rates, before_births=series.counted_before_births, ages=schedule.ages)
    return shares.reshape(len(schedule.ages.cells), -1)


def last_class_count(series: Series) -> int | None:
    """The year of the class count from which the herd starts, if there is a recent one."""
    recent = series.years >= series.last_year - CLASS_MEMORY
    years = series.years[recent & (series.classes.sum(axis=0) > 0)]
    return int(years[-1]) if len(years) else None


def _starting_classes(series: Series) -> tuple[list[Group], Floats]:
    if (year := last_class_count(series)) is None:
        return [EVERYONE], np.ones(1)
    return list(series.scheme.classes.values()), series.classes[:, year - series.first_year]
