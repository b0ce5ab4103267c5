"""What the Winters, Model and Check pages show of the density-and-snow models."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ibexgui.analysis import regression
from ibexgui.arrays import Bools, Floats, Ints
from ibexgui.census.trend import slope_of
from ibexgui.fields import changed
from ibexgui.models.regression.candidates import CLASS_RATES, Rate
from ibexgui.models.regression.effects import (
    Effects,
    Level,
    OneStep,
    effects_of,
    level_of,
    one_step,
)
from ibexgui.models.regression.equations import Equation
from ibexgui.models.regression.fitting import Fit, Threshold
from ibexgui.models.regression.ranking import Ranking
from ibexgui.models.regression.rates import observe
from ibexgui.problems import Problem, Refusal
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case

FEWEST_FOR_TREND = 15
CLEAR_TREND = 2.0
"""In standard errors."""


@dataclass(frozen=True, eq=False)
class Detail:
    rankings: Mapping[Rate, Ranking]
    fits: Mapping[Rate, Fit]
    equations: Mapping[Rate, Equation]
    """Both of the chosen candidates. The best stands in for a choice that cannot be fitted."""
    shown: Rate
    cautions: tuple[Problem, ...]
    """About the model that the shown rate belongs to."""

    @property
    def shown_with(self) -> tuple[Rate, ...]:
        """The rates of that model."""
        rates = (Rate.TOTAL,) if self.shown is Rate.TOTAL else CLASS_RATES
        return tuple(rate for rate in rates if rate in self.rankings)

    @property
    def level(self) -> Level | None:
        return level_of(self.equations[Rate.TOTAL], self.rankings[Rate.TOTAL].seen)

    def effects(self, rate: Rate) -> Effects:
        return effects_of(self.equations[rate], self.rankings[rate])

    def one_step(self, rate: Rate) -> OneStep:
        return one_step(self.equations[rate], self.rankings[rate].seen)


@dataclass(frozen=True, eq=False)
class SnowRecord:
    years: Ints
    snow_cm: Floats
    growth: Floats
    """The total's change over each winter, culls aside; NaN where it was not counted."""
    threshold: Threshold

    @property
    def hard(self) -> Bools:
        return self.snow_cm >= round(self.threshold.cm, 6)

    @property
    def counted(self) -> Bools:
        return np.isfinite(self.growth)

    def mean_growth(self, winters: Bools) -> float | None:
        """The geometric mean, which is what compounds."""
        known = self.growth[winters & self.counted]
        return float(np.expm1(np.log1p(known).mean())) if len(known) else None

    @property
    def trend_cm_per_decade(self) -> float | None:
        """None unless it stands out from the scatter."""
        if len(self.years) < FEWEST_FOR_TREND or not np.ptp(self.snow_cm):
            return None
        slope, error = slope_of(self.years, self.snow_cm)
        return 10 * slope if abs(slope) > CLEAR_TREND * error else None


def shown_rate(case: Case) -> Rate:
    """The user's choice, else the first of the chosen model's rates, as the counts allow."""
    settings = case.settings.regression
    wanted = filter(None, (settings.shown_rate, *regression.RATES.get(case.settings.model, ())))
    usable = (rate for rate in wanted if not regression.rate_obstacle(case.series, rate, settings))
    return next(usable, Rate.TOTAL)


def detail(case: Case) -> Detail:
    series, settings = case.series, case.settings
    rankings = regression.rankings(series, settings.regression)
    shown = shown_rate(case)
    fits: dict[Rate, Fit] = {}
    equations: dict[Rate, Equation] = {}
    cautions: list[Problem] = []
    for rates in regression.RATES.values():
        if not (ranked := [rankings[rate] for rate in rates if rate in rankings]):
            continue
        unfit, usable = _without_unfit_choices(ranked, settings)
        system = regression.chosen_system(ranked, usable)
        fits |= {each.seen.rate: regression.chosen_fit(each, usable.regression) for each in ranked}
        equations |= system.equations
        if shown in rates:
            cautions += [*unfit, *regression.cautions(series, ranked, system, usable)]
    return Detail(rankings, fits, equations, shown, tuple(cautions))


def _without_unfit_choices(
    rankings: list[Ranking], settings: Settings
) -> tuple[list[Problem], Settings]:
    problems = []
    for ranked in rankings:
        if problem := regression.choice_obstacle(ranked, settings.regression):
            problems.append(problem)
            settings = changed(settings, f"regression.chosen.{ranked.seen.rate}", None)
    return problems, settings


def snow_record(case: Case) -> SnowRecord:
    series = case.series
    if not series.winters_m:
        raise Refusal("no_snow_depths")
    seen = observe(series, Rate.TOTAL, use_snow=False)
    growth = dict(zip(seen.years.tolist(), np.expm1(seen.log_rate).tolist(), strict=True))
    years = sorted(series.winters_m)
    return SnowRecord(
        np.array(years),
        np.array([round(100 * series.winters_m[year], 6) for year in years]),
        np.array([growth.get(year, np.nan) for year in years]),
        regression.threshold(series, case.settings.regression),
    )
