"""Counts that were made in one way, and what each leads one to expect of the others."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from statistics import median

from ibexgui.census.series import Series
from ibexgui.problems import Problem

NEIGHBOURS = 3
"""On each side. The middle one of three is not moved by a second slip."""
_GROWTH_YEARS = 6


@dataclass(frozen=True)
class Stretch:
    series: Series
    counts: Mapping[int, float]
    removed: Mapping[int, float]

    def without(self, years: Collection[int]) -> "Stretch":
        return replace(self, counts={y: n for y, n in self.counts.items() if y not in years})

    def carried(self, year: int, to: int, growth: float) -> float:
        """What that year's count comes to in another, with the culls and releases between."""
        animals = self.counts[year]
        for step in range(year, to):
            animals = max(animals - self.removed[step], 0) * growth
        for step in reversed(range(to, year)):
            animals = max(animals / growth + self.removed[step], 0)
        return animals

    def growth(self, year: int, later: int) -> float | None:
        """Yearly, culls aside."""
        left = self.carried(year, later, 1)
        return (self.counts[later] / left) ** (1 / (later - year)) if left else None

    def usual_growth(self, first: int, last: int) -> float:
        """In the years before the first and after the last."""
        sides = (range(first - _GROWTH_YEARS, first), range(last + 1, last + 1 + _GROWTH_YEARS))
        pairs = (pair for side in sides for pair in pairwise(y for y in side if y in self.counts))
        seen = [growth for pair in pairs if (growth := self.growth(*pair))]
        return min(median(seen), self.series.species.max_growth) if seen else 1.0

    def expected(self, year: int, side: int, growth: float) -> float | None:
        """From the counts before (`side` -1) or after (1)."""
        others = neighbours(self.counts, year, side)
        return median(self.carried(other, year, growth) for other in others) if others else None


def stretches(series: Series, in_place_of: Collection[Problem] = ()) -> Iterator[Stretch]:
    """Cut where the method changed. A doubted cull is taken to have been the usual one."""
    removed = dict(zip(series.years.tolist(), series.removed.tolist(), strict=True))
    for doubt in in_place_of:
        if year_of(doubt) in removed:
            excess = float(str(doubt.values["culled"])) - float(str(doubt.values["usual"]))
            removed[year_of(doubt)] -= series.share_seen * excess
    for _, years in groupby(
        series.count_years.tolist(), key=lambda year: sum(new <= year for new in series.new_methods)
    ):
        counts = {year: float(series.total[year - series.first_year]) for year in years}
        yield Stretch(series, counts, removed)


def neighbours(years: Collection[int], year: int, side: int) -> list[int]:
    """The nearest first."""
    beyond = (other for other in years if side * (other - year) > 0)
    return sorted(beyond, reverse=side < 0)[:NEIGHBOURS]


def year_of(doubt: Problem) -> int:
    return int(str(doubt.values["year"]))
