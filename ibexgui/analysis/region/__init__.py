"""All the colonies of a study at once."""

from collections.abc import Callable

import numpy as np

from ibexgui import progress
from ibexgui.analysis import plan
from ibexgui.analysis.region.results import ColonyResult, LinkResult, Region, Total
from ibexgui.census.classes import QUOTA_CLASSES
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import PERCENTS, summarise
from ibexgui.study.study import Case, Study


def region_of(study: Study, on_ready: Callable[[int, ColonyResult], None] | None = None) -> Region:
    """`on_ready` hears of each colony, with its place in the study, as soon as it is done."""
    results = []
    for index, case in enumerate(study.cases):
        with progress.portion(index / len(study.cases), (index + 1) / len(study.cases)):
            results.append(_colony(case))
        if on_ready:
            on_ready(index, results[-1])
    links = tuple(
        LinkResult(link, None, Problem("link_without_model", name=link.first))
        for link in study.links
    )
    return Region(tuple(results), links, _totals(results))


def _colony(case: Case) -> ColonyResult:
    try:
        if case.settings.plan.target is not None:
            planning = plan.planning(case)
            return ColonyResult(case, (), planning, planning.trial.projection)
        forecaster = plan.outlook(case).forecaster
        years = run_years(forecaster, Conditions(), years=25, runs=1500, seed=case.settings.seed)
        return ColonyResult(case, projection=summarise(years, case.series))
    except Refusal as refusal:
        return ColonyResult(case, refusal=refusal.problem)


def _totals(results: list[ColonyResult]) -> tuple[Total, ...]:
    projections = {one.name: one.projection for one in results if one.projection}
    if not projections:
        return ()
    years = max(p.years[0] for p in projections.values()) + np.arange(5)
    lines = {
        percent: np.sum(
            [np.interp(years, p.years, p.total[percent]) for p in projections.values()], axis=0
        )
        for percent in PERCENTS
    }
    quotas = {
        year: {n: sum(r.quotas.get(year, {}).get(n, 0) for r in results) for n in QUOTA_CLASSES}
        for year in sorted({year for one in results for year in one.quotas})
    }
    left_out = tuple(one.name for one in results if not one.projection)
    species = results[0].case.colony.species
    return (Total(species, tuple(projections), left_out, years, lines, lines, lines, None, quotas),)
