"""Simulated colonies that share nothing with the planner (`tests/truth.py`): survival and births
fall smoothly with age, each class is seen in its own unknown share, counts err by 3–10%, and 2% of
years bring a turn for the worse, in every kind. Failed births (a third left) and adult survival
lower by a tenth both last. Each colony has 15–25 counts in six or four classes, and a target of
75–100% of its last three. It follows the recommended plan with every default and about half the
window's runs, fits each quota to its count, and stops while a signal holds. Healthy colonies make
two plans in a row; the others one, three years after their trouble began. An outcome is the count
without its error after a plan's four years; a held plan has the band of no cull. Development used
other seeds of the same simulator.

The rules of thumb take all but kids in proportion to the count, in the same healthy colonies and
winters. The structure gap is that of the eight years' animals from the same colony unculled.
Differences come with their standard error.
"""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np

from ibexgui.simulation.planner.goal import TOLERANCE
from tests.benchmarks.figure import Figure
from tests.plan.closed_loop import PLAN_YEARS, Warden, no_cull, surplus, ten_percent
from tests.truth import Kind

TITLE = "Plans in a closed loop"
COLONIES = 40
FIRST_SEED = 500_000
HEALTHY_PLANS = 2
PLANNER = "planner"
RULES = {"10% a year": ten_percent, "surplus, at most 15%": surplus}
MEASURES = {
    "miss": "Distance from the target, as a share of it",
    "risk": "Colonies that fell below half the target",
    "structure": "Structure gap",
    "swing": "Yearly change in the cull, as a share of the target",
    "taken": "Yearly cull, as a share of the target",
}
ABOUT_THE_SAME = 0.02


def measure(colonies=COLONIES, first_seed=FIRST_SEED):
    outcomes, scores = {}, {}
    with ProcessPoolExecutor() as pool:
        for place, kind in enumerate(Kind):
            seeds = [first_seed + 1000 * place + n for n in range(colonies)]
            plans, scores[kind] = zip(*pool.map(managed, seeds, [kind] * colonies), strict=True)
            outcomes[kind] = [outcome for own in plans for outcome in own]
    yield from advice(outcomes)
    seeds = range(first_seed, first_seed + colonies)
    ends = [end for s in seeds for end in Warden(s, Kind.HEALTHY).told_the_truth(HEALTHY_PLANS)]
    what = "For scale: a rule told the true number each year ends within 10% of the target"
    yield _share(what, ends, lambda end: abs(end - 1) <= TOLERANCE)
    yield from against_rules(scores[Kind.HEALTHY])


def managed(seed, kind):
    warden = Warden(seed, kind)
    if kind != Kind.HEALTHY:
        return [warden.follow_a_plan()], None
    outcomes = [warden.follow_a_plan() for _ in range(HEALTHY_PLANS)]
    years = HEALTHY_PLANS * PLAN_YEARS
    wardens = {name: Warden(seed, kind).follow(rule, years) for name, rule in RULES.items()}
    spared = Warden(seed, kind).follow(no_cull, years)
    return outcomes, {name: w.scores(spared) for name, w in {PLANNER: warden, **wardens}.items()}


def advice(outcomes):
    healthy = outcomes[Kind.HEALTHY]
    free = [each for each in healthy if not each.holds]
    yield _share("Healthy: plans held", healthy, _held, "under 10%", lambda share: share < 0.1)
    yield _share("The same, without any turn", [o for o in healthy if not o.turned], _held)
    what = "Healthy: other plans that end within 10% of the target"
    yield _share(what, free, _on_target, "at least 85%", lambda share: share >= 0.85)
    yield _share(
        "Those whose forecast does", free, lambda o: _on_target(replace(o, reached=o.middle))
    )
    yield _share("Those that end more than 10% below it", free, _short)
    yield _share("Those stopped for a year or more by a new count", free, lambda o: o.stopped > 0)
    failed = outcomes[Kind.FAILED_BIRTHS]
    yield _share("Failed births: plans held", failed, _held, "over 90%", lambda share: share > 0.9)
    for kind in (Kind.ADULTS_DYING, Kind.MALES_CULLED):
        yield _share(f"{kind.capitalize()}: plans held", outcomes[kind], _held)
    for kind, own in outcomes.items():
        what = f"{kind.capitalize()}: outcomes below the 90% band"
        yield _share(what, own, lambda o: o.reached < o.low, "under 15%", lambda s: s < 0.15)
    every = [outcome for own in outcomes.values() for outcome in own]
    yield _share("All kinds: outcomes above the band", every, lambda o: o.reached > o.high)
    width = np.median([(each.high - each.low) / each.middle for each in healthy])
    yield Figure("Healthy: median width of the band, as a share of its middle", f"{width:.0%}")


def against_rules(colonies):
    def of(policy, key):
        return np.array([colony[policy][key] for colony in colonies])

    for key, title in MEASURES.items():
        means = (f"{policy}: {of(policy, key).mean():.1%}" for policy in (PLANNER, *RULES))
        yield Figure(title, "; ".join(means))

    def compared(rival, key, most=0.0):
        gap = of(PLANNER, key) - of(rival, key)
        value = f"{100 * gap.mean():+.1f} ± {100 * gap.std(ddof=1) / len(gap) ** 0.5:.1f} points"
        goal = f"at most +{100 * most:.0f}" if most else "not above 0"
        return Figure(f"{MEASURES[key]}: planner less “{rival}”", value, goal, gap.mean() <= most)

    tenth, above_target = RULES
    yield from (compared(tenth, key) for key in ("miss", "risk", "structure"))
    yield from (compared(above_target, key) for key in ("structure", "swing"))
    yield compared(above_target, "miss", ABOUT_THE_SAME)


def _share(what, outcomes, holds_of, goal="", is_met=lambda share: True):
    found = sum(map(holds_of, outcomes))
    share = found / max(len(outcomes), 1)
    return Figure(what, f"{share:.0%} ({found} of {len(outcomes)})", goal, is_met(share))


def _held(outcome):
    return bool(outcome.holds)


def _on_target(outcome):
    return abs(outcome.reached - outcome.target) <= TOLERANCE * outcome.target


def _short(outcome):
    return outcome.reached < (1 - TOLERANCE) * outcome.target
