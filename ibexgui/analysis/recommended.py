"""The recommended model of a colony."""

from functools import lru_cache

from ibexgui.census.series import Series
from ibexgui.models.state_space.posterior import Posterior, fit
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.state_space_runs import StateSpaceForecaster
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case

FEWEST_COUNTS = 5


def obstacle(key: str, series: Series, settings: Settings) -> Problem | None:
    counts = len(series.count_years)
    if counts < FEWEST_COUNTS:
        return Problem("too_few_counts_for_recommended", counts=counts, needed=FEWEST_COUNTS)
    return None


def forecaster(key: str, series: Series, settings: Settings) -> StateSpaceForecaster:
    return StateSpaceForecaster(series, posterior(series, settings.seed))


def learned_from(case: Case) -> Posterior:
    if problem := obstacle("auto", case.series, case.settings):
        raise Refusal.of(problem)
    return posterior(case.series, case.settings.seed)


@lru_cache(maxsize=16)
def posterior(series: Series, seed: int) -> Posterior:
    """Series that begin with the same counts, culls and snow share the work done on them."""
    return fit(series, seed)
