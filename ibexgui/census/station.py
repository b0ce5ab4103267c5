"""A snow station's daily or monthly depths as winter means."""

import gc
from calendar import monthrange
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

from ibexgui.census.colony import Station
from ibexgui.census.importing.cells.dates import When
from ibexgui.census.importing.files.source import file_source
from ibexgui.census.importing.snow.depths import Depths, depths_of
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Problem, Refusal

NEEDED_SHARE = 0.9
"""Of a winter's days. With fewer, its mean is unknown."""
MONTHS = (8, 9, 10, 11, 12, 1, 2, 3, 4, 5, 6, 7)
"""A snow year, which takes its number from its first months."""


@dataclass(frozen=True)
class StationChoices:
    series: int | None = None
    """A place in `StationFile.series`."""
    unit: str | None = None
    first_month: int = 11
    last_month: int = 5
    named_by_end: bool | None = None
    """Whether a winter that the file names by one year ends in that year."""

    @property
    def months(self) -> tuple[int, ...]:
        return MONTHS[MONTHS.index(self.first_month) : MONTHS.index(self.last_month) + 1]


@dataclass(frozen=True)
class StationWinters:
    station: Station
    series: int
    unit: str
    findings: tuple[Problem, ...]


@contextmanager
def _no_collection() -> Iterator[None]:
    """A century of dates holds no garbage, but would set off searches of the whole memory."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class StationFile:
    @_no_collection()
    def __init__(self, path: Path) -> None:
        source = file_source(path)
        self.name = source.name
        self.series = depths_of(source)

    @_no_collection()
    def read(self, choices: StationChoices) -> StationWinters:
        if not choices.months:
            raise Refusal("winter_months_reversed")
        index = self._likeliest() if choices.series is None else choices.series
        depths = self.series[index]
        unit = choices.unit or depths.likely_unit
        findings = []
        if choices.series is None and depths.likelihood < 2:
            findings.append(Problem("column_guessed", header=depths.header, role="snow_cm"))
        if not (choices.unit or depths.unit):
            findings.append(Problem("snow_unit_assumed", header=depths.header, unit=unit))
        values = depths.in_centimetres(unit)
        if depths.year_is_unclear and choices.named_by_end is None:
            raise Refusal("winter_year_unclear")
        if depths.year_is_unclear and choices.named_by_end:
            values = {when._replace(year=when.year - 1): depth for when, depth in values.items()}
        if any(when.month for when in values):
            means, incomplete = winter_means(values, choices.months)
        else:
            means, incomplete = self._yearly(depths, values), ()
            findings.append(Problem("station_is_yearly"))
        if not means:
            raise Refusal("no_complete_winter", header=depths.header, share=NEEDED_SHARE)
        if incomplete:
            findings.append(Problem("winters_incomplete", years=incomplete, share=NEEDED_SHARE))
        station = Station(depths.station or self.name, FrozenMap(means), incomplete)
        return StationWinters(station, index, unit, tuple(findings))

    def _likeliest(self) -> int:
        best = [depths for depths in self.series if depths.likelihood == self.series[0].likelihood]
        if len(best) == 1 and best[0].likelihood:
            return 0
        if len(stations := tuple(dict.fromkeys(depths.station for depths in best))) > 1:
            raise Refusal("several_stations", names=stations[:8])
        raise Refusal("depth_column_unclear", headers=tuple(depths.header for depths in best[:8]))

    @staticmethod
    def _yearly(depths: Depths, values: dict[When, float]) -> dict[int, float]:
        """A table that already holds one mean for each winter."""
        years = [when.year for when, _, _ in depths.cells if when]
        if len(set(years)) < len(years):
            raise Refusal("station_has_no_table")
        return {when.year: depth for when, depth in sorted(values.items())}


def winter_means(
    depths: dict[When, float], months: tuple[int, ...]
) -> tuple[dict[int, float], tuple[int, ...]]:
    """The mean over the known days of each winter, and the winters with too few of them."""
    by_month = defaultdict(list)
    for when, depth in depths.items():
        by_month[when.year, when.month].append(depth)
    # A monthly file dates each mean by its month, or by one same day of it, or by its last day.
    days = {when.day for when in depths}
    is_monthly = all(len(own) == 1 for own in by_month.values()) and (
        len(days) == 1 or min(days) >= 28
    )
    begun = [year - (month < MONTHS[0]) for year, month in by_month if month in months]
    means, incomplete = {}, []
    for winter in range(min(begun, default=1), max(begun, default=0) + 1):
        known: list[float] = []
        length = 0
        for month in months:
            year = winter + (month < MONTHS[0])
            length += (month_days := monthrange(year, month)[1])
            known += by_month.get((year, month), []) * (month_days if is_monthly else 1)
        if len(known) >= NEEDED_SHARE * length:
            means[winter] = fmean(known)
        else:
            incomplete.append(winter)
    return means, tuple(incomplete)


StationReading = StationWinters  # Its released name.
