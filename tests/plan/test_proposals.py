from dataclasses import replace
from functools import cache
from itertools import permutations

import numpy as np
import pytest

from ibexgui import progress
from ibexgui.analysis.life_cycle import default_forecaster, known_forecaster
from ibexgui.analysis.plan import planning, rules_name, suggested_target
from ibexgui.census.series import series_of
from ibexgui.frozen import FrozenMap
from ibexgui.presentation import topics
from ibexgui.simulation.culls import Cull, CullKind
from ibexgui.simulation.life_cycle.drivers import Truth
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.planner.goal import Goal
from ibexgui.simulation.planner.outlook import outlook_of
from ibexgui.simulation.planner.plan import females_among
from ibexgui.simulation.planner.proposal import propose
from ibexgui.simulation.planner.search import Effort
from ibexgui.simulation.planner.yields import yields_of
from ibexgui.simulation.projection import summarise
from tests.plan.cases import asking, codes
from tests.support import check_colony, colony_of

SLIGHT = Effort(60, 400)


@cache
def known(start=500, share_seen=1.0, **truth):
    """The outlook of a colony whose rates are known: r = 0.2 and K = 600."""
    colony = replace(colony_of([start]), share_seen=share_seen)
    truth = Truth(**{"r": 0.2, "capacity": 600, "start": start, "count_error": 0.05} | truth)
    return outlook_of(known_forecaster(series_of(colony), truth), 1)


@cache
def recommended(outlook, goal):
    proposal = propose(outlook, goal, SLIGHT)
    return proposal, proposal.options["recommended"]


@pytest.mark.parametrize("target", [410, 450, 520])
def test_plans_keep_the_swiss_limits_on_other_random_numbers(target):
    case = asking(target=target)
    found = planning(case)
    plan = found.trial.plan
    assert rules_name(case) == "swiss"
    assert found.feasible
    assert list(plan.years) == [2025, 2026, 2027, 2028]  # the cull of 2024 is on record

    def projected(rule, years):
        model = default_forecaster(case.series, case.settings)
        runs = run_years(model, Conditions(rule=rule), years=years, runs=2500, seed=77)
        return summarise(runs, case.series, floor=target / 2)

    under_rule = projected(plan, 26)
    table = FrozenMap((year, plan.quota(year).animals) for year in plan.years)
    for projection in (under_rule, projected(Cull(CullKind.TABLE, table=table), 5)):
        assert projection.total[50][5] == pytest.approx(target, rel=0.1)
    assert under_rule.risk[-1] <= 0.05
    totals = [quota.total for quota in plan.table]
    assert 0 < max(totals) <= 1.15 * min(totals)
    for quota, count in zip(plan.table, under_rule.counts[50][1:], strict=False):
        assert quota.total <= 0.15 * count
        assert 2 * females_among(quota.animals) >= quota.total
        assert quota.animals["kids"] == 0


def test_no_alternative_beats_another_and_all_keep_the_limits():
    found = planning(asking(target=450))
    offered = [trial for key, trial in found.options.items() if key not in ("no_cull", "recent")]
    assert len(offered) >= 3
    assert all(found.proposal.is_feasible(trial) for trial in offered)
    for one, other in permutations(offered, 2):
        assert not one.long.beats(other.long)
        assert one.plan != other.plan


def test_the_references_are_no_cull_and_the_share_of_the_last_five_years():
    options = planning(asking(target=450)).options
    assert options["no_cull"].long.taken == 0
    first = options["recent"].plan.table[0]
    assert first.total == round(first.expected_count * 128 / 2596)


def test_a_target_out_of_reach_gives_no_cull_and_says_why():
    case = asking(target=900)
    assert planning(case).trial.plan.total == 0
    assert not planning(case).feasible
    (caution,) = topics.read("plan", case).cautions
    assert "not expected to reach 900" in caution


@pytest.mark.parametrize(
    ("start", "goal", "code", "culls"),
    [
        (500, Goal(150, 75), "plan_bound_by_share", True),
        (500, Goal(400, 200, max_share=0), "plan_bound_by_share", False),
        (500, Goal(370, 395, risk=0.02), "plan_bound_by_risk", True),
        (430, Goal(425, 425, risk=0), "plan_risk_without_cull", False),
        (500, Goal(350, 100, smallest_colony=450), "plan_bound_by_smallest", True),
        (100, Goal(400, 50), "plan_target_not_yet", False),
    ],
)
def test_impossible_limits_give_the_binding_one_and_the_nearest_plan(start, goal, code, culls):
    proposal, trial = recommended(known(start), goal)
    assert proposal.reason.code == code
    assert bool(trial.plan.total) == culls
    assert not proposal.is_feasible(trial)
    also = ["plan_risk"] if code == "plan_risk_without_cull" else []
    assert codes(proposal.broken(trial)) == [*also, "plan_misses_target"]


def test_a_target_that_is_safe_to_reach_but_not_to_hold_is_reached():
    proposal, trial = recommended(known(noise=0.06), Goal(420, 345))
    assert proposal.reason.code == "plan_not_held"
    assert proposal.is_feasible(trial)
    assert "plan_risk" in codes(proposal.broken(proposal.options["unlimited"]))


@pytest.mark.parametrize(
    ("colony", "goal", "real_per_counted"),
    [
        ({"share_seen": 0.8}, {}, 1.25),
        ({}, {"quota_filled": 0.8}, 1.25),
    ],
)
def test_quotas_are_real_animals_and_allow_for_what_is_not_filled(colony, goal, real_per_counted):
    plain = recommended(known(), Goal(450, 225))[1]
    trial = recommended(known(**colony), Goal(450, 225, **goal))[1]
    assert trial.ending(50) == pytest.approx(450, rel=0.02)
    assert trial.plan.total == pytest.approx(real_per_counted * plain.plan.total, rel=0.1)


@pytest.mark.parametrize(("target", "first_share"), [(480, 0.5), (340, 0.75), (150, 0.5)])
def test_steps_are_brisk_only_where_that_reaches_the_target(target, first_share):
    even = recommended(known(), Goal(target, 50))[1].plan.table[0].total
    proposal, trial = recommended(known(), Goal(target, 50, by_steps=True))
    assert proposal.untested.values["borne"] == 0
    assert trial.plan.table[0].total / even == pytest.approx(first_share + 0.05, abs=0.11)
    assert trial.reaches_target == (target > 150)


def test_two_hundred_years_hold_the_target():
    proposal, trial = recommended(known(), Goal(400, 200, years=200))
    assert len(trial.plan.table) == 200
    assert proposal.is_feasible(trial)
    assert trial.projection.total[50][10:] == pytest.approx(400, rel=0.05)


def test_swiss_rules_cut_a_long_plan_and_say_so():
    found = planning(asking(target=900, years=10, rules="swiss"))
    assert len(found.trial.plan.table) == 4
    assert found.proposal.too_long.values == {"asked": 10, "most": 4}
    assert rules_name(asking(target=900, years=10)) == "none"


def test_totals_only_get_a_plan_that_states_the_assumed_classes():
    totals = [
        row.total(check_colony("six-classes").scheme) for row in check_colony("six-classes").rows
    ]
    case = asking(colony_of(totals), target=420, risk=0.2)
    assert planning(case).trial.plan.total > 0
    assert any("% kids" in caution for caution in topics.read("plan", case).cautions)
    assert planning(case).trial.plan.table[0].expected_count == 525  # this year's count is known


@pytest.mark.parametrize("totals", [[40, 25, 12, 5, 0], [9, 6, 4, 2, 1]])
def test_a_colony_that_dies_out_gives_results(totals):
    case = asking(colony_of(totals), target=30)
    assert planning(case).trial.plan.total == 0
    assert topics.read("plan", case).headline.startswith("Take no animals")
    assert topics.read("yield", case).exhibits
    assert suggested_target(case) >= 1


def test_proposing_reports_progress_and_can_be_cancelled():
    outlook, seen = known(), []

    def hear(fraction):
        seen.append(fraction)
        if fraction > 0.5:
            watcher.cancel()

    watcher = progress.Watcher(hear)
    with progress.watched(watcher), pytest.raises(progress.Cancelled):
        propose(outlook, Goal(400, 200), SLIGHT)
    assert len(seen) >= 5
    assert 0.5 < seen[-1] < 0.7


@pytest.mark.parametrize("share_seen", [1.0, 0.5])
def test_the_yield_is_the_surplus_of_the_logistic(share_seen):
    yields = yields_of(known(share_seen=share_seen, noise=0.01), runs=200)
    left = np.array([150, 300, 450])
    counted = left * np.exp(0.2 * (1 - left / 600))
    found = [share_seen * yields.at(size, 50) for size in counted]
    assert found == pytest.approx(counted - left, rel=0.15)
    assert yields.at(700, 95) == 0
