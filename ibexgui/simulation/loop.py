"""The one projection loop. Every model, scenario, check and plan runs through it."""

import os
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cache, lru_cache, partial

import numpy as np

from ibexgui import limits, progress
from ibexgui.arrays import Bools, Floats, Ints
from ibexgui.census.classes import Group
from ibexgui.census.series import Series
from ibexgui.fields import setting
from ibexgui.problems import Refusal
from ibexgui.simulation.culls import Cull, Quotas, Rule
from ibexgui.simulation.dynamics import Forecaster, Streams, round_at_random
from ibexgui.simulation.moves import release, take
from ibexgui.simulation.winters import Winters, WinterSource

BLOCK_RUNS = 2_500
"""Runs are cut into blocks of a fixed size, so the numbers do not depend on the cores."""


@dataclass(frozen=True)
class Epidemic:
    mortality: float = setting(0.0, 0, 1)
    yearly_chance: float = setting(0.0, 0, 1)
    year: int | None = setting(None, *limits.CALENDAR)


@dataclass(frozen=True)
class Conditions:
    """What a colony meets, apart from its own biology."""

    winters: Winters = field(default_factory=Winters)
    epidemic: Epidemic = field(default_factory=Epidemic)
    rule: Rule = field(default_factory=Cull)
    quota_filled: float = 1.0


@dataclass(frozen=True, eq=False)
class Year:
    """All runs on the day of one count."""

    year: int
    cells: tuple[Group, ...]
    animals: Ints
    """Real animals as (cell, run)."""
    number: Floats
    """The true total, in counted animals."""
    count: Floats
    """`number` with count error."""
    culled: Ints
    """Real animals shot since the count before."""
    outside_data: Bools

    def of(self, group: Group) -> Ints:
        """Real animals of a group that the model keeps apart."""
        return self.animals[_members(group, self.cells)].sum(axis=0)


_members = lru_cache(maxsize=256)(Group.members)


def first_open_year(series: Series) -> int:
    """The first year that a rule decides. Culls and releases on record have already happened."""
    year = series.last_year
    while year in series.culls or year in series.releases:
        year += 1
    return year


class Block:
    """Some runs, stepped a year at a time."""

    def __init__(
        self, forecaster: Forecaster, conditions: Conditions, runs: int, streams: Streams
    ) -> None:
        self._series = forecaster.series
        self._cells = forecaster.cells
        self._members = cache(partial(Group.members, cells=self._cells))
        self._conditions = conditions
        self._winters = WinterSource(conditions.winters, self._series)
        self._runs = runs
        self._streams = streams
        self._herd = forecaster.herd(runs, streams)
        self.snow_m: Floats | None = None
        """The winter that has just passed."""
        self.now = self._count(self._series.last_year, np.zeros(runs, dtype=np.int64))

    def step(self, rule: Rule | None = None) -> Year:
        """From this count to the next, under the conditions' rule unless another is given."""
        return self.live(self.cull(rule))

    @property
    def animals(self) -> Ints:
        """The herd itself. Between the two halves of a step, neighbours exchange animals here."""
        return self._herd.animals

    def cull(self, rule: Rule | None = None) -> Ints:
        self._herd.before_cull()
        return self._move(self._quotas(self.now.year, rule or self._conditions.rule))

    def live(self, culled: Ints) -> Year:
        year = self.now.year
        self._strike(year, self._conditions.epidemic)
        self.snow_m = self._winters.draw(year, self._runs, self._streams.winters)
        self._herd.after_cull(self.snow_m)
        self.now = self._count(year + 1, culled)
        return self.now

    def _count(self, year: int, culled: Ints) -> Year:
        herd = self._herd
        number = self._series.share_seen * herd.animals.sum(axis=0)
        error = herd.count_error * self._streams.counts.standard_normal(self._runs)
        outside = herd.outside_data
        return Year(
            year,
            self._cells,
            herd.animals.copy(),
            number,
            number * np.exp(error),
            culled,
            np.zeros(self._runs, dtype=bool) if outside is None else outside.copy(),
        )

    def _quotas(self, year: int, rule: Rule) -> list[tuple[Group, Floats]]:
        series = self._series
        if year in series.culls or year in series.releases:
            return [
                *self._recorded(series.culls.get(year, {}), 1).items(),
                *self._recorded(series.releases.get(year, {}), -1).items(),
            ]
        count = self.now.count
        if year == series.last_year:
            count = np.full(self._runs, series.total[-1])
        filled = self._conditions.quota_filled
        return [
            (group, np.where(quota > 0, filled * quota, quota))
            for group, quota in rule.quotas(year, count).items()
        ]

    def _recorded(self, moves: Mapping[Group, float], sign: int) -> Quotas:
        return {group: np.full(self._runs, sign * float(n)) for group, n in moves.items()}

    def _move(self, quotas: Sequence[tuple[Group, Floats]]) -> Ints:
        animals, chance = self._herd.animals, self._streams.chance
        culls: dict[Group, Ints] = {}
        for group, quota in quotas:
            whole = round_at_random(quota, chance)
            if (whole > 0).any():
                culls[group] = take(animals, self._members(group), np.maximum(whole, 0), chance)
            if (whole < 0).any():
                release(animals, self._cells, group, np.maximum(-whole, 0), chance)
        self._herd.shot(culls, self.now.animals.sum(axis=0))
        return sum(culls.values(), np.zeros(self._runs, dtype=np.int64))

    def _strike(self, year: int, epidemic: Epidemic) -> None:
        luck = self._streams.events.random(self._runs)
        struck = (luck < epidemic.yearly_chance) | (year == epidemic.year)
        if epidemic.mortality and struck.any():
            animals = self._herd.animals
            animals[:, struck] = self._streams.chance.binomial(
                animals[:, struck], 1 - epidemic.mortality
            )


def run_years(
    forecaster: Forecaster,
    conditions: Conditions,
    *,
    years: int,
    runs: int,
    seed: int,
    threads: int | None = None,
) -> Iterator[Year]:
    """The year of the last count, then each of the `years` after it.

    All blocks advance together and no past year is kept, so memory does not grow with `years`.
    """
    if not 1 <= runs <= limits.RUNS:
        raise Refusal("runs_out_of_range", limit=limits.RUNS)
    if not 1 <= years <= limits.YEARS_AHEAD:
        raise Refusal("years_out_of_range", limit=limits.YEARS_AHEAD)
    blocks = []
    for index, start in enumerate(range(0, runs, BLOCK_RUNS)):
        progress.report()
        size = min(BLOCK_RUNS, runs - start)
        blocks.append(Block(forecaster, conditions, size, Streams(seed, index)))
    now = [block.now for block in blocks]
    workers = min(threads or os.cpu_count() or 1, len(blocks))
    with ThreadPoolExecutor(workers) as pool:
        # A single cell is too little work to pay for a thread.
        spread = pool.map if workers > 1 and len(forecaster.cells) > 1 else map
        for step in range(years):
            progress.report(step / years)
            # The threads work on the next year while the caller reads this one.
            coming = spread(Block.step, blocks)
            yield _joined(now)
            now = list(coming)
    yield _joined(now)


def _joined(parts: Sequence[Year]) -> Year:
    if len(parts) == 1:
        return parts[0]
    arrays = ("animals", "number", "count", "culled", "outside_data")
    joined = (np.concatenate([getattr(part, name) for part in parts], axis=-1) for name in arrays)
    return Year(parts[0].year, parts[0].cells, *joined)
