"""Checks against the past: replays from a split year, one year ahead, and the weakest link."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from ibexgui import progress
from ibexgui.analysis import catalogue
from ibexgui.analysis.regression import has_four_classes
from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.models.regression.published import system as published_system
from ibexgui.models.regression.rates import FEWEST_YEARS
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.dynamics import Forecaster
from ibexgui.simulation.hindcast import Replay, last_replayed_year, no_change, replay
from ibexgui.simulation.regression_runs import RegressionForecaster
from ibexgui.simulation.weakest_link import replay_classes
from ibexgui.study.model_list import PUBLISHED
from ibexgui.study.study import Case


@dataclass(frozen=True, eq=False)
class Hindcast:
    split: int
    replays: Mapping[str, Replay]
    """By model, the chosen one first."""
    no_change: Replay
    fitted: Forecaster
    """The chosen model, as it stood at the split."""
    cautions: tuple[Problem, ...]

    @property
    def chosen(self) -> Replay:
        return next(iter(self.replays.values()))


@dataclass(frozen=True, eq=False)
class Links:
    split: int
    replays: Mapping[str, Replay]
    """By class."""

    @property
    def weakest(self) -> str:
        return max(self.replays, key=lambda name: self.replays[name].relative_rmse)


@lru_cache(maxsize=4)
def hindcast(case: Case) -> Hindcast:
    series, settings = case.series, case.settings
    split = split_year(case, settings.model)
    past = series.known_at(split)
    keys = dict.fromkeys((settings.model, *settings.regression.hindcast.compared))
    fitted: dict[str, Forecaster] = {}
    unfit = []
    for key in keys:
        try:
            fitted[key] = catalogue.forecaster(key, past, settings)
        except Refusal:
            if key == settings.model:
                raise
            if not catalogue.obstacle(key, series, settings):
                unfit.append(key)
    bare = settings.regression.hindcast.parameters_only
    replays = progress.each(
        fitted.values(), lambda each: replay(each, series, seed=settings.seed, parameters_only=bare)
    )
    chosen = fitted[settings.model]
    cautions = list(chosen.cautions[:1]) if isinstance(chosen, RegressionForecaster) else []
    if (share := replays[0].outside_data) > 0.5:
        cautions.append(Problem("replay_outside_data", share=share))
    if unfit:
        cautions.append(Problem("not_replayed", models=tuple(unfit), split=split))
    winters = range(split, last_replayed_year(series, split))
    unknown = sum(year not in series.winters_m for year in winters)
    if unknown and any(each.uses_snow for each in fitted.values()):
        cautions.append(Problem("replayed_winters_unknown", winters=unknown))
    return Hindcast(
        split,
        dict(zip(fitted, replays, strict=True)),
        no_change(series, split),
        chosen,
        tuple(cautions),
    )


@lru_cache(maxsize=2)
def weakest_link(case: Case) -> Links:
    series, settings = case.series, case.settings
    if series.scheme is Scheme.SIX:
        raise Refusal("weakest_link_not_for_six")
    if not has_four_classes(series):
        raise Refusal("weakest_link_needs_classes")
    key = class_model(case)
    split = split_year(case, key)
    fitted = catalogue.forecaster(key, series.known_at(split), settings)
    assert isinstance(fitted, RegressionForecaster)
    bare = settings.regression.hindcast.parameters_only
    replays = replay_classes(fitted.system, series, split, seed=settings.seed, parameters_only=bare)
    if not (scored := {name: each for name, each in replays.items() if each.scored}):
        raise Refusal("no_classes_after_split", split=split)
    return Links(split, scored)


def class_model(case: Case) -> str:
    """The chosen model if it is a published one with classes, else the fitted class model."""
    key = case.settings.model
    return key if key in PUBLISHED and published_system(key).by_class else "classes"


def split_year(case: Case, model: str) -> int:
    """The last count up to the chosen year, or by default the first usable one from half-way."""
    series, settings = case.series, case.settings
    if problem := catalogue.obstacle(model, series, settings):
        raise Refusal.of(problem)
    years = series.count_years.tolist()[:-1]
    wanted = settings.regression.hindcast.split_year
    if wanted is not None and years and not years[0] <= wanted < series.last_year:
        raise Refusal("split_out_of_range", first=years[0], last=years[-1])
    tried = _later_half(series) if wanted is None else [y for y in years if y <= wanted][-1:]
    for year in tried:
        if not catalogue.obstacle(model, series.known_at(year), settings):
            return year
    if wanted is None or not tried:
        raise Refusal("too_short_to_replay")
    raise Refusal("split_too_early", split=wanted)


def _later_half(series: Series) -> list[int]:
    """Possible split years. Where there is snow enough, the half is that of the years with snow."""
    years = series.count_years.tolist()[:-1]
    snowy = [year for year in years if year in series.winters_m]
    years = snowy if len(snowy) > FEWEST_YEARS else years
    return list(years[len(years) // 2 :])
