"""How a model would have forecast a colony's own past, against "no change"."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.dynamics import Forecaster
from ibexgui.simulation.loop import BLOCK_RUNS, Conditions, run_years
from ibexgui.simulation.projection import PERCENTS, quantiles_of

FEWEST_COUNTS = 15
"""An origin has this many counts behind it, its own included."""
YEARS_AHEAD = 5
SMALLEST = 0.5
"""Zero has no logarithm, so counts and forecasts below half an animal are scored as that."""
_LEVELS = np.array(PERCENTS) / 100


@dataclass(frozen=True, eq=False)
class Forecast:
    origin: int
    year: int
    observed: float
    quantiles: Floats
    """Of the count, at `PERCENTS`."""
    no_change: Floats

    @property
    def held(self) -> bool:
        return bool(self.quantiles[0] <= self.observed <= self.quantiles[-1])

    @property
    def fell_below(self) -> bool:
        return bool(self.observed < self.quantiles[0])

    @property
    def rose_above(self) -> bool:
        return bool(self.observed > self.quantiles[-1])


@dataclass(frozen=True, eq=False)
class Backtest:
    forecasts: tuple[Forecast, ...]
    refused: tuple[int, ...] = ()
    """Origins at which the model could not be fitted."""

    @property
    def origins(self) -> list[int]:
        return sorted({forecast.origin for forecast in self.forecasts})

    @property
    def error(self) -> float:
        """The pinball loss, with that of "no change" as 1. NaN where "no change" is exact."""
        model = sum(pinball_loss(f.quantiles, f.observed) for f in self.forecasts)
        no_change = sum(pinball_loss(f.no_change, f.observed) for f in self.forecasts)
        return model / no_change if no_change > 1e-9 else np.nan

    @property
    def coverage(self) -> float:
        """The share of the counts that fell inside their 90% band."""
        return sum(forecast.held for forecast in self.forecasts) / len(self.forecasts)

    @property
    def below(self) -> float:
        """The share of the counts under their band: the misses that make a cull too heavy."""
        return float(np.mean([f.fell_below for f in self.forecasts]))

    @property
    def above(self) -> float:
        return float(np.mean([f.rose_above for f in self.forecasts]))

    def by_years_ahead(self) -> dict[int, "Backtest"]:
        spans = sorted({f.year - f.origin for f in self.forecasts})
        return {
            span: Backtest(tuple(f for f in self.forecasts if f.year - f.origin == span))
            for span in spans
        }


def pinball_loss(quantiles: Floats, observed: float) -> float:
    gap = np.log(max(observed, SMALLEST) / np.maximum(quantiles, SMALLEST))
    return float(np.maximum(_LEVELS * gap, (_LEVELS - 1) * gap).mean())


def no_change(past: Series, years_ahead: int) -> Floats:
    """The last count, spread as the colony's past changes suggest."""
    from scipy.special import stdtrit

    seen = past.total > 0
    changes = np.diff(np.log(past.total[seen])) / np.sqrt(np.diff(past.years[seen]))
    if not len(changes):
        return np.full(len(PERCENTS), past.total[-1])
    spread = np.sqrt(years_ahead * np.mean(changes**2))
    return past.total[-1] * np.exp(spread * stdtrit(len(changes), _LEVELS))


def _origins(series: Series) -> list[int]:
    """The years with enough counts behind them, and one to forecast."""
    years = series.count_years[FEWEST_COUNTS - 1 :]
    return years[:-1][np.diff(years) <= YEARS_AHEAD].tolist()


def obstacle(series: Series) -> Problem | None:
    if len(series.count_years) <= FEWEST_COUNTS:
        counts = len(series.count_years)
        return Problem("too_few_counts_to_backtest", counts=counts, needed=FEWEST_COUNTS + 1)
    if not _origins(series):
        return Problem("counts_too_far_apart_to_backtest", years=YEARS_AHEAD)
    return None


def run_backtest(series: Series, fit: Callable[[Series], Forecaster], seed: int) -> Backtest:
    """`fit` sees only what was known at each origin."""
    if problem := obstacle(series):
        raise Refusal.of(problem)
    refused: list[int] = []

    def attempt(origin: int) -> list[Forecast]:
        try:
            return _forecasts(series, origin, fit, seed)
        except Refusal:
            refused.append(origin)
            return []

    forecasts = tuple(f for made in progress.each(_origins(series), attempt) for f in made)
    if not forecasts:
        raise Refusal("model_never_fitted_in_backtest")
    return Backtest(forecasts, tuple(refused))


def _forecasts(
    series: Series, origin: int, fit: Callable[[Series], Forecaster], seed: int
) -> list[Forecast]:
    past = series.known_at(origin)
    later = series.total[origin - series.first_year + 1 :][:YEARS_AHEAD]
    with progress.portion(0, 0.5):
        forecaster = fit(past)
    with progress.portion(0.5, 1):
        _, *years = run_years(
            forecaster, Conditions(), years=len(later), runs=BLOCK_RUNS, seed=seed
        )
    return [
        Forecast(
            origin, now.year, count, quantiles_of(now.count), no_change(past, now.year - origin)
        )
        for now, count in zip(years, later.tolist(), strict=True)
        if np.isfinite(count)
    ]
