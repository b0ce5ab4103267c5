"""The list of models."""

from dataclasses import dataclass

from ibexgui.census.series import Series
from ibexgui.lazy import load
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.dynamics import Forecaster
from ibexgui.study.settings import Settings

PUBLISHED = ("NT1", "NT2", "STR1", "STR2", "STR3", "STR4")


@dataclass(frozen=True)
class Model:
    module: str
    """Offers `obstacle(key, series, settings)` and `forecaster(key, series, settings)`."""
    topics: tuple[str, ...]
    """What the Model page and the report say about it."""


MODELS = {
    "auto": Model("study.recommended", ("recommended",)),
    "total": Model("study.regression", ("regression",)),
    "classes": Model("study.regression", ("regression",)),
    "life-cycle": Model("study.life_cycle", ("capacity", "vital_rates", "sensitivity", "observed")),
    **dict.fromkeys(PUBLISHED, Model("study.published", ("published",))),
}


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
