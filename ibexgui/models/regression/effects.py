"""What an equation says in numbers that need no statistics."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.regression.candidates import Candidate
from ibexgui.models.regression.equations import Equation, Range
from ibexgui.models.regression.fitting import Threshold
from ibexgui.models.regression.ranking import Ranking
from ibexgui.models.regression.rates import Observations

CLEAR_SHARE = 0.95
CLEAR_LEAD = 4.0
"""An effect is clear when that share of the resamples agree on its sign, and every candidate
without it lies this far behind in AICc: resamples alone cannot doubt the choice of terms."""
LEVEL_REACH = 1.25
"""How far beyond the densities seen a colony's level is looked for."""
FAR_ABOVE = 5.0
CURVE_POINTS = 60


@dataclass(frozen=True)
class Effects:
    """Rates, not their logarithms. Without snow, its depths are NaN and its rates equal."""

    usual_snow_m: float
    hard_snow_m: float
    after_usual: float
    after_hard: float
    """Both at mean density."""
    few: float
    many: float
    """The quartiles of density: further out, hard winters may never have been seen."""
    when_few: float
    when_many: float
    """Both over the winters seen."""
    snow_harms: bool
    crowding_harms: bool
    worse_together: bool


@dataclass(frozen=True)
class Level:
    """The density at which the total neither grows nor shrinks, with its 5–95% range."""

    animals: float
    low: float
    high: float
    """Infinite when more than one resample in 20 finds no level."""


@dataclass(frozen=True, eq=False)
class OneStep:
    """Each year's rate as seen and as the equation gives it, both as logarithms."""

    seen: Observations
    mean: Floats
    low: Floats
    high: Floats
    """5% and 95% over the resamples: parameter uncertainty only."""

    @property
    def inside(self) -> int:
        return int(((self.low <= self.seen.log_rate) & (self.seen.log_rate <= self.high)).sum())

    @property
    def miss(self) -> float:
        """The root mean square of the relative errors."""
        return _relative_rms(self.mean - self.seen.log_rate)

    @property
    def constant_miss(self) -> float:
        """The same for a rate that never varies."""
        return _relative_rms(self.seen.log_rate.mean() - self.seen.log_rate)

    @property
    def worst_year(self) -> int:
        return int(self.seen.years[np.abs(self.mean - self.seen.log_rate).argmax()])


def effects_of(equation: Equation, ranked: Ranking) -> Effects:
    seen = ranked.seen
    density, snow_m = seen.density(equation.candidate.density), seen.snow_m
    usual, hard = _typical_winters(seen, equation.threshold.metres)
    few, many = np.quantile(density, [0.25, 0.75]).tolist()
    # (few, mean, many) by (usual, hard)
    grid = equation.design(np.array([[few], [density.mean()], [many]]), np.array([usual, hard]))
    over_winters = equation.design(np.array([[few], [many]]), snow_m).mean(axis=1)
    snow_costs = grid[:, 1] - grid[:, 0]

    def harms(contrast: Floats, has_feature: Callable[[Candidate], bool]) -> bool:
        agreeing = float((equation.draws @ contrast < -1e-9).mean())
        return agreeing >= CLEAR_SHARE and ranked.lead_of(has_feature) >= CLEAR_LEAD

    after_usual, after_hard = np.exp(grid[1] @ equation.fit).tolist()
    when_few, when_many = np.exp(over_winters @ equation.fit).tolist()
    return Effects(
        usual_snow_m=usual,
        hard_snow_m=hard,
        after_usual=after_usual,
        after_hard=after_hard,
        few=few,
        many=many,
        when_few=when_few,
        when_many=when_many,
        snow_harms=harms(snow_costs[1], lambda each: each.uses_snow),
        crowding_harms=harms(over_winters[1] - over_winters[0], lambda each: each.uses_density),
        worse_together=harms(snow_costs[2] - snow_costs[0], lambda each: each.has_interaction),
    )


def level_of(equation: Equation, seen: Observations) -> Level | None:
    """Under the winters seen and without culls. None where no level shows near the data."""
    sizes = np.linspace(seen.total.min() / LEVEL_REACH, seen.total.max() * LEVEL_REACH, 400)
    design = equation.design(sizes[:, None], seen.snow_m).mean(axis=1)
    growth = np.vstack([equation.fit, equation.draws]) @ design.T
    stops = (growth[:, :-1] > 0) & (growth[:, 1:] <= 0)
    beyond = np.where(growth[:, -1] > 0, np.inf, 0.0)
    levels = np.where(stops.any(axis=1), sizes[1:][stops.argmax(axis=1)], beyond)
    if not stops[0].any():
        return None
    low, high = np.quantile(levels[1:], [0.05, 0.95], method="nearest").tolist()
    return Level(float(levels[0]), low, high)


def runs_away(equation: Equation, seen: Observations) -> bool:
    """Whether the total, once far above any count, would still grow in the winters seen."""
    far = np.full(seen.n, FAR_ABOVE * seen.total.max())
    return bool((equation.design(far, seen.snow_m) @ equation.fit).mean() > 0)


def against_snow(
    candidate: Candidate, values: Floats, threshold: Threshold, density: float, depths: Range
) -> tuple[Floats, Floats]:
    """Depths and the rate at each. A NaN breaks the curve at the threshold."""
    snow_m = np.linspace(*depths, CURVE_POINTS)
    if candidate.has_regimes and depths[0] < (cut := threshold.metres) <= depths[1]:
        below, above = snow_m[snow_m < cut], snow_m[snow_m > cut]
        snow_m = np.concatenate([below, [np.nextafter(cut, 0), np.nan, cut], above])
    design = candidate.design(np.full_like(snow_m, density), snow_m, threshold.metres)
    return snow_m, np.where(np.isnan(snow_m), np.nan, np.exp(design @ values))


def against_density(equation: Equation, seen: Observations, snow_m: float) -> tuple[Floats, Floats]:
    """Over the densities on which that winter's regime was fitted."""
    density = seen.density(equation.candidate.density)
    if equation.candidate.has_regimes:
        cut = equation.threshold.metres
        density = density[(seen.snow_m >= cut) == (snow_m >= cut)]
    sizes = np.linspace(density.min(), density.max(), CURVE_POINTS)
    return sizes, np.exp(equation.design(sizes, np.full_like(sizes, snow_m)) @ equation.fit)


def one_step(equation: Equation, seen: Observations) -> OneStep:
    design = equation.design(seen.density(equation.candidate.density), seen.snow_m)
    predicted = equation.draws @ design.T
    # The median, since a resample that lacks a far-off year can predict anything for it.
    return OneStep(seen, *np.quantile(predicted, [0.5, 0.05, 0.95], axis=0))


def _typical_winters(seen: Observations, threshold_m: float) -> tuple[float, float]:
    """The mean depth on either side of the threshold; the extremes where a side is empty."""
    if not seen.with_snow:
        return np.nan, np.nan
    below, above = seen.snow_m[seen.snow_m < threshold_m], seen.snow_m[seen.snow_m >= threshold_m]
    return (
        float(below.mean() if len(below) else above.min()),
        float(above.mean() if len(above) else below.max()),
    )


def _relative_rms(log_errors: Floats) -> float:
    return float(np.sqrt(np.mean(np.expm1(log_errors) ** 2)))
