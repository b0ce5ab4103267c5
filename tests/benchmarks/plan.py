"""One proposal with its alternatives for the simulated six-class census, from a cold start and so
with the model's fit, but with the libraries loaded. The first release makes the same proposal in
the same run. Each time is the least processor time of three. The baseline of an edited quota is one
25-year projection of 10,000 runs with the same model.
"""

from dataclasses import replace

import numpy as np

from ibexgui.analysis.life_cycle import default_forecaster
from ibexgui.analysis.plan import planning
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.planner.proposal import NO_CULL
from ibexgui.study import plan_keeping
from tests.benchmarks.figure import Figure, seconds
from tests.benchmarks.release import release_tree, run_in
from tests.plan.cases import asking
from tests.support import ROOT

TITLE = "Cull plans"
_PROPOSING = """
import inspect, sys, time
import scipy.optimize, scipy.special
from ibexgui.study import plan
from tests.plan.cases import asking

case, times = asking(target=int(sys.argv[1])), []
in_stages = "alternatives" in inspect.signature(plan.planning).parameters
first = {"alternatives": False} if in_stages else {}
start = time.process_time()
for work in (plan.outlook, lambda case: plan.planning(case, **first), plan.planning):
    work(case)
    times.append(time.process_time() - start)
print(times)
"""


def _speed():
    with release_tree() as release:
        runs = [[run_in(tree, _PROPOSING, 350) for tree in (release, ROOT)] for _ in range(3)]
    (fitted_then, _, then), (fitted, first, now) = np.min(runs, axis=0)
    value = f"{now:.1f} s against {then:.1f} s: {then / now:.1f} times as fast"
    yield Figure("Proposing a plan", value, "at least twice as fast", then >= 2 * now)
    yield Figure("The recommended quotas are ready after", f"{first:.1f} s")
    now, then = now - fitted, then - fitted_then
    value = f"{now:.1f} s against {then:.1f} s: {then / now:.1f} times as fast"
    yield Figure("With the model already fitted, as for another target", value)


def measure():
    yield from _speed()
    case = asking(target=350)
    model = default_forecaster(case.series, case.settings)
    baseline = seconds(lambda: list(run_years(model, Conditions(), years=25, runs=10_000, seed=1)))
    trial = planning(case).trial
    plan = plan_keeping.with_typed(trial, trial.plan, trial.plan.first_year, "total", 50)
    edit = plan_keeping.with_edited(
        case.settings.plan, replace(plan_keeping.kept(trial), plan=plan)
    )
    testing = seconds(lambda: planning(case.with_setting("plan", edit)), repeats=1)
    yield Figure(
        "Testing an edited quota", f"{testing:.2f} s, {testing / baseline:.1f} × the baseline"
    )
    for target in (350, 410, 450, 520):
        found = planning(asking(target=target))
        quotas = ", ".join(str(quota.total) for quota in found.trial.plan.table)
        end, risk = found.trial.ending(50), found.trial.long.risk
        yield Figure(
            f"Six-class census, target {target}",
            f"quotas {quotas}; median ends at {end:.0f}; risk {risk:.1%}, "
            f"against {found.options[NO_CULL].long.risk:.1%} with no cull",
            "within 10% of the target and every limit",
            found.feasible,
        )
