"""Finding the plan to recommend."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cache, cached_property

from ibexgui import progress
from ibexgui.simulation.dynamics import Forecaster
from ibexgui.simulation.planner.criteria import structure_distance
from ibexgui.simulation.planner.drafting import Drafter, Recipe
from ibexgui.simulation.planner.goal import Goal
from ibexgui.simulation.planner.outlook import Outlook, Stage, outlook_of
from ibexgui.simulation.planner.plan import Holding, Plan
from ibexgui.simulation.planner.splits import Split
from ibexgui.simulation.planner.trial import Trial, distorts, trial_of

RESPONSE = 0.3
FIRM_RESPONSE = 0.6
"""Safer and nearer the target than `RESPONSE`, at the price of quotas that swing more."""
_TILTS = (1.0, 1.5, 2.2)
_FEMALE_SHARES = (0.4, 0.45, 0.5, 0.55, 0.6)
_HALVINGS = 4
_WIDE_MARGIN, _NARROW_MARGIN = 3.0, 1.5
"""Standard errors kept under the accepted risk: fewer where caution would cost the target."""


@dataclass(frozen=True)
class Effort:
    """Runs for each draft, and for each check of a risk."""

    search: int = 400
    test: int = 2_500


FULL = Effort()
QUICK = Effort(200, 1_000)


class Limit(Enum):
    RISK = auto()
    STRUCTURE = auto()


@dataclass(frozen=True)
class Found:
    plan: Plan
    recipe: Recipe
    held_back_by: Limit | None = None
    """The limit that keeps the plan from reaching the target, or from holding it afterwards."""
    unlimited: Plan | None = None
    """The plan that it rules out."""

    @property
    def cut_back(self) -> bool:
        """The limit lowers the quotas themselves, and not just the later rule."""
        return self.unlimited is not None and self.unlimited.table != self.plan.table


def recommend(forecaster: Forecaster, goal: Goal, seed: int, effort: Effort = FULL) -> Plan:
    return search(outlook_of(forecaster, seed), goal, effort).plan


def search(outlook: Outlook, goal: Goal, effort: Effort) -> Found:
    drafter = Drafter(outlook, goal, effort.search)
    with progress.portion(0, 0.5):
        recipe = _with_best_splits(drafter, Recipe(max(goal.target, goal.stop_below), RESPONSE))
    with progress.portion(0.5, 1):
        found = _within_limits(drafter, _Vetting(drafter, effort.test), recipe)
    ruled_out = found.unlimited
    unlimited = drafter.completed(ruled_out) if ruled_out and ruled_out.total else None
    return replace(found, plan=drafter.completed(found.plan), unlimited=unlimited)


def no_cull(drafter: Drafter) -> Plan:
    return drafter.completed(drafter.blank(Holding(), 0.0))


def _with_best_splits(drafter: Drafter, recipe: Recipe) -> Recipe:
    """The plan's own split may have a past cull to mend; the later one only has to do no harm."""
    quota = drafter.steady_quota(recipe)

    def at_the_end(split: Split) -> float:
        end = drafter.table(replace(recipe, split=split), quota)[1]
        return float(structure_distance(end, drafter.outlook.natural).mean())

    least = drafter.goal.rules.min_female_share
    recipe = replace(recipe, split=_best_split(at_the_end, least)) if quota else recipe
    progress.report(0.3)
    plan = drafter.with_holding(drafter.table(recipe, quota)[0], recipe)
    progress.report(0.5)

    def in_the_long_run(split: Split) -> float:
        holding = drafter.holding(replace(recipe, later_split=split), plan.holding.total)
        return drafter.criteria(replace(plan, holding=holding)).structure

    return replace(recipe, later_split=_best_split(in_the_long_run, least))


def _best_split(distance: Callable[[Split], float], least_females: float) -> Split:
    """The ages first, then the sexes, each followed for as long as it does better."""
    distance = cache(distance)
    shares = [share for share in _FEMALE_SHARES if share >= least_females] or [least_females]
    best = Split(max(0.5, shares[0]))

    def descend(start: Split, path: Iterable[Split]) -> Split:
        for split in path:
            if distance(split) >= distance(start):
                break
            start = split
        return start

    best = descend(best, (replace(best, tilt=tilt) for tilt in _TILTS[1:]))
    more = [replace(best, female_share=share) for share in shares if share > best.female_share]
    fewer = [replace(best, female_share=share) for share in shares if share < best.female_share]
    return descend(descend(best, more), reversed(fewer))


@dataclass(frozen=True)
class _Vetting:
    """Checks the limits that only runs can tell, on numbers that the final test does not use."""

    drafter: Drafter
    runs: int

    @cached_property
    def unculled(self) -> Trial:
        return self._trial(self.drafter.blank(Holding(), 0.0))

    def objection(self, plan: Plan, errors: float = _WIDE_MARGIN) -> Limit | None:
        goal, trial = self.drafter.goal, self._trial(plan)
        # A plan that only just passed would fail the final test half the time.
        margin = errors * math.sqrt(goal.risk * (1 - goal.risk) / self.runs)
        spare = goal.risk - trial.long.risk
        if spare < margin and (spare < 0 or spare < (goal.risk - self.unculled.long.risk) / 2):
            return Limit.RISK
        shift = goal.rules.max_structure_shift or math.inf
        if trial.own.structure > shift and distorts(trial.own, self.unculled.own, goal):
            return Limit.STRUCTURE
        return None

    def _trial(self, plan: Plan) -> Trial:
        drafter = self.drafter
        plan = replace(drafter, goal=replace(drafter.goal, years=drafter.approach)).completed(plan)
        with progress.portion(0, 0):
            return trial_of(drafter.outlook, drafter.goal, plan, self.runs, Stage.VETTING)


def _within_limits(drafter: Drafter, vetting: _Vetting, recipe: Recipe) -> Found:
    """Gives up no more than it must: steadiness, then holding the target, then reaching it."""
    plan = drafter.draft(recipe)
    if vetting.objection(plan) is None:
        return Found(plan, recipe)
    progress.report(0.2)
    recipe = replace(recipe, response=FIRM_RESPONSE)
    unlimited = drafter.draft(recipe)
    if (objection := vetting.objection(unlimited)) is None:
        return Found(unlimited, recipe)
    progress.report(0.4)
    if vetting.unculled.long.risk > drafter.goal.risk:
        return Found(no_cull(drafter), recipe, Limit.RISK, unlimited)
    holding, highest = unlimited.holding, drafter.outlook.highest
    lowest = holding.count - holding.total / unlimited.response

    def surplus_only(caution: float) -> Plan:
        count = round(lowest + caution * max(highest - lowest, 0))
        return replace(unlimited, holding=Holding(count, 0.0, holding.split))

    def fewer(caution: float) -> Plan:
        quota = round((1 - caution) * max(row.total for row in unlimited.table))
        return replace(surplus_only(1), table=drafter.finer.table(recipe, quota)[0].table)

    with progress.portion(0.5, 1):
        if (bound := vetting.objection(surplus_only(1), _NARROW_MARGIN)) is None:
            return Found(
                _boldest(surplus_only, vetting, _WIDE_MARGIN), recipe, objection, unlimited
            )
        plan = _boldest(fewer, vetting, _NARROW_MARGIN)
    # With nothing to take, an unvetted later rule could only break the limit that no cull keeps.
    return Found(plan if plan.total else no_cull(drafter), recipe, bound, unlimited)


def _boldest(plan_for: Callable[[float], Plan], vetting: _Vetting, errors: float) -> Plan:
    """The plan with the least caution, from 0 to 1, that keeps the limits."""
    low, high = 0.0, 1.0
    for halving in range(_HALVINGS):
        progress.report(halving / _HALVINGS)
        middle = (low + high) / 2
        low, high = (middle, high) if vetting.objection(plan_for(middle), errors) else (low, middle)
    return plan_for(high)
