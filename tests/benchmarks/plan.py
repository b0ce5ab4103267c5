"""One proposal with its alternatives, from a cold start, for the simulated six-class census.
The baseline is one 25-year projection of 10,000 runs with the same model.
"""

from dataclasses import replace

from ibexgui.analysis.life_cycle import default_forecaster
from ibexgui.analysis.plan import planning
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.study import plan_keeping
from tests.benchmarks.figure import Figure, seconds
from tests.plan.cases import asking

TITLE = "Cull plans"


def measure():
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
