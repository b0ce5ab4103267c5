"""Fitting the eight parameters to the logistic curve of R0, the paper's equation 11.

The curve alone leaves them undetermined, so they are also pulled toward assumed rates and toward
the colony's own kids and young per female.
"""

from collections.abc import Callable
from dataclasses import astuple, dataclass
from functools import lru_cache

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.life_cycle.ages import RATES, SPECIES
from ibexgui.models.life_cycle.demography import REPLACEMENT, lifetime_kids, renewal, yearly_growth
from ibexgui.models.life_cycle.ratios import CountedRatios
from ibexgui.models.life_cycle.schedule import Schedule
from ibexgui.problems import Refusal

FITTED_CROWDING = np.linspace(0, 1, 8)
LOWEST_RATE = 0.01
_CURVE_SPREAD = 0.02
"""How far ln R0 may stray from the curve at the cost of one spread of a rate."""
_BELOW_HIGHEST = 1e-4
"""Growth is kept this far under what the highest rates give, where the search could not move."""
_STEP = 1e-6


@dataclass(frozen=True)
class Assumption:
    at_zero: float
    at_capacity: float
    spread: float
    highest: float


Assumptions = tuple[Assumption, ...]
SPECIES_ASSUMPTIONS: Assumptions = tuple(Assumption(**SPECIES["rates"][name]) for name in RATES)


def logistic_lifetime_kids(at_zero: Floats | float, crowding: Floats) -> Floats:
    """R0 along the paper's curve, (crowding, ...), from R0 = exp(r T) in an empty range."""
    return REPLACEMENT * np.exp(np.multiply.outer(1 - crowding, np.log(at_zero / REPLACEMENT)))


@lru_cache(maxsize=512)
def fit_schedule(
    growth: float,
    assumptions: Assumptions = SPECIES_ASSUMPTIONS,
    counted: CountedRatios | None = None,
    start: tuple[float, ...] | None = None,
) -> Schedule:
    """The rates that grow by `growth` a year in an empty range, or as near as the highest allow.

    At the carrying capacity R0 is exactly 2, and no rate rises with density.
    """
    from scipy.optimize import minimize

    at_zero, at_capacity, spread, highest = np.array([astuple(a) for a in assumptions]).T
    growth = min(growth, float(yearly_growth(highest)) - _BELOW_HIGHEST)
    if growth <= 1:
        raise Refusal("highest_rates_too_low")
    assumed, spread, highest = np.r_[at_zero, at_capacity], np.tile(spread, 2), np.tile(highest, 2)

    def measures(parameters: Floats) -> Floats:
        """The cost and the two gaps that must close, for (parameter, trial) in spreads."""
        empty, full = np.split(parameters * spread[:, np.newaxis], 2)
        cost = ((parameters - (assumed / spread)[:, np.newaxis]) ** 2).sum(axis=0)
        between = empty[:, np.newaxis] + _outer(FITTED_CROWDING, full - empty)
        kids = lifetime_kids(between)
        misfit = np.log(kids / logistic_lifetime_kids(kids[0], FITTED_CROWDING))
        cost += ((misfit / _CURVE_SPREAD) ** 2).mean(axis=0)
        if counted:
            cost += counted.misfit(Schedule(empty, full).settled_at(counted.crowding))
        gaps = np.log(kids[-1] / REPLACEMENT), np.log(renewal(empty, growth))
        return np.array([cost / 100, *gaps])

    value, slope = _with_slopes(measures)
    falling = np.hstack([np.eye(len(RATES)), -np.eye(len(RATES))])
    result = minimize(
        lambda x: value(x)[0],
        np.clip(assumed if start is None else start, LOWEST_RATE, highest) / spread,
        jac=lambda x: slope(x)[0],
        method="SLSQP",
        bounds=np.c_[LOWEST_RATE / spread, highest / spread],
        constraints=[
            {"type": "eq", "fun": lambda x: value(x)[1:], "jac": lambda x: slope(x)[1:]},
            {"type": "ineq", "fun": lambda x: falling @ x, "jac": lambda x: falling},
        ],
        options={"ftol": 1e-11, "maxiter": 300},
    )
    if not np.abs(value(result.x)[1:]).max() < 1e-6:
        raise Refusal("rates_not_fitted")
    empty, full = np.split(np.minimum(result.x * spread, highest), 2)
    return Schedule(empty, np.minimum(full, empty))


def _outer(crowding: Floats, change: Floats) -> Floats:
    return crowding[:, np.newaxis] * change[:, np.newaxis]


def _with_slopes(
    measures: Callable[[Floats], Floats],
) -> tuple[Callable[[Floats], Floats], Callable[[Floats], Floats]]:
    """A function's values and its central differences, from one call on all the trial points."""

    @lru_cache(maxsize=1)
    def around(point: tuple[float, ...]) -> tuple[Floats, Floats]:
        steps = _STEP * np.eye(len(point))
        values = measures(np.array(point)[:, np.newaxis] + np.c_[0 * steps[0], steps, -steps])
        above, below = np.split(values[:, 1:], 2, axis=1)
        return values[:, 0], (above - below) / (2 * _STEP)

    return (lambda x: around(tuple(x))[0].copy()), (lambda x: around(tuple(x))[1].copy())
