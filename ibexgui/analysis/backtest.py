"""The backtest of any model of the catalogue."""

from dataclasses import replace
from functools import lru_cache

from ibexgui.analysis import catalogue
from ibexgui.census.series import Series
from ibexgui.problems import Refusal
from ibexgui.simulation.backtest import Backtest, run_backtest
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case


def backtest(case: Case, model_key: str) -> Backtest:
    if problem := catalogue.obstacle(model_key, case.series, case.settings):
        raise Refusal.of(problem)
    return _backtest(case.series, model_key, _fitting_settings(case.settings))


def _fitting_settings(settings: Settings) -> Settings:
    """Without the choices that no fit reads, so that changing them finds the cached result."""
    unread = ("model", "runs", "scenarios", "shown_scenario", "plan")
    defaults = Settings()
    return replace(settings, **{name: getattr(defaults, name) for name in unread})


@lru_cache(maxsize=32)
def _backtest(series: Series, model_key: str, settings: Settings) -> Backtest:
    return run_backtest(
        series, lambda past: catalogue.forecaster(model_key, past, settings), settings.seed
    )
