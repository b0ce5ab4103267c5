"""Which way the recent counts have gone. This describes the past, and forecasts nothing."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import expm1, inf, log, sqrt
from statistics import linear_regression, variance
from typing import NamedTuple

from ibexgui.census.colony import Colony

RECENT_YEARS = 10
FEWEST_COUNTS = 4
SMALLEST_CHANGE = 0.005


@dataclass(frozen=True)
class Trend:
    first_year: int
    last_year: int
    yearly_change: float
    """As a share: the slope of a line through the logarithms of the counts."""
    clear: bool
    """The slope is more than twice its standard error, and large enough to mention."""


class Slope(NamedTuple):
    per_year: float
    error: float
    """The standard error. Infinite through two points, which show no scatter."""


def slope_of(years: Iterable[float], values: Iterable[float]) -> Slope:
    """Of the least-squares line."""
    x, y = [float(year) for year in years], [float(value) for value in values]
    slope = linear_regression(x, y).slope
    scatter = max(variance(y) / variance(x) - slope**2, 0)
    return Slope(slope, sqrt(scatter / (len(x) - 2)) if len(x) > 2 else inf)


def counts_of(colony: Colony, season: str) -> dict[int, float]:
    """The counts of a season that are not excluded, by year."""
    rows = (row for row in colony.rows if row.season == season and not row.excluded)
    totals = {row.year: row.total(colony.scheme) for row in rows}
    return {year: total for year in sorted(totals) if (total := totals[year]) is not None}


def recent_trend(colony: Colony) -> Trend | None:
    """Over the last ten years, or as far back as it takes to find four counts."""
    counts = counts_of(colony, colony.season)
    years = [year for year, count in counts.items() if count > 0]
    # A colony that has died out has no logarithm, and its earlier trend would mislead.
    if len(years) < FEWEST_COUNTS or years[-1] != max(counts):
        return None
    start = min(years[-1] - RECENT_YEARS, years[-FEWEST_COUNTS])
    # Counts made in another way stand at another level, which is no rise or fall.
    start = max([start, *(row.year for row in colony.analysed_rows if row.new_method)])
    years = [year for year in years if year >= start]
    if len(years) < FEWEST_COUNTS:
        return None
    slope, error = slope_of(years, (log(counts[year]) for year in years))
    return Trend(years[0], years[-1], expm1(slope), abs(slope) > max(2 * error, SMALLEST_CHANGE))
