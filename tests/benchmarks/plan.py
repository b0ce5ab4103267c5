"""Closed loop: 30 simulated colonies (r 0.10–0.23, K 200–2,000, count error 3–10%, hard winters,
runs of bad years) are counted for 15–25 years, then managed for 24 toward a target of 0.6–0.9 K.
The planner sees only the counts, culls and snow, and plans again every four years with the default
limits and fewer runs than in the window. The rules of thumb take all but kids in exact proportion
to the true classes. Every policy meets the same winters and is scored on the true numbers; the
floor is half the target. Figures are means over the colonies, and a difference is given with its
standard error. The colonies follow the planner's own kind of life cycle, which favours it. The
structure gap is taken year by year, and is mostly the swell of good and bad cohorts; the lasting
gap is that of the 24 years' animals together, and shows what the cull itself does.

Speed: one proposal with its alternatives, from a cold start, for the simulated six-class census.
The baseline is one 25-year projection of 10,000 runs with the same model.
"""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np

from ibexgui.analysis.life_cycle import default_forecaster
from ibexgui.analysis.plan import planning
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.study import plan_keeping
from tests.benchmarks.figure import Figure, seconds
from tests.plan import closed_loop
from tests.plan.cases import asking

TITLE = "Cull plans"
COLONIES = 30
POLICIES = {
    "planner": closed_loop.planner(),
    "10% a year": closed_loop.ten_percent,
    "surplus, at most 15%": closed_loop.surplus,
}
MEASURES = {
    "miss": "Distance from the target, as a share of it",
    "risk": "Colonies that fell below the floor",
    "lowest": "Lowest number, as a share of the target",
    "structure": "Structure gap",
    "lasting": "Lasting structure gap",
    "swing": "Yearly change in the cull, as a share of the target",
    "taken": "Yearly cull, as a share of the target",
}
ABOUT_THE_SAME = 0.02


def measure():
    yield from _speed()
    with ProcessPoolExecutor() as pool:
        colonies = list(pool.map(_scores, range(COLONIES)))
    scores = {
        policy: {key: np.array([colony[policy][key] for colony in colonies]) for key in MEASURES}
        for policy in POLICIES
    }
    for key, title in MEASURES.items():
        means = (f"{policy}: {scores[policy][key].mean():.1%}" for policy in POLICIES)
        yield Figure(title, "; ".join(means))

    def compared(rival, key, goal, most):
        gap = scores["planner"][key] - scores[rival][key]
        error = gap.std(ddof=1) / np.sqrt(COLONIES)
        value = f"{100 * gap.mean():+.1f} ± {100 * error:.1f} points"
        return Figure(f"{MEASURES[key]}: planner less “{rival}”", value, goal, gap.mean() <= most)

    tenth, surplus = list(POLICIES)[1:]
    for key in ("miss", "risk", "structure"):
        yield compared(tenth, key, "not above 0", 0)
    for key in ("structure", "lasting", "swing"):
        yield compared(surplus, key, "not above 0", 0)
    yield compared(surplus, "miss", f"at most +{100 * ABOUT_THE_SAME:.0f}", ABOUT_THE_SAME)


def _scores(seed):
    world, scores = closed_loop.world(seed), {}
    for name, policy in POLICIES.items():
        criteria, lowest, lasting = closed_loop.managed(world, policy)
        shares = {key: getattr(criteria, key) / world.target for key in ("miss", "swing", "taken")}
        scores[name] = (
            vars(criteria) | shares | {"lowest": lowest / world.target, "lasting": lasting}
        )
    return scores


def _speed():
    case = asking(target=350)
    proposing = seconds(lambda: planning(case), repeats=1)
    model = default_forecaster(case.series, case.settings)
    baseline = seconds(lambda: list(run_years(model, Conditions(), years=25, runs=10_000, seed=1)))
    value = f"{proposing:.1f} s, {proposing / baseline:.1f} × the baseline"
    yield Figure("Proposing a plan", value, "under 10 s", proposing < 10)
    trial = planning(case).trial
    plan = plan_keeping.with_typed(trial, trial.plan, trial.plan.first_year, "total", 50)
    edit = plan_keeping.with_edited(
        case.settings.plan, replace(plan_keeping.kept(trial), plan=plan)
    )
    testing = seconds(lambda: planning(case.with_setting("plan", edit)), repeats=1)
    yield Figure(
        "Testing an edited quota", f"{testing:.2f} s, {testing / baseline:.1f} × the baseline"
    )
    for target in (350, 450, 520):
        found = planning(asking(target=target))
        quotas = ", ".join(str(quota.total) for quota in found.trial.plan.table)
        end, risk = found.trial.ending(50), found.trial.long.risk
        yield Figure(
            f"Six-class census, target {target}",
            f"quotas {quotas}; median ends at {end:.0f}; risk {risk:.1%}",
            "within 10% of the target and every limit",
            found.feasible,
        )
