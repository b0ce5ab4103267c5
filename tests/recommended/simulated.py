"""Colonies with a known truth, simulated apart from the program's models, and their fits."""

from dataclasses import dataclass

import numpy as np

from ibexgui.analysis.recommended import forecaster
from ibexgui.census.colony import Colony
from ibexgui.census.series import series_of
from ibexgui.models.state_space.posterior import fit
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import summarise
from ibexgui.study.settings import Settings
from tests.support import colony_of


@dataclass(frozen=True)
class Simulated:
    colony: Colony
    r: float
    capacity: float
    numbers: np.ndarray

    def fitted(self, seed=1):
        return fit(series_of(self.colony), seed)


def simulate(seed, years=30, *, snow_cost=None, cull_share=0.03, **truth):
    """Logistic growth with yearly luck, runs of years, count error, and a yearly cull.

    `snow_cost` is the log loss at capacity for each metre above the mean. At 0 the colony has a
    snow column that does nothing, and the same counts as with None, which gives no column.
    """
    rng = np.random.default_rng(seed)

    def log_uniform(low, high):
        return np.exp(rng.uniform(np.log(low), np.log(high)))

    drawn = {
        "r": log_uniform(0.05, 0.3),
        "capacity": log_uniform(300, 5000),
        "start": log_uniform(0.03, 1.2),
        "luck": rng.uniform(0.02, 0.08),
        "count_error": rng.uniform(0.03, 0.12),
        "runs_of_years": rng.uniform(0, 0.05),
    }
    r, capacity, start, luck, count_error, runs = (drawn | truth).values()
    snow_m = rng.gamma(6, 0.2, years)
    number, numbers, counts, culls = start * capacity, [], [], []
    conditions = rng.normal(0, runs)
    for depth in snow_m:
        numbers.append(number)
        counts.append(round(number * np.exp(rng.normal(0, count_error))))
        culls.append(round(counts[-1] * rng.uniform(0, 2 * cull_share)))
        left = number - culls[-1]
        winter = (snow_cost or 0) * (depth - 1.2) * left / capacity
        growth = r * (1 - left / capacity) - winter + conditions + rng.normal(0, luck)
        number = left * np.exp(growth)
        conditions = 0.7 * conditions + rng.normal(0, runs * np.sqrt(1 - 0.7**2))
    snow = {} if snow_cost is None else {"snow_cm": 100 * snow_m}
    return Simulated(colony_of(counts, culled=culls, **snow), r, capacity, np.array(numbers))


def coverage(seeds, **truths):
    """How often the 90% intervals held r, K and the true numbers."""
    held = {"r": [], "K": [], "the true numbers": [], "the last true number": []}
    for seed in seeds:
        truth = simulate(seed, **truths)
        found = truth.fitted(seed)
        held["r"].append(found.growth_rate.low <= truth.r <= found.growth_rate.high)
        held["K"].append(found.capacity.low <= truth.capacity <= found.capacity.high)
        low, _, high = found.true_numbers
        inside = (low <= truth.numbers) & (truth.numbers <= high)
        held["the true numbers"].append(inside.mean())
        held["the last true number"].append(inside[-1])
    return {name: float(np.mean(values)) for name, values in held.items()}


def project(colony, seed=1998, *, conditions=None, years=10, runs=10_000):
    model = forecaster("auto", series_of(colony), Settings(seed=seed))
    runs = run_years(model, conditions or Conditions(), years=years, runs=runs, seed=seed)
    return summarise(runs, model.series)
