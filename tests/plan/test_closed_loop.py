"""Plans followed on colonies that share nothing with the planner. The benchmark has the rates."""

from tests.benchmarks.closed_loop import PLANNER, RULES, managed
from tests.plan.closed_loop import Warden
from tests.truth import Kind


def test_a_planner_that_does_not_know_the_rates_does_better_than_the_rules_of_thumb():
    _, scores = managed(100, Kind.HEALTHY)
    tenth, surplus = (scores[name] for name in RULES)
    assert scores[PLANNER]["miss"] < tenth["miss"]
    assert scores[PLANNER]["swing"] < surplus["swing"]


def test_nothing_is_shot_in_a_colony_whose_births_have_failed():
    warden = Warden(100, Kind.FAILED_BIRTHS)
    assert "few_kids" in warden.follow_a_plan().holds
    assert not any(year.culled.any() for year in warden.herd.years[-5:-1])
