"""The size of the yearly shock, read from the scatter of production about the paper's line."""

from dataclasses import dataclass

import numpy as np

from ibexgui.census.series import Series
from ibexgui.models.capacity import production_of
from ibexgui.models.life_cycle.demography import stable_ages
from ibexgui.models.life_cycle.one_year import Outlook
from ibexgui.models.life_cycle.schedule import Schedule

FEWEST_WINTERS = 8
"""With fewer known winters, a slope on snow would mostly be chance."""
MOST_NOISE = 0.25
"""Good years cannot make up for larger shocks, which would hold the colony below its capacity."""


@dataclass(frozen=True)
class Scatter:
    """Standard deviations of a year's production."""

    total: float
    chance: float
    """What chance births and deaths explain."""
    noise: float
    """What neither they nor the snow explain, up to `MOST_NOISE`."""
    snow_effect: float = 0.0
    """Change in growth for a metre more snow; never positive."""


def scatter_of(
    series: Series, r: float, capacity: float, schedule: Schedule, females_per_male: float
) -> Scatter:
    points = production_of(series)
    residuals = points.rate - r * (1 - points.count / capacity)
    # Production over a gap is a mean of several years, and varies less than one year's.
    total = float((residuals**2 * points.span).sum() / max(len(residuals) - 1, 1))

    rates, ages = schedule.settled_at(points.count / capacity), schedule.ages
    animals = (
        stable_ages(rates, ages=ages).reshape(len(ages.cells), -1)
        * points.count
        / series.share_seen
    )
    chance = float(Outlook.of(animals, rates, females_per_male, ages).chance_variance().mean())

    snow = series.snow_m[points.years - series.first_year]
    known = np.isfinite(snow) & (points.span == 1)
    slope = from_snow = 0.0
    if known.sum() >= FEWEST_WINTERS and np.ptp(snow[known]) > 0:
        slope = min(float(np.polyfit(snow[known], residuals[known], 1)[0]), 0.0)
        from_snow = slope**2 * float(snow[known].var(ddof=1))
    noise = max(total - chance - from_snow, 0.0)
    return Scatter(total**0.5, chance**0.5, min(noise**0.5, MOST_NOISE), slope)
