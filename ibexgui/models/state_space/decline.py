"""Spots a lasting decline. Kept for programs that call it: ours shows the `falling` signal."""

import math

import numpy as np

from ibexgui.census.series import Series
from ibexgui.census.trend import slope_of
from ibexgui.problems import Problem

YEARS = 15
RECENT_COUNTS = 5
FEWEST_COUNTS = 7
NOTABLE_FALL = 0.25
STANDARD_ERRORS = 3
"""More than the usual two, since successive counts are not independent."""


def lasting_decline(series: Series) -> Problem | None:
    series = series.between(series.last_year - YEARS, None)
    counted = series.total > 0
    if counted.sum() < FEWEST_COUNTS:
        return None
    years = series.years[counted]
    sizes = np.interp(series.years, years, series.total[counted])
    left = np.maximum(1 - series.removed / sizes, 0.1)
    # The path that the counts would have taken at the same growth, had nothing been removed.
    unculled = (np.log(sizes) - np.append(0, np.log(left).cumsum()[:-1]))[counted]
    slope, error = slope_of(years, unculled)
    recent_slope = slope_of(years[-RECENT_COUNTS:], unculled[-RECENT_COUNTS:]).per_year
    is_large = slope * (years[-1] - years[0]) < math.log(1 - NOTABLE_FALL)
    is_clear = slope < -STANDARD_ERRORS * error
    if is_large and is_clear and recent_slope < -slope:
        return Problem("lasting_decline", rate=-math.expm1(slope), year=int(years[0]))
    return None
