"""Each class simulated alone, with the other classes as they were counted."""

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.series import Series
from ibexgui.models.regression.candidates import Rate
from ibexgui.models.regression.equations import Equation, System
from ibexgui.models.regression.rates import (
    FEMALES,
    KIDS,
    MALES,
    YEARLINGS,
    adults_to_be,
    class_winterers,
)
from ibexgui.simulation.hindcast import RUNS, Replay, last_replayed_year
from ibexgui.simulation.projection import by_percent, quantiles_of
from ibexgui.simulation.regression_runs import MOST_ANIMALS, rate_from

_MADE_BY = {KIDS: Rate.WEANING, YEARLINGS: Rate.KIDS, FEMALES: Rate.FEMALES, MALES: Rate.MALES}


def replay_classes(
    system: System, series: Series, split: int, *, seed: int, parameters_only: bool
) -> dict[str, Replay]:
    """By class name. After a year without classes or snow, adults start again from a count."""
    years = np.arange(split + 1, last_replayed_year(series, split) + 1)
    fixed, rng = system.reference(), np.random.default_rng(seed)
    parameters_only &= system.is_resampled
    system = system.without_noise() if parameters_only else system
    replays = {}
    for index, name in enumerate(series.scheme.classes):
        rate = _MADE_BY[index]
        runs = _follow(system.equations[rate], index, series, years, RUNS, rng)
        replays[name] = Replay(
            years,
            series.classes[index, years - series.first_year],
            _follow(fixed.equations[rate], index, series, years, 1, rng)[:, 0],
            by_percent(map(quantiles_of, runs)),
            parameters_only,
        )
    return replays


def _follow(
    equation: Equation, index: int, series: Series, years: Ints, runs: int, rng: np.random.Generator
) -> Floats:
    """One class's numbers as (year, run)."""
    values = equation.draws[np.arange(runs) % len(equation.draws)]
    winterers = class_winterers(series)
    numbers = [np.full(runs, np.nan)]
    for before in years - 1 - series.first_year:
        classes = np.repeat(winterers[:, before, None], runs, axis=1)
        if index in (FEMALES, MALES):
            simulated = np.maximum(numbers[-1] - series.removed_by_class[index, before], 0)
            classes[index] = np.where(np.isfinite(simulated), simulated, classes[index])
            source = adults_to_be(index, classes)
        else:
            source = classes[KIDS] if index == YEARLINGS else series.classes[FEMALES, before + 1]
        snow_m = np.full(runs, series.snow_m[before])
        log_rate = (equation.design_for(classes, snow_m) * values).sum(axis=1)
        if equation.candidate.uses_snow:
            log_rate[np.isnan(snow_m)] = np.nan
        noise = equation.residual_sd * rng.standard_normal(runs)
        numbers.append(np.minimum(source * rate_from(log_rate + noise), MOST_ANIMALS))
    return np.array(numbers[1:])
