"""Plans followed on colonies that share nothing with the planner. The benchmark has the rates."""

from tests.benchmarks.closed_loop import PLANNER, RULES, managed
from tests.plan.closed_loop import Warden
from tests.truth import Herd, Kind


def test_in_slow_growing_colonies_the_planner_does_better_than_the_rules_of_thumb():
    # A tenth a year suits a quick colony by luck. The mean over all colonies is the benchmark's.
    slowest = sorted(range(100, 120), key=lambda seed: Herd(seed).biology.steady(0)[0])[:3]
    colonies = [managed(seed, Kind.HEALTHY)[1] for seed in slowest]
    tenth, surplus = RULES
    assert sum(each[PLANNER]["miss"] - each[tenth]["miss"] for each in colonies) < 0
    assert sum(each[PLANNER]["swing"] - each[surplus]["swing"] for each in colonies) < 0


def test_nothing_is_shot_in_a_colony_whose_births_have_failed():
    warden = Warden(100, Kind.FAILED_BIRTHS)
    assert "few_kids" in warden.follow_a_plan().holds
    assert not any(year.culled.any() for year in warden.herd.years[-5:-1])
