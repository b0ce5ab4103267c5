"""Fitting the eight parameters to the logistic curve of R0, the paper's equation 11.

The curve alone leaves them undetermined, so they are also pulled toward assumed rates and toward
the colony's own kids and young per female.
"""

from collections.abc import Callable
from dataclasses import astuple, dataclass
from functools import lru_cache

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import IBEX, Ages, Species
from ibexgui.models.life_cycle.ages import PAPER_AGES, RATES
from ibexgui.models.life_cycle.demography import REPLACEMENT, lifetime_kids, renewal, yearly_growth
from ibexgui.models.life_cycle.ratios import CountedRatios
from ibexgui.models.life_cycle.schedule import Schedule
from ibexgui.problems import Refusal

FITTED_CROWDING = np.linspace(0, 1, 8)
LOWEST_RATE = 0.01
_CURVE_SPREAD = 0.04
"""How far ln R0 may stray from a point of the curve at the cost of one spread of a rate."""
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


def assumed_rates(species: Species) -> Assumptions:
    return tuple(Assumption(**species.life_cycle["rates"][name]) for name in RATES)


IBEX_RATES = assumed_rates(IBEX)


def logistic_lifetime_kids(at_zero: Floats | float, crowding: Floats) -> Floats:
    """R0 along the paper's curve, (crowding, ...), from R0 = exp(r T) in an empty range."""
    return REPLACEMENT * np.exp(np.multiply.outer(1 - crowding, np.log(at_zero / REPLACEMENT)))


@lru_cache(maxsize=512)
def fit_schedule(
    growth: float,
    assumptions: Assumptions = IBEX_RATES,
    counted: CountedRatios | None = None,
    start: tuple[float, ...] | None = None,
    ages: Ages = PAPER_AGES,
) -> Schedule:
    """The rates that grow by `growth` a year in an empty range, or as near as the highest allow.

    At the carrying capacity R0 is exactly 2, and no rate rises with density.
    """
    at_zero, at_capacity, spread, highest = np.array([astuple(a) for a in assumptions]).T
    growth = min(growth, float(yearly_growth(highest, ages)) - _BELOW_HIGHEST)
    if growth <= 1:
        raise Refusal("highest_rates_too_low")
    assumed, spread, highest = np.r_[at_zero, at_capacity], np.tile(spread, 2), np.tile(highest, 2)

    def measures(parameters: Floats) -> Floats:
        """The cost and the two gaps that must close, for (parameter, trial) in spreads."""
        empty, full = np.split(parameters * spread[:, np.newaxis], 2)
        cost = ((parameters - (assumed / spread)[:, np.newaxis]) ** 2).sum(axis=0)
        between = (
            empty[:, np.newaxis] + FITTED_CROWDING[:, np.newaxis] * (full - empty)[:, np.newaxis]
        )
        kids = lifetime_kids(between, ages)
        misfit = np.log(kids / logistic_lifetime_kids(kids[0], FITTED_CROWDING))
        cost += ((misfit / _CURVE_SPREAD) ** 2).sum(axis=0)
        if counted:
            cost += counted.misfit(Schedule(empty, full, ages).settled_at(counted.crowding))
        gaps = np.log(kids[-1] / REPLACEMENT), np.log(renewal(empty, growth, ages))
        return np.array([cost, *gaps])

    # The search is only reliable from a point that meets the constraints.
    empty, full = np.split(np.array(assumed if start is None else start), 2)
    empty = _balanced(empty, highest[: len(RATES)], lambda rates: renewal(rates, growth, ages))
    full = _balanced(full, empty, lambda rates: lifetime_kids(rates, ages) / REPLACEMENT)
    bounds = np.c_[LOWEST_RATE / spread, highest / spread]
    best = _minimum(measures, np.r_[empty, full] / spread, bounds)
    empty, full = np.split(np.minimum(best * spread, highest), 2)
    return Schedule(empty, np.minimum(full, empty), ages)


def _balanced(rates: Floats, highest: Floats, balance: Callable[[Floats], Floats]) -> Floats:
    """`rates`, moved straight toward the lowest or the highest until `balance` is 1."""
    from scipy.optimize import brentq

    rates = np.clip(rates, LOWEST_RATE, highest)
    way = (highest if balance(rates) < 1 else LOWEST_RATE) - rates
    return rates + way * brentq(lambda part: balance(rates + part * way) - 1, 0, 1, xtol=1e-8)


def _minimum(measures: Callable[[Floats], Floats], first: Floats, bounds: Floats) -> Floats:
    """Of the first measure, with the others at zero and no rate rising with density."""
    from scipy.optimize import minimize

    value, slope = _with_slopes(measures)
    falling = np.hstack([np.eye(len(RATES)), -np.eye(len(RATES))])
    # The search stalls on a cost that dwarfs the constraints.
    scale = 100 + value(first)[0]
    best: Floats = minimize(
        lambda x: value(x)[0] / scale,
        first,
        jac=lambda x: slope(x)[0] / scale,
        method="SLSQP",
        bounds=bounds,
        constraints=[
            {"type": "eq", "fun": lambda x: value(x)[1:], "jac": lambda x: slope(x)[1:]},
            {"type": "ineq", "fun": lambda x: falling @ x, "jac": lambda x: falling},
        ],
        options={"ftol": 1e-11, "maxiter": 200},
    ).x
    if not np.abs(value(best)[1:]).max() < 1e-6:
        raise Refusal("rates_not_fitted")
    return best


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
