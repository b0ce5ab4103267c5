"""Any model of the list, by its key."""

from ibexgui.census.series import Series
from ibexgui.lazy import load
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.dynamics import Forecaster
from ibexgui.study.model_list import MODELS
from ibexgui.study.settings import Settings


def obstacle(key: str, series: Series, settings: Settings) -> Problem | None:
    """Why these data cannot support a model. Quick: nothing is fitted."""
    if key not in MODELS:
        return Problem("unknown_model", name=key, known=tuple(MODELS))
    found: Problem | None = load(f"{MODELS[key].module}:obstacle")(key, series, settings)
    return found


def forecaster(key: str, series: Series, settings: Settings) -> Forecaster:
    """A model fitted on nothing but `series`."""
    if problem := obstacle(key, series, settings):
        raise Refusal.of(problem)
    fitted: Forecaster = load(f"{MODELS[key].module}:forecaster")(key, series, settings)
    return fitted
