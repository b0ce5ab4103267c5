"""The density-and-snow models of one colony: threshold, rankings, and the chosen equations."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.models.regression import threshold as thresholds
from ibexgui.models.regression.candidates import CLASS_RATES, Form, Rate, candidates_of
from ibexgui.models.regression.effects import runs_away
from ibexgui.models.regression.equations import System, system_of
from ibexgui.models.regression.fitting import NO_THRESHOLD, Fit, Threshold, fit_all
from ibexgui.models.regression.ranking import Ranking, rank
from ibexgui.models.regression.rates import FEWEST_YEARS, Observations, observe
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.regression_runs import RegressionForecaster, last_class_year
from ibexgui.study.settings import Settings
from ibexgui.study.settings.regression import RegressionSettings

RATES = {"total": (Rate.TOTAL,), "classes": CLASS_RATES}
"""The rates of each model."""
ENOUGH_YEARS = 15
ENOUGH_WINTERS_PER_COEFFICIENT = 2

_observe = lru_cache(maxsize=16)(observe)
_scan = lru_cache(maxsize=4)(thresholds.scan)
_between = lru_cache(maxsize=4)(Series.between)


def obstacle(key: str, series: Series, settings: Settings) -> Problem | None:
    found = (rate_obstacle(series, rate, settings.regression) for rate in RATES[key])
    return next(filter(None, found), None)


def forecaster(key: str, series: Series, settings: Settings) -> RegressionForecaster:
    rankings = [ranking(series, rate, settings.regression) for rate in RATES[key]]
    system = chosen_system(rankings, settings)
    return RegressionForecaster(series, system, cautions(series, rankings, system, settings))


def has_four_classes(series: Series) -> bool:
    return series.scheme is Scheme.FOUR and bool((series.classes.sum(axis=0) > 0).any())


def rate_obstacle(series: Series, rate: Rate, settings: RegressionSettings) -> Problem | None:
    if rate is not Rate.TOTAL and not has_four_classes(series):
        return Problem("four_classes_needed")
    try:
        pairs = observations(series, rate, settings).n
    except Refusal:
        pairs = 0
    if pairs >= FEWEST_YEARS:
        return None
    if observe(series, rate).n >= FEWEST_YEARS:
        return Problem("fitting_period_too_short", pairs=pairs, needed=FEWEST_YEARS)
    if rate is Rate.TOTAL:
        return Problem("too_few_count_pairs", pairs=pairs, needed=FEWEST_YEARS)
    return Problem("too_few_class_pairs", rate=rate, pairs=pairs, needed=FEWEST_YEARS)


def fitted_period(series: Series, settings: RegressionSettings) -> Series:
    try:
        return _between(series, settings.first_year, settings.last_year)
    except Refusal:
        raise Refusal("fitting_period_too_short", pairs=0, needed=FEWEST_YEARS) from None


def observations(series: Series, rate: Rate, settings: RegressionSettings) -> Observations:
    return _observe(fitted_period(series, settings), rate, settings.use_snow)


def scan(series: Series, settings: RegressionSettings) -> thresholds.Scan:
    """On the total's growth, since one threshold serves all rates."""
    return _scan(observations(series, Rate.TOTAL, settings))


def threshold(series: Series, settings: RegressionSettings) -> Threshold:
    if not series.winters_m:
        return NO_THRESHOLD
    if settings.threshold_cm is not None:
        return Threshold(float(settings.threshold_cm))
    if settings.scan and (scanned := scan(series, settings).best):
        return scanned
    snow_m = fitted_period(series, settings).snow_m
    known = snow_m[np.isfinite(snow_m)]
    return thresholds.by_rule(known if len(known) else np.array(list(series.winters_m.values())))


def ranking(series: Series, rate: Rate, settings: RegressionSettings) -> Ranking:
    if problem := rate_obstacle(series, rate, settings):
        raise Refusal.of(problem)
    seen = observations(series, rate, settings)
    return rank(seen, threshold(series, settings), settings.selection)


def rankings(series: Series, settings: RegressionSettings) -> dict[Rate, Ranking]:
    """Of the total, and of every class rate that the counts support."""
    rates = [rate for rate in CLASS_RATES if not rate_obstacle(series, rate, settings)]
    return {rate: ranking(series, rate, settings) for rate in (Rate.TOTAL, *rates)}


def shared_intercept_fits(ranked: Ranking) -> list[Fit]:
    candidates = candidates_of(ranked.seen.rate, Form.SHARED) if ranked.seen.with_snow else ()
    return fit_all(ranked.seen, candidates, ranked.threshold)


def chosen_fit(ranked: Ranking, settings: RegressionSettings) -> Fit:
    """The user's candidate, even one that cannot be fitted, or else the best."""
    candidate = settings.chosen.of(ranked.seen.rate)
    if candidate is None:
        return ranked.first_choice
    return fit_all(ranked.seen, [candidate], ranked.threshold)[0]


def choice_obstacle(ranked: Ranking, settings: RegressionSettings) -> Problem | None:
    if unfit := chosen_fit(ranked, settings).unfit:
        return Problem("chosen_candidate_unfit", rate=ranked.seen.rate, reason=unfit)
    return None


def chosen_system(rankings: Sequence[Ranking], settings: Settings) -> System:
    for each in rankings:
        if problem := choice_obstacle(each, settings.regression):
            raise Refusal.of(problem)
    chosen = [(each.seen, chosen_fit(each, settings.regression)) for each in rankings]
    return system_of(chosen, rankings[0].threshold, np.random.default_rng(settings.seed))


def cautions(
    series: Series, rankings: Sequence[Ranking], system: System, settings: Settings
) -> tuple[Problem, ...]:
    """The weightiest first."""
    found = _doubts(series, rankings, system, settings.regression)
    return (*found, *(class_cautions(series) if system.by_class else ()))


def _doubts(
    series: Series, rankings: Sequence[Ranking], system: System, settings: RegressionSettings
) -> Iterator[Problem]:
    equations = system.equations.values()
    if series.gone:
        yield series.gone
    depths, typed = [100 * depth for depth in series.winters_m.values()], settings.threshold_cm
    if (
        depths
        and typed is not None
        and not settings.scan
        and not min(depths) < typed <= max(depths)
    ):
        yield Problem("threshold_outside_winters", typed=typed, low=min(depths), high=max(depths))
    if any(equation.is_exact for equation in equations):
        yield Problem("regression_exact_fit")
    if (pairs := min(each.seen.n for each in rankings)) < ENOUGH_YEARS:
        yield Problem("regression_few_years", pairs=pairs)
    sides = (
        (each.seen.rarer_winters(each.threshold.metres), equation.candidate.per_regime)
        for each, equation in zip(rankings, equations, strict=True)
    )
    if thin := [n for n, needed in sides if n < ENOUGH_WINTERS_PER_COEFFICIENT * needed]:
        yield Problem("regression_few_winters", winters=min(thin))
    if not any(equation.candidate.uses_density for equation in equations):
        yield Problem("regression_without_density")
    elif not system.by_class and runs_away(system.equations[Rate.TOTAL], rankings[0].seen):
        yield Problem("regression_runs_away")
    undecided = tuple(
        each.seen.rate
        for each in rankings
        if not each.best and not settings.chosen.of(each.seen.rate)
    )
    if undecided:
        yield Problem("no_candidate_within_limits", rates=undecided)
    if series.winters_m and settings.use_snow and not all(r.seen.with_snow for r in rankings):
        yield Problem("too_few_snow_years", needed=FEWEST_YEARS)


def class_cautions(series: Series) -> Iterator[Problem]:
    if (year := last_class_year(series)) < series.last_year and series.total[-1] > 0:
        yield Problem("classes_from_earlier_year", year=year, last=series.last_year)
    if series.counted_before_births and series.culls:
        yield Problem("class_culls_before_births")
