"""What looks wrong in a census. Each finding names a cell: its `colony`, `year` and `column`."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, pairwise
from math import log
from statistics import median

from ibexgui.census.classes import Group
from ibexgui.census.colony import Colony, Row
from ibexgui.census.doubts import doubts, year_of
from ibexgui.census.doubts.stretch import neighbours
from ibexgui.census.early_culls import early_culls
from ibexgui.census.series import row_moves, series_of
from ibexgui.census.trend import counts_of, slope_of
from ibexgui.problems import Problem, Value

TREND_GAP = 0.02
"""The difference in yearly growth from which two seasons can be said to disagree."""
SEASON_YEARS = 4
ROUNDING = 0.51
_TOO_HIGH = ("count_peaks", "last_count_jumps", "first_count_high")
_FOLLOWING = (
    "classes_do_not_add_up",
    "sample_above_total",
    "cull_above_count",
    "class_cull_above_count",
)
"""Cells at odds with each other. Once the years around show which is wrong, only it is blamed."""


def findings(colony: Colony) -> tuple[Problem, ...]:
    """By year. An excluded count raises no finding: the user has already dealt with it."""
    return tuple(sorted((*_whatever_the_day(colony), *early_culls(colony)), key=year_of))


@lru_cache(maxsize=2048)
def _whatever_the_day(colony: Colony) -> tuple[Problem, ...]:
    audit = _Audit(colony)
    doubted = list(audit.doubted_cells())
    blamed = {year_of(doubt) for doubt in doubted if doubt.code != "count_steps"}
    at_odds = (*audit.class_sums(), *audit.impossible_culls())
    return (
        *doubted,
        *(each for each in at_odds if each.code not in _FOLLOWING or year_of(each) not in blamed),
        *audit.blank_culls(),
        *audit.missing_years(),
        *audit.season_trends(),
    )


class _Audit:
    def __init__(self, colony: Colony) -> None:
        self._colony = colony
        self._scheme = colony.scheme
        self._rows = {row.year: row for row in colony.analysed_rows}
        self._counts = counts_of(colony, colony.season)
        self._culls = self._rows_with("culled")
        self._culled = self._animals(self._culls, "culled")
        self._released = self._animals(self._rows_with("released"), "released")

    def doubted_cells(self) -> Iterator[Problem]:
        for doubt in doubts(series_of(self._colony)) if self._counts else ():
            year, code, values = year_of(doubt), doubt.code, dict(doubt.values)
            if values["column"] == "culled":
                values["column"] = self._largest_cull(year)
            elif code in _TOO_HIGH and (usual := self._odd_undetermined(year)) is not None:
                count = self._rows[year].values["undetermined"]
                code = "class_stands_out"
                values = {"year": year, "column": "undetermined", "count": count, "usual": usual}
            yield Problem(code, colony=self._colony.name, **values)

    def class_sums(self) -> Iterator[Problem]:
        classes = self._scheme.classes
        for year, row in self._rows.items():
            blank = [name for name in classes if name not in row.values]
            if row.excluded or len(blank) == len(classes):
                continue
            counted = sum(row.values.get(name, 0) for name in (*classes, "undetermined"))
            total = row.values.get("total")
            if row.classes_sampled:
                if total is not None and counted - total > ROUNDING:
                    cell = self._cell(year)
                    yield Problem("sample_above_total", **cell, classes=counted, total=total)
                elif blank:
                    yield Problem("sample_class_blank", **self._cell(year, blank[0]))
            elif total is None:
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
        since = max((row.year for row in self._colony.rows if row.new_method), default=0)
        for other in sorted({row.season for row in self._colony.rows} - {season}):
            others = counts_of(self._colony, other)
            years = [year for year, count in self._counts.items() if count and others.get(year)]
            years = [year for year in years if year >= since]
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
        if counted.classes_sampled or not counted.has_classes(self._scheme):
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

    def _largest_cull(self, year: int) -> str:
        """The column that holds most of a year's cull."""
        row = self._culls[year]
        moves = row_moves(row, self._scheme, "culled")
        largest = max(moves, key=lambda group: moves[group])
        named = (f"culled_{n}" for n, g in self._scheme.cull_classes.items() if g == largest)
        return next((column for column in named if column in row.values), "culled")

    def _odd_undetermined(self, year: int) -> float | None:
        """Their usual number, if they are what makes that year's sum too high."""
        others = [other for side in (-1, 1) for other in neighbours(self._counts, year, side)]
        usual = median(self._rows[other].values.get("undetermined", 0) for other in others)
        excess = self._counts[year] - median(self._counts[other] for other in others)
        own = self._rows[year].values
        return usual if 0 < excess < 2 * (own.get("undetermined", 0) - usual) else None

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
