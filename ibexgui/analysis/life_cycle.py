"""The life cycle of a colony: on the recommended fit, on the paper's fixed r, or on known truth."""

from dataclasses import dataclass, fields, replace
from functools import lru_cache, partial

import numpy as np

from ibexgui import progress
from ibexgui.analysis.capacity import capacity, lacking_counts
from ibexgui.analysis.recommended import posterior
from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.census.species import IBEX, Species
from ibexgui.models.capacity import capacity_of, production_of
from ibexgui.models.life_cycle.demography import yearly_growth
from ibexgui.models.life_cycle.fit import Assumptions, assumed_rates, fit_schedule
from ibexgui.models.life_cycle.ratios import CountedRatios, counted_ratios
from ibexgui.models.life_cycle.scatter import MOST_NOISE, Scatter, scatter_of
from ibexgui.models.life_cycle.schedule import Schedule, Schedules
from ibexgui.models.state_space.parameters import growth_range
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.life_cycle.drivers import KnownDrivers, Truth
from ibexgui.simulation.life_cycle.fitted import FittedLifeCycle
from ibexgui.simulation.life_cycle.herd import LifeCycle
from ibexgui.simulation.life_cycle.start import last_class_count
from ibexgui.simulation.state_space_runs import Drivers
from ibexgui.simulation.winters import Winters
from ibexgui.study.settings import Settings
from ibexgui.study.settings.life_cycle import LifeCycleSettings

_GRID_POINTS = 7


@dataclass(frozen=True, eq=False)
class Calibration:
    """A colony's life cycle, with the rates of its middle run."""

    model: LifeCycle
    r: float
    """The logarithm of the growth asked of an empty range."""
    capacity: float
    fitted: Schedule
    schedule: Schedule
    """`fitted`, with the rates that the user set."""
    counted: CountedRatios | None
    limit_known: bool = True
    scatter: Scatter | None = None
    """With the paper's fixed r only."""

    @property
    def present(self) -> float:
        """The counted animals that entered the last winter."""
        return float(self.model.series.entering_winter[-1])

    @property
    def present_rates(self) -> Floats:
        return self.schedule.at(self.present / self.capacity)


def obstacle(key: str, series: Series, settings: Settings) -> Problem | None:
    if problem := lacking_counts(series):
        return problem
    chosen = settings.life_cycle
    if chosen.fixed_r and not (chosen.capacity or capacity_of(production_of(series), chosen.r)):
        return Problem("fixed_r_needs_capacity", r=chosen.r)
    return None


def forecaster(key: str, series: Series, settings: Settings) -> LifeCycle:
    return calibration(series, settings).model


def default_forecaster(series: Series, settings: Settings) -> LifeCycle:
    """The life cycle on the recommended fit, even where the user chose the paper's fixed r."""
    default = replace(settings.life_cycle, fixed_r=False)
    return calibration(series, replace(settings, life_cycle=default)).model


def known_forecaster(
    series: Series, truth: Truth, chosen: LifeCycleSettings | None = None
) -> LifeCycle:
    """A life cycle that nothing is estimated for.

    `series` gives only the starting year and classes, the winters, and how the colony is counted.
    """
    chosen = chosen or LifeCycleSettings()
    fitted = fit_schedule(
        float(np.exp(truth.r)),
        assumptions_of(chosen, series.species),
        ages=series.species.ages.in_steps,
    )
    return _on_truth(series, truth, _with_set_rates(fitted, chosen), chosen)


def calibration(series: Series, settings: Settings) -> Calibration:
    return _calibration(series, settings.life_cycle, settings.seed)


@lru_cache(maxsize=16)
def _calibration(series: Series, chosen: LifeCycleSettings, seed: int) -> Calibration:
    settings = Settings(seed=seed, life_cycle=chosen)
    if problem := obstacle("life-cycle", series, settings):
        raise Refusal.of(problem)
    found = _on_fixed_r(series, settings) if chosen.fixed_r else _on_recommended(series, settings)
    notes = (*found.model.notes, *_cautions(series, chosen))
    return replace(found, model=replace(found.model, notes=notes))


def _on_recommended(series: Series, settings: Settings) -> Calibration:
    chosen, fit = settings.life_cycle, posterior(series, settings.seed)
    r, middle_capacity = fit.growth_rate.middle, fit.capacity.middle
    counted = counted_ratios(series, middle_capacity, series.species.ages)
    schedules = _schedules(assumptions_of(chosen, series.species), counted, series.species)

    def schedule_for(run_r: Floats | float) -> Schedule:
        return _with_set_rates(schedules.for_r(run_r), chosen)

    model = FittedLifeCycle(
        series,
        partial(Drivers, fit),
        schedule_for,
        chosen.females_per_male,
        fit.uses_snow,
        fit.cautions,
        fitted_for=None if chosen.sets_rates else schedule_for,
    )
    return Calibration(
        model, r, middle_capacity, schedules.for_r(r), schedule_for(r), counted, fit.limit_seen
    )


def _on_fixed_r(series: Series, settings: Settings) -> Calibration:
    chosen, found = settings.life_cycle, capacity(series, settings)
    assert found.used
    ages = series.species.ages.in_steps
    counted = counted_ratios(series, found.used, ages)
    fitted = fit_schedule(1 + chosen.r, assumptions_of(chosen, series.species), counted, ages=ages)
    scatter = scatter_of(series, chosen.r, found.used, fitted, chosen.females_per_male)
    # Snow is measured from the winters that projections meet, or it would move the mean off K.
    usual_winters = [series.winters_m[year] for year in Winters().period(series)]
    truth = Truth(
        r=float(np.log1p(chosen.r)),
        capacity=found.used,
        start=float(series.total[-1]),
        noise=scatter.noise,
        snow_effect=scatter.snow_effect,
        mean_snow_m=float(np.mean(usual_winters or [0.0])),
    )
    schedule = _with_set_rates(fitted, chosen)
    notes = (*found.cautions, Problem("fixed_r_is_taken_as_certain", r=chosen.r))
    if scatter.noise == MOST_NOISE:
        notes += (Problem("scatter_beyond_the_life_cycle", scatter=scatter.total),)
    model = replace(_on_truth(series, truth, schedule, chosen), notes=notes)
    return Calibration(model, truth.r, found.used, fitted, schedule, counted, scatter=scatter)


def _on_truth(
    series: Series, truth: Truth, schedule: Schedule, chosen: LifeCycleSettings
) -> LifeCycle:
    drivers = partial(KnownDrivers, truth)
    return LifeCycle(
        series, drivers, lambda r: schedule, chosen.females_per_male, bool(truth.snow_effect)
    )


def _schedules(
    assumptions: Assumptions, counted: CountedRatios | None, species: Species
) -> Schedules:
    reachable = float(
        np.log(yearly_growth(np.array([a.highest for a in assumptions]), species.ages))
    )
    low, high = growth_range(species)
    grid = np.linspace(min(low, reachable), min(high, reachable), _GRID_POINTS)
    fits = []
    for growth in np.exp(grid).tolist():
        progress.report()
        fits.append(fit_schedule(growth, assumptions, counted, ages=species.ages))
    at_zero, at_capacity = np.array([(fit.at_zero, fit.at_capacity) for fit in fits]).transpose(
        1, 2, 0
    )
    return Schedules(grid, Schedule(at_zero, at_capacity, species.ages))


def assumptions_of(chosen: LifeCycleSettings, species: Species = IBEX) -> Assumptions:
    """The species' assumptions, with those that the user changed."""
    assumptions = []
    for default, rate in zip(assumed_rates(species), chosen.rates, strict=True):
        typed = (rate.assumed_at_zero, rate.assumed_at_capacity, rate.spread, rate.highest)
        changes = zip((f.name for f in fields(default)), typed, strict=True)
        assumptions.append(replace(default, **{k: v for k, v in changes if v is not None}))
    return tuple(assumptions)


def _with_set_rates(fitted: Schedule, chosen: LifeCycleSettings) -> Schedule:
    at_zero, at_capacity = fitted.at_zero.copy(), fitted.at_capacity.copy()
    for index, rate in enumerate(chosen.rates):
        if rate.at_zero is not None:
            at_zero[index] = rate.at_zero
        if rate.at_capacity is not None:
            at_capacity[index] = rate.at_capacity
    return Schedule(at_zero, at_capacity, fitted.ages)


def _cautions(series: Series, chosen: LifeCycleSettings) -> list[Problem]:
    cautions = []
    if chosen.sets_rates:
        cautions.append(Problem("rates_set_by_hand"))
    if (year := last_class_count(series)) is None:
        cautions.append(Problem("classes_assumed"))
    elif year < series.last_year:
        cautions.append(Problem("classes_from_earlier_count", year=year))
    return cautions
