"""A colony without links: the plan of its own page."""

from ibexgui import progress
from ibexgui.analysis import heeding, plan
from ibexgui.analysis.life_cycle import default_forecaster
from ibexgui.analysis.recommended import posterior
from ibexgui.analysis.region.group import YEARS_BEHIND, Outcome, Sum, detached, last_year_asked
from ibexgui.analysis.region.results import ColonyResult
from ibexgui.models.region.shared_years import luck_of
from ibexgui.simulation.dynamics import Streams
from ibexgui.simulation.loop import Block, Conditions
from ibexgui.simulation.planner.outlook import Stage, until
from ibexgui.simulation.planner.search import FULL
from ibexgui.simulation.projection import summarise
from ibexgui.simulation.region.adding import spreads_of
from ibexgui.study.study import Case


def closed_outcome(case: Case) -> Outcome:
    settings, series = case.settings, heeding.planned_series(case)
    with progress.portion(0, 0.4):
        model = default_forecaster(series, settings)
        luck = luck_of(posterior(series, settings.seed))
    with progress.portion(0.4, 0.95):
        planning = plan.planning(case, alternatives=False) if settings.plan.target else None
    trial = planning.trial if planning else None
    # The very runs of the plan's own test.
    runs, streams = (
        trial.projection.runs if trial else FULL.test,
        Streams(settings.seed, Stage.TEST),
    )
    block = Block(model, Conditions(quota_filled=settings.plan.quota_filled), runs, streams)
    with progress.portion(0.95, 1):
        end = last_year_asked(case) + YEARS_BEHIND
        years = list(until(block, end, trial.plan if trial else None))
    number, count = spreads_of([years])
    result = ColonyResult(
        case,
        planning=detached(planning) if planning else None,
        projection=trial.projection if trial else summarise(years, series),
    )
    return Outcome((result,), Sum(number, count, number), (luck,))
