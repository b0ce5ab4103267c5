"""Linked colonies, run side by side with their shared years and their exchange."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Floats, Ints
from ibexgui.models.region.exchange import left_after_cull
from ibexgui.simulation.dynamics import Forecaster, Streams, round_at_random
from ibexgui.simulation.loop import Block, Conditions, Year
from ibexgui.simulation.moves import share_out
from ibexgui.simulation.projection import reported_classes
from ibexgui.simulation.region.shared_luck import SharedLuck
from ibexgui.simulation.region.surroundings import Neighbour, Path, Surrounded

_FIRST_BLOCK = 2_000
"""Past those of projections and plans. Colonies of one seed must not draw the same numbers."""

Shares = Mapping[tuple[str, str], Floats | float]
"""What each of two colonies sends to the other, for each run or for all."""
Paths = Mapping[str, Path]


@dataclass(frozen=True, eq=False)
class Network:
    models: Mapping[str, Forecaster]
    """Fitted with their past exchanges on record."""
    shares: Mapping[tuple[str, str], float]
    together: float
    """The correlation between the colonies' years."""
    seed: int

    def run(
        self,
        conditions: Mapping[str, Conditions],
        last_year: int,
        runs: int,
        paths: Paths | None = None,
        shares: Shares | None = None,
    ) -> dict[str, list[Year]]:
        """The colonies that have conditions, each from its last count. Others follow `paths`."""
        paths = paths or {name: self._counted_path(name) for name in self.models}
        chance, lucks, blocks = np.random.default_rng([self.seed, 5]), [], {}
        for place, name in enumerate(self.models):
            if name in conditions:
                streams = Streams(self.seed, _FIRST_BLOCK + place)
                streams.noise = noise = SharedLuck(streams.noise, self.together, self.seed, 6)
                streams.winters = snow = SharedLuck(streams.winters, self.together, self.seed, 7)
                lucks += [noise, snow]
                model = self.surrounded(name, paths, conditions)
                blocks[name] = Block(model, conditions[name], runs, streams)
        lived = {name: [self._by_class(name, block.now)] for name, block in blocks.items()}
        years = range(min(block.now.year for block in blocks.values()), last_year)
        for year in years:
            for luck in lucks:
                luck.begin(year)
            there = {name: block for name, block in blocks.items() if block.now.year == year}
            culled = {name: block.cull() for name, block in there.items()}
            left = {name: b.now.animals.sum(axis=0) - culled[name] for name, b in there.items()}
            herds = {name: block.animals for name, block in there.items()}
            exchange(herds, left, shares or self.shares, chance)
            for name, block in there.items():
                progress.report((year - years.start) / len(years))
                lived[name].append(self._by_class(name, block.live(culled[name])))
        return lived

    def paths(self, conditions: Mapping[str, Conditions], last_year: int, runs: int) -> Paths:
        found = {}
        for name, years in self.run(conditions, last_year, runs).items():
            past = self._counted_path(name)
            left = [
                now.animals.sum(axis=0).mean() - later.culled.mean()
                for now, later in pairwise(years)
            ]
            found[name] = Path(past.first_year, np.concatenate([past.left[:-1], left]))
        return found

    def surrounded(self, name: str, paths: Paths, running: Collection[str] = ()) -> Forecaster:
        """A neighbour that is `running` follows its path only until its own last count."""
        neighbours = tuple(
            Neighbour(share, paths[other], self._last_year(other) if other in running else np.inf)
            for pair, share in self.shares.items()
            for own, other in (pair, pair[::-1])
            if own == name
        )
        return Surrounded(self.models[name].series, self.models[name], neighbours)

    def _last_year(self, name: str) -> int:
        return self.models[name].series.last_year

    def _counted_path(self, name: str) -> Path:
        series = self.models[name].series
        return Path(series.first_year, left_after_cull(series, series.years))

    def _by_class(self, name: str, now: Year) -> Year:
        """Every year of every colony is kept, which single ages would make too large."""
        if classes := tuple(reported_classes(self.models[name].series, now.cells).values()):
            return replace(now, cells=classes, animals=np.array([now.of(g) for g in classes]))
        return now


def exchange(
    herds: Mapping[str, Ints], left: Mapping[str, Ints], shares: Shares, chance: np.random.Generator
) -> None:
    """Moves whole animals, as (cell, run), between the herds. None is lost, made or moved twice.

    Shares are of those `left`: the animals at the count less the cull, as in their estimate.
    """
    ways = [(*way, share) for pair, share in shares.items() for way in (pair, pair[::-1])]
    arriving = []
    for source, goal, share in ways:
        if source in herds and goal in herds:
            # No draw for each animal: that scatter is in the yearly noise of each colony's fit.
            leaving = round_at_random(share * left[source].astype(float), chance)
            movers = share_out(leaving.clip(0, herds[source].sum(axis=0)), herds[source], chance)
            herds[source][:] -= movers
            arriving.append((goal, movers))
    for goal, movers in arriving:
        herds[goal][:] += movers
