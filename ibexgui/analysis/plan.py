"""A colony's cull plans and sustainable yield."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from ibexgui import limits, progress
from ibexgui.analysis.life_cycle import default_forecaster
from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.problems import Problem, Refusal
from ibexgui.simulation.loop import first_open_year
from ibexgui.simulation.planner.drafting import Drafter
from ibexgui.simulation.planner.goal import Goal, preset
from ibexgui.simulation.planner.outlook import Outlook, outlook_of
from ibexgui.simulation.planner.plan import Plan
from ibexgui.simulation.planner.proposal import RECOMMENDED, Proposal, propose, runs_for
from ibexgui.simulation.planner.search import FULL
from ibexgui.simulation.planner.trial import Trial, trial_of
from ibexgui.simulation.planner.yields import Yields, yields_of
from ibexgui.study.settings import Settings
from ibexgui.study.settings.life_cycle import LifeCycleSettings
from ibexgui.study.settings.plan import EDITED, KeptPlan
from ibexgui.study.study import Case

SWISS = "swiss"
NO_RULES = "none"
CLASSES_ASSUMED = "classes_assumed"


@dataclass(frozen=True, eq=False)
class Planning:
    """All that is on offer for one goal, and which of it the user is looking at."""

    outlook: Outlook
    proposal: Proposal
    options: Mapping[str, Trial]
    """The proposal's, and the user's edited plan."""
    chosen: str

    @property
    def trial(self) -> Trial:
        return self.options[self.chosen]

    @property
    def broken(self) -> tuple[Problem, ...]:
        return self.proposal.broken(self.trial)

    @property
    def assumes_classes(self) -> bool:
        return any(problem.code == CLASSES_ASSUMED for problem in self.outlook.forecaster.cautions)

    @property
    def feasible(self) -> bool:
        return self.proposal.is_feasible(self.trial)


def rules_name(case: Case) -> str:
    asked = case.settings.plan
    fits = case.colony.scheme is Scheme.SIX and asked.years <= (preset(SWISS).max_years or 0)
    return asked.rules or (SWISS if fits else NO_RULES)


def goal_of(case: Case) -> Goal:
    asked = case.settings.plan
    if asked.target is None:
        raise Refusal("plan_needs_target")
    return Goal(
        target=asked.target,
        floor=asked.target // 2 if asked.floor is None else asked.floor,
        years=asked.years,
        risk=asked.risk,
        max_share=asked.max_share,
        smallest_colony=asked.smallest_colony,
        shoot_kids=asked.shoot_kids,
        quota_filled=asked.quota_filled,
        rules=preset(rules_name(case)),
    )


def outlook(case: Case) -> Outlook:
    return _outlook(case.series, case.settings.seed, case.settings.life_cycle)


def planning(case: Case) -> Planning:
    goal = goal_of(case)
    with progress.portion(0, 0.1):
        view = outlook(case)
    with progress.portion(0.1, 0.95):
        proposal = _proposal(view, goal)
    options = dict(proposal.options)
    if edited := edited_plan(case):
        with progress.portion(0.95, 1):
            options[EDITED] = _edited_trial(view, goal, edited)
    chosen = case.settings.plan.chosen
    return Planning(view, proposal, options, chosen if chosen in options else RECOMMENDED)


def is_current(kept: KeptPlan, series: Series) -> bool:
    """No count or cull has been added since the plan was made."""
    made_at = (kept.last_count_year, kept.plan.first_year)
    return made_at == (series.last_year, first_open_year(series))


def edited_plan(case: Case) -> Plan | None:
    """The user's own plan, if it answers the question that is now asked."""
    goal, kept = goal_of(case), case.settings.plan.edited
    if kept and (kept.target, len(kept.plan.table)) == (goal.target, goal.plan_years):
        return kept.plan if is_current(kept, case.series) else None
    return None


def yields(case: Case) -> Yields:
    with progress.portion(0, 0.3):
        view = outlook(case)
    with progress.portion(0.3, 1):
        return _yields(view)


def suggested_target(case: Case) -> int:
    """Today's size, unless that is under half of what the colony would reach by itself."""
    size = max(case.series.total[-1], outlook(case).settled / 2, 1)
    return min(int(float(f"{size:.2g}")), limits.ANIMALS)


@lru_cache(maxsize=4)
def _outlook(series: Series, seed: int, life_cycle: LifeCycleSettings) -> Outlook:
    """Whatever model is chosen: the others overstate how well a colony makes up for losses."""
    return outlook_of(default_forecaster(series, Settings(seed=seed, life_cycle=life_cycle)), seed)


_proposal = lru_cache(maxsize=8)(propose)
_yields = lru_cache(maxsize=4)(yields_of)


@lru_cache(maxsize=8)
def _edited_trial(view: Outlook, goal: Goal, plan: Plan) -> Trial:
    runs = runs_for(goal, FULL)
    plan = replace(plan, max_share=goal.max_share, stop_below=goal.stop_below)
    with progress.portion(0, 0.2):
        plan = Drafter(view, goal, runs).recentred(plan)
    with progress.portion(0.2, 1):
        return trial_of(view, goal, plan, runs)
