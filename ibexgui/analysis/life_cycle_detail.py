"""What a colony's life cycle implies: its rates by density, its ages, and its observed rates."""

from dataclasses import dataclass

import numpy as np

from ibexgui.analysis.life_cycle import calibration
from ibexgui.analysis.projection import shown_scenario
from ibexgui.arrays import Floats
from ibexgui.models.life_cycle.observed import ObservedRates, observed_rates
from ibexgui.problems import Refusal
from ibexgui.simulation.dynamics import Streams
from ibexgui.simulation.loop import run_years
from ibexgui.study.study import Case

RUNS = 1_000
_DENSITIES = 41
_PYRAMIDS = 4


@dataclass(frozen=True, eq=False)
class RatesByDensity:
    animals: Floats
    """Counted animals entering the winter."""
    middle: Floats
    """(rate, density)"""
    runs: Floats
    """(rate, density, run): runs differ in r and in the carrying capacity."""


def rates_by_density(case: Case) -> RatesByDensity:
    found = calibration(case.series, case.settings)
    reach = max(found.capacity * max(found.schedule.equilibrium() or 1, 1), found.present)
    animals = np.linspace(0, 1.25 * min(reach, 4 * max(found.capacity, found.present)), _DENSITIES)
    drivers = found.model.drivers(RUNS, Streams(case.settings.seed, 0))
    schedule = found.model.schedule_for(drivers.r)
    runs = np.stack([schedule.at(number / drivers.capacity) for number in animals], axis=1)
    return RatesByDensity(animals, found.schedule.at(animals / found.capacity), runs)


def age_pyramids(case: Case) -> dict[int, Floats]:
    """Mean counted animals as (sex, age), in a few years of the scenario in view."""
    series, settings = case.series, case.settings
    scenario = shown_scenario(case)
    shown = series.last_year + np.rint(np.linspace(0, scenario.years, _PYRAMIDS))
    years = run_years(
        calibration(series, settings).model,
        scenario.conditions,
        years=scenario.years,
        runs=min(RUNS, settings.runs),
        seed=settings.seed,
    )
    return {
        now.year: series.share_seen * now.animals.mean(axis=1).reshape(2, -1)
        for now in years
        if now.year in shown
    }


def observed(case: Case) -> ObservedRates:
    rates = observed_rates(case.series, case.settings.life_cycle.observed_years)
    if rates is None:
        raise Refusal("observed_rates_need_classes")
    return rates
