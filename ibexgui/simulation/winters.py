"""The winters that a projection meets."""

from dataclasses import dataclass

import numpy as np

from ibexgui import limits
from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.fields import setting
from ibexgui.problems import Refusal

DEFAULT_PERIOD = 30


@dataclass(frozen=True)
class Winters:
    first_year: int | None = setting(None, *limits.CALENDAR)
    last_year: int | None = setting(None, *limits.CALENDAR)
    """The period that is resampled. Without a first year: its last 30 known winters."""
    trend_cm_per_decade: float = setting(0.0, -100, 100)
    sequence_cm: tuple[float, ...] = ()
    """Replaces the resampling, and repeats when it runs out."""
    hard_years: tuple[int, ...] = ()
    hard_cm: float | None = setting(None, 0, limits.SNOW_CM)
    """Snow of the forced hard winters. Default: the deepest on record."""

    def period(self, series: Series) -> list[int]:
        """The years whose winters are resampled."""
        years = [
            year
            for year in sorted(series.winters_m)
            if (self.first_year or year) <= year <= (self.last_year or year)
        ]
        return years if self.first_year else years[-DEFAULT_PERIOD:]


class WinterSource:
    """Draws each year's snow. A winter that is on record is used as it was."""

    def __init__(self, winters: Winters, series: Series) -> None:
        self._winters = winters
        self._known = series.winters_m
        self._start = series.last_year
        self._pool = np.array([self._known[year] for year in winters.period(series)])
        if self._known and not len(self._pool):
            raise Refusal("no_winters_in_period", first=min(self._known), last=max(self._known))
        self._first_unknown = self._start
        while self._first_unknown in self._known:
            self._first_unknown += 1

    def draw(self, year: int, runs: int, rng: np.random.Generator) -> Floats | None:
        if not self._known:
            return None
        winters = self._winters
        # Drawn even when unused, and by rank, so that all scenarios meet like winters.
        luck = rng.random(runs)
        if year in winters.hard_years:
            hard_cm = winters.hard_cm
            return np.full(runs, max(self._known.values()) if hard_cm is None else hard_cm / 100)
        if year in self._known:
            return np.full(runs, self._known[year])
        if typed := winters.sequence_cm:
            return np.full(runs, typed[(year - self._first_unknown) % len(typed)] / 100)
        drawn: Floats = np.sort(self._pool)[(luck * len(self._pool)).astype(int)]
        return np.maximum(drawn + winters.trend_cm_per_decade / 1000 * (year - self._start), 0.0)
