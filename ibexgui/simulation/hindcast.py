"""Runs from a past count under the winters and culls that followed, against the later counts."""

from dataclasses import dataclass, replace

import numpy as np

from ibexgui import limits, progress
from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import Group
from ibexgui.census.series import Series
from ibexgui.problems import Refusal
from ibexgui.simulation.dynamics import Forecaster, Herd, Streams
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import Projection, Quantiles, summarise
from ibexgui.simulation.regression_runs import RegressionForecaster

RUNS = 2_000


@dataclass(frozen=True, eq=False)
class Replay:
    """By year after the split, in counted animals. Years without a count are not scored."""

    years: Ints
    observed: Floats
    reference: Floats
    quantiles: Quantiles
    parameters_only: bool = False
    """The bands leave out the yearly noise."""
    outside_data: float = 0.0

    @property
    def misses(self) -> Floats:
        return self.reference - self.observed

    @property
    def scored(self) -> int:
        return int(np.isfinite(self.misses).sum())

    @property
    def running_rmse(self) -> Floats:
        """The root mean square error up to each year; NaN before the first count."""
        counts = np.isfinite(self.misses).cumsum()
        return np.sqrt(np.nancumsum(self.misses**2) / np.where(counts > 0, counts, np.nan))

    @property
    def rmse(self) -> float:
        return float(self.running_rmse[-1])

    @property
    def bias(self) -> float:
        return float(np.nanmean(self.misses))

    @property
    def relative_rmse(self) -> float:
        """As a share of the mean count."""
        return self.rmse / max(float(self.observed[np.isfinite(self.misses)].mean()), 1.0)

    @property
    def inside(self) -> int:
        """Counts within the 5–95% band."""
        low, high = self.quantiles[5], self.quantiles[95]
        return int(((low <= self.observed) & (self.observed <= high)).sum())


@dataclass(frozen=True, eq=False)
class _Informed(Forecaster):
    """Shows the loop the later winters, which the fitted model must never see."""

    fitted: Forecaster

    @property
    def cells(self) -> tuple[Group, ...]:
        return self.fitted.cells

    def herd(self, runs: int, streams: Streams) -> Herd:
        return self.fitted.herd(runs, streams)


def last_replayed_year(series: Series, split: int) -> int:
    """The last count that follows a known winter; the last of all if no later winter is known."""
    later = [year for year in series.count_years.tolist() if 0 < year - split <= limits.YEARS_AHEAD]
    if not later:
        raise Refusal("too_short_to_replay")
    return max((year for year in later if year - 1 in series.winters_m), default=later[-1])


def replay(fitted: Forecaster, series: Series, *, seed: int, parameters_only: bool) -> Replay:
    """`fitted` knows the counts up to the split; `series` holds them all.

    A regression's reference run uses its unbiased values. Any other model's is its median.
    """
    if not isinstance(fitted, RegressionForecaster):
        runs = _run(fitted, series, seed)
        return _scored(series, runs, runs.total[50])
    parameters_only &= fitted.system.is_resampled
    system = fitted.system.without_noise() if parameters_only else fitted.system
    with progress.portion(0, 0.5):
        runs = _run(replace(fitted, system=system), series, seed)
    with progress.portion(0.5, 1):
        # The mean removes the rounding to whole animals, and stands in for an unknown winter.
        reference = _run(replace(fitted, system=system.reference()), series, seed).mean
    return replace(_scored(series, runs, reference), parameters_only=parameters_only)


def no_change(series: Series, split: int) -> Replay:
    years = np.arange(split + 1, last_replayed_year(series, split) + 1)
    flat = np.full(len(years), series.total[split - series.first_year])
    return Replay(years, series.total[years - series.first_year], flat, {})


def _run(fitted: Forecaster, series: Series, seed: int) -> Projection:
    past = fitted.series
    if past.winters_m:
        past = replace(past, winters_m={**past.winters_m, **series.winters_m})
    years = last_replayed_year(series, past.last_year) - past.last_year
    runs = run_years(_Informed(past, fitted), Conditions(), years=years, runs=RUNS, seed=seed)
    return summarise(runs, past)


def _scored(series: Series, runs: Projection, reference: Floats) -> Replay:
    years = runs.years[1:]
    quantiles = {percent: line[1:] for percent, line in runs.counts.items()}
    observed = series.total[years - series.first_year]
    return Replay(years, observed, reference[1:], quantiles, outside_data=runs.outside_data)
