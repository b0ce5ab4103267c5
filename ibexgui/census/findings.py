"""What looks wrong in a census. Each finding names a cell: its `colony`, `year` and `column`."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, pairwise
from math import log, sqrt
from statistics import fmean, stdev

from ibexgui.census.classes import Group
from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import row_moves
from ibexgui.census.trend import counts_of, slope_of
from ibexgui.problems import Problem, Value

DIP = 0.2
"""How far below both of its neighbours a count lies before it is pointed out."""
TREND_GAP = 0.02
"""The difference in yearly growth from which two seasons can be said to disagree."""
SEASON_YEARS = 4
ROUNDING = 0.51


@lru_cache(maxsize=2048)
def findings(colony: Colony) -> tuple[Problem, ...]:
    """By year. An excluded count raises no finding: the user has already dealt with it."""
    audit = _Audit(colony)
    found = (
        *audit.short_counts(),
        *audit.last_count(),
        *audit.class_sums(),
        *audit.impossible_culls(),
        *audit.blank_culls(),
        *audit.missing_years(),
        *audit.season_trends(),
    )
    return tuple(sorted(found, key=lambda finding: finding.values["year"]))


class _Audit:
    def __init__(self, colony: Colony) -> None:
        self._colony = colony
        self._scheme = colony.scheme
        self._max_growth = colony.species.max_growth
        self._rows = {row.year: row for row in colony.analysed_rows}
        self._counts = counts_of(colony, colony.season)
        self._culls = self._rows_with("culled")
        self._culled = self._animals(self._culls, "culled")
        self._released = self._animals(self._rows_with("released"), "released")

    def short_counts(self) -> Iterator[Problem]:
        counts = self._counts
        for year, later in pairwise(counts):
            if self._peaks(later):
                yield Problem(
                    "count_peaks",
                    **self._cell(later),
                    count=counts[later],
                    before=counts[year],
                    after=counts[later + 1],
                )
            elif self._grows_too_fast(year, later):
                yield Problem(
                    "growth_too_fast",
                    **self._cell(year),
                    count=counts[year],
                    later_year=later,
                    later_count=counts[later],
                    limit=self._max_growth - 1,
                )
            elif later == year + 1 and self._dips(year):
                yield Problem(
                    "count_dips",
                    **self._cell(year),
                    count=counts[year],
                    before=counts[year - 1],
                    after=counts[later],
                )

    def last_count(self) -> Iterator[Problem]:
        """No later count can show it up as a dip, and every projection starts from it."""
        for year, last in list(pairwise(self._counts))[-1:]:
            left, count = self._carried(year, last, 1.0), self._counts[last]
            # In a handful of animals, half is within chance.
            if count < left - max(left / 2, 2 * sqrt(left)) and not self._peaks(year):
                yield Problem(
                    "last_count_falls", **self._cell(last), count=count, before=self._counts[year]
                )

    def class_sums(self) -> Iterator[Problem]:
        classes = self._scheme.classes
        for year, row in self._rows.items():
            blank = [name for name in classes if name not in row.values]
            if row.excluded or len(blank) == len(classes):
                continue
            counted = sum(row.values.get(name, 0) for name in (*classes, "undetermined"))
            total = row.values.get("total")
            if total is None:
                if blank:
                    yield Problem("class_blank_without_total", **self._cell(year, blank[0]))
            elif counted - total > ROUNDING or (total - counted > ROUNDING and not blank):
                yield Problem(
                    "classes_do_not_add_up", **self._cell(year), classes=counted, total=total
                )
            elif blank:
                yield Problem("class_blank", **self._cell(year, blank[0]))

    def impossible_culls(self) -> Iterator[Problem]:
        for year, row in self._culls.items():
            culled, count = self._culled[year], self._counts.get(year)
            written = row.values.get("culled", culled)
            if culled - written > ROUNDING:
                yield Problem(
                    "culls_do_not_add_up",
                    **self._cell(year, "culled"),
                    classes=culled,
                    total=written,
                )
            if count is not None and self._removed(year) - count > ROUNDING:
                cell = self._cell(year, _columns(row, "culled")[0])
                yield Problem("cull_above_count", **cell, culled=culled, count=count)
            elif count is not None:
                yield from self._culls_above_classes(row, self._rows[year])

    def blank_culls(self) -> Iterator[Problem]:
        culls = self._culls
        written = {row.year for row in self._colony.rows}
        for before, after in pairwise(sorted(culls)):
            if blank := [year for year in range(before + 1, after) if year in written]:
                cell = self._cell(blank[0], _columns(culls[before], "culled")[0])
                yield Problem("cull_blank", **cell, last_year=blank[-1])
        for year, row in culls.items():
            if "culled" in row.values or not (year - 1 in culls and year + 1 in culls):
                continue
            for column in _columns(culls[year - 1], "culled"):
                by_class = column != "culled"
                if by_class and column in culls[year + 1].values and column not in row.values:
                    yield Problem("class_cull_blank", **self._cell(year, column))

    def missing_years(self) -> Iterator[Problem]:
        classes = self._scheme.classes
        # These have a finding of their own, or were set aside on purpose.
        explained = {
            year
            for year, row in self._rows.items()
            if row.excluded or any(name in row.values for name in classes)
        }
        for before, after in pairwise(self._counts):
            gap = (year for year in range(before + 1, after) if year not in explained)
            for first, last in _runs(gap):
                yield Problem("years_missing", **self._cell(first), last_year=last)

    def season_trends(self) -> Iterator[Problem]:
        season = self._colony.season
        for other in sorted({row.season for row in self._colony.rows} - {season}):
            others = counts_of(self._colony, other)
            years = [year for year, count in self._counts.items() if count and others.get(year)]
            if len(years) < SEASON_YEARS:
                continue
            own, theirs = (
                slope_of(years, [log(counts[year]) for year in years]).per_year
                for counts in (self._counts, others)
            )
            gap = abs(own - theirs)
            if gap > TREND_GAP and (own * theirs <= 0 or gap > 2.5 * TREND_GAP):
                yield Problem(
                    "seasons_disagree",
                    **self._cell(years[-1]),
                    first_year=years[0],
                    season=season,
                    other=other,
                    trend=own,
                    other_trend=theirs,
                )

    def _culls_above_classes(self, culls: Row, counted: Row) -> Iterator[Problem]:
        """Released and undetermined animals may belong to any class."""
        if not counted.has_classes(self._scheme):
            return
        year, moves = counted.year, row_moves(culls, self._scheme, "culled")
        if self._colony.counted_before_births:  # That year's kids were not born yet.
            moves.pop(self._scheme.classes["kids"], None)
        named: dict[frozenset[str], str] = {}
        for name, group in self._scheme.cull_classes.items():
            if culls.values.get(f"culled_{name}"):
                named.setdefault(self._holders(group), f"culled_{name}")
        for holders, column in named.items():
            culled = sum(n for group, n in moves.items() if self._holders(group) <= holders)
            count = sum(counted.values[name] for name in holders)
            seen = self._colony.share_seen * (culled - self._released.get(year, 0))
            if seen - count - counted.values.get("undetermined", 0) > ROUNDING:
                cell = self._cell(year, column)
                yield Problem("class_cull_above_count", **cell, culled=culled, count=count)

    def _holders(self, group: Group) -> frozenset[str]:
        """The counted classes in which the animals of a group can have been counted."""
        # Before the births, each animal is counted a year younger than it is culled.
        youngest = group.youngest - self._colony.counted_before_births
        return frozenset(
            name
            for name, own in self._scheme.classes.items()
            if set(own.sexes) & set(group.sexes)
            and max(own.youngest, youngest) <= min(own.oldest, group.oldest)
        )

    def _grows_too_fast(self, year: int, later: int) -> bool:
        return self._counts[later] > self._carried(year, later, self._max_growth) * (1 + 1e-9)

    def _peaks(self, year: int) -> bool:
        """Whether the counts around this one agree with each other rather than with it."""
        counts = self._counts
        if year - 1 not in counts or year + 1 not in counts:
            return False
        others = (counts[year + 1] + self._removed(year), counts.get(year - 2, 0))
        return self._grows_too_fast(year - 1, year) and counts[year] > self._max_growth * max(
            others
        )

    def _dips(self, year: int) -> bool:
        if year - 1 not in self._counts:
            return False
        from_before = self._carried(year - 1, year, 1.0)
        from_after = self._counts[year + 1] + self._removed(year)
        expected = min(from_before, from_after)
        # In a handful of animals, a fifth is within chance.
        shortfall = max(DIP * expected, 2 * sqrt(max(expected, 0)))
        return self._counts[year] < expected - shortfall and not self._hard_winter(year - 1)

    def _hard_winter(self, year: int) -> bool:
        """A fall after such a winter is what the snow models learn from, not a fault."""
        snow = self._colony.snow_cm
        if year not in snow or len(snow) < 5:
            return False
        return snow[year] > fmean(snow.values()) + stdev(snow.values())

    def _carried(self, year: int, later: int, growth: float) -> float:
        """The count of `later` that a steady growth gives, with the culls and releases between."""
        animals = self._counts[year]
        for step in range(year, later):
            animals = max(animals - self._removed(step), 0) * growth
        return animals

    def _removed(self, year: int) -> float:
        return self._colony.share_seen * (self._culled.get(year, 0) - self._released.get(year, 0))

    def _rows_with(self, kind: str) -> dict[int, Row]:
        """As in the series, a year's cull may stand beside either of its counts."""
        written: dict[int, Row] = {}
        for row in sorted(self._colony.rows, key=lambda row: row.season == self._colony.season):
            animals = [row.values[name] for name in _columns(row, kind)]
            if animals and (any(animals) or row.year not in written):
                written[row.year] = row
        return written

    def _animals(self, rows: dict[int, Row], kind: str) -> dict[int, float]:
        return {
            year: sum(row_moves(row, self._scheme, kind).values()) for year, row in rows.items()
        }

    def _cell(self, year: int, column: str = "total") -> dict[str, Value]:
        return {"colony": self._colony.name, "year": year, "column": column}


def _columns(row: Row, kind: str) -> list[str]:
    return sorted(name for name in row.values if name.startswith(kind))


def _runs(years: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and last of each run of consecutive years."""
    for _, run in groupby(enumerate(years), key=lambda pair: pair[1] - pair[0]):
        members = [year for _, year in run]
        yield members[0], members[-1]
