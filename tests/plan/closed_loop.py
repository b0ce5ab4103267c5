"""Colonies whose true rates are known here but not to the planner, managed for many years."""

from dataclasses import dataclass, replace

import numpy as np

from ibexgui.analysis.life_cycle import default_forecaster, known_forecaster
from ibexgui.census.classes import QUOTA_CLASSES, Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import series_of
from ibexgui.frozen import FrozenMap
from ibexgui.simulation.culls import Cull, CullKind
from ibexgui.simulation.dynamics import Streams
from ibexgui.simulation.life_cycle.drivers import Truth
from ibexgui.simulation.loop import Block, Conditions
from ibexgui.simulation.planner.criteria import Mark, criteria_of, structure_distance
from ibexgui.simulation.planner.goal import Goal, preset
from ibexgui.simulation.planner.outlook import outlook_of
from ibexgui.simulation.planner.search import QUICK, recommend
from ibexgui.simulation.planner.splits import animals_for
from ibexgui.study.settings import Settings
from tests.support import colony_of

YEARS = 24
PLAN_YEARS = 4
_PAST_WINTERS = 60


@dataclass(frozen=True)
class World:
    seed: int
    model: object
    natural: object
    history: int
    target: int


def world(seed):
    rng = np.random.default_rng([7, seed])
    capacity = float(np.exp(rng.uniform(np.log(200), np.log(2000))))
    start = round(capacity * rng.uniform(0.4, 1.0))
    truth = Truth(
        r=rng.uniform(0.1, 0.23),
        capacity=capacity,
        start=start,
        noise=rng.uniform(0.02, 0.05),
        persistence=rng.uniform(0, 0.6),
        snow_effect=-rng.uniform(0.05, 0.15),
        mean_snow_m=1.0,
        count_error=rng.uniform(0.03, 0.1),
    )
    # Skewed, so that about one winter in ten has over 1.6 times the usual snow.
    snow_cm = 100 * np.exp(0.45 * rng.standard_normal(_PAST_WINTERS) - 0.1)
    before = colony_of([None] * _PAST_WINTERS + [start], 1930, snow_cm=[*snow_cm, None])
    model = known_forecaster(series_of(before), truth)
    history, target = int(rng.integers(15, 26)), round(capacity * rng.uniform(0.6, 0.9))
    return World(seed, model, outlook_of(model, seed).natural, history, target)


def ten_percent(world, colony):
    return Cull(CullKind.SHARE, share=0.1)


def surplus(world, colony):
    return Cull(CullKind.SURPLUS, share=0.15, target=world.target)


def planner(rules="none", risk=Goal.risk):
    def policy(world, colony):
        goal = Goal(world.target, world.target // 2, PLAN_YEARS, risk, rules=preset(rules))
        settings = Settings()
        plan = recommend(
            default_forecaster(series_of(colony), settings), goal, settings.seed, QUICK
        )
        return _AsPrinted(plan, goal.rules.min_female_share)

    return policy


@dataclass(frozen=True)
class _AsPrinted:
    """The whole animals that a manager reads off the plan's table for the year's count."""

    plan: object
    min_female_share: float

    def quotas(self, year, count):
        animals = animals_for(self.plan, year, round(count[0]), self.min_female_share)
        return {QUOTA_CLASSES[name]: np.array([float(n)]) for name, n in animals.items()}


def managed(world, policy, years=YEARS):
    """The true criteria, the lowest true number, and the gap of all years' structure together.

    Every policy meets the same winters.
    """
    block = Block(world.model, Conditions(), 1, Streams(world.seed, 0))
    rows, lived, rule = [], [], Cull()
    for step in range(-world.history, years):
        now = block.now
        row = _counted(now)
        if step >= 0 and step % PLAN_YEARS == 0:
            rule = policy(world, Colony("Simulated", Scheme.SIX, (*rows, row)))
        quotas = rule.quotas(now.year, now.count)
        after = block.step(rule)
        row = row.with_value("snow_cm", 100 * float(block.snow_m[0]))
        for name, group in QUOTA_CLASSES.items():
            if group in quotas:
                row = row.with_value(f"culled_{name}", min(quotas[group][0], now.of(group)[0]))
        rows.append(row)
        if step >= 0:
            lived.append(after)
    marks = [Mark.of(year, world.natural) for year in lived]
    together = replace(after, animals=sum(year.animals for year in lived))
    lasting = float(structure_distance(together, world.natural)[0])
    lowest = min(float(mark.number[0]) for mark in marks)
    return criteria_of(marks, world.target, world.target // 2), lowest, lasting


def _counted(now):
    seen = now.count[0] / max(now.number[0], 1)
    classes = {n: float(round(seen * now.of(g)[0])) for n, g in Scheme.SIX.classes.items()}
    return Row(now.year, FrozenMap(classes))
