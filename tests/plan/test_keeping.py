"""Edited and saved plans, and the annex."""

from dataclasses import replace

import pytest

from ibexgui.analysis.plan import planning
from ibexgui.census.colony import Row
from ibexgui.frozen import FrozenMap
from ibexgui.presentation import topics
from ibexgui.presentation.plan.annex import has_annex, read_annex
from ibexgui.presentation.plan.quotas import next_year_table, rule_table
from ibexgui.presentation.problems import explain
from ibexgui.problems import Refusal
from ibexgui.study import plan_keeping as keeping
from ibexgui.study.codec import codec_of
from ibexgui.study.settings.plan import Measure, PlanSettings
from tests.plan.cases import asking, codes

CASE = asking(target=450)


def edited(*changes):
    trial = planning(CASE).trial
    plan = trial.plan
    for change in changes:
        plan = keeping.with_typed(trial, plan, *change)
    kept = replace(keeping.kept(trial), plan=plan)
    return CASE.with_setting("plan", keeping.with_edited(CASE.settings.plan, kept))


def saved():
    settings = keeping.with_saved(CASE.settings.plan, planning(CASE).trial, "Ours")
    return CASE.with_setting("plan", settings)


def counted(case, total):
    row = Row(2025, FrozenMap({"total": float(total)}))
    return replace(case, colony=replace(case.colony, rows=(*case.colony.rows, row)))


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ([(2026, "total", 90)], "plan_share"),
        ([(2027, "males_3_5", 20)], "plan_females"),
        ([(2025, "kids", 1)], "plan_kids"),
        ([(2025, "males_11_plus", 60)], "plan_above_present"),
        ([(year, "females", 55) for year in (2025, 2026, 2027)], "plan_structure"),
        ([(year, "total", 0) for year in (2025, 2026, 2027, 2028)], "plan_misses_target"),
        ([(2025, "total", 10_000_000)], "plan_added_risk"),
        ([(2025, "total", 400)], "plan_small_colony"),
    ],
)
def test_an_edit_that_breaks_a_limit_has_it_named(changes, code):
    case = edited(*changes)
    assert code in codes(planning(case).broken)
    broken = tuple(map(explain, planning(case).broken))
    assert topics.read("plan", case).cautions[: len(broken)] == broken


def test_an_edit_is_taken_as_typed_and_moves_the_later_counts():
    before, after = planning(CASE).trial, planning(edited((2025, "total", 70))).trial
    assert after.plan.table[0].total == 70
    assert [q.animals for q in after.plan.table[1:]] == [q.animals for q in before.plan.table[1:]]
    fewer = before.plan.table[1].expected_count - after.plan.table[1].expected_count
    assert fewer == pytest.approx(70 - before.plan.table[0].total, rel=0.3)


def test_an_edit_outlives_a_change_of_limits_but_not_of_target():
    case = edited((2025, "total", 70))
    assert planning(case.with_setting("plan.target", 350)).chosen == "recommended"
    assert planning(case.with_setting("plan.rules", "swiss")).chosen == "edited"


def test_the_tables_by_count_agree_and_keep_the_limits():
    trial = planning(asking(target=350)).trial
    totals = {row[0]: row[1] for row in rule_table(trial).rows}
    rows = next_year_table(trial).rows
    assert len(rows) >= 5
    assert totals.keys() & {row[0] for row in rows}
    for count, kids, young_females, young_males, females, *males, total in rows:
        assert kids + young_females + young_males + females + sum(males) == total <= 0.15 * count
        assert 2 * (young_females + females) >= total == totals.get(count, total)


def test_plans_come_back_from_json_as_they_were():
    settings = replace(
        saved().settings.plan, edited=edited((2025, "females", 3)).settings.plan.edited
    )
    codec = codec_of(PlanSettings)
    assert codec.decode(codec.encode(settings)) == settings
    assert keeping.is_sound(settings)
    for damaged in (
        replace(settings.edited.plan, table=()),
        replace(settings.edited.plan, response=-1),
    ):
        assert not keeping.is_sound(
            replace(settings, edited=replace(settings.edited, plan=damaged))
        )


@pytest.mark.parametrize(("total", "inside"), [(520, True), (380, False), (700, False)])
def test_a_new_count_is_set_against_the_saved_band(total, inside):
    case = counted(saved(), total)
    (check,) = keeping.checks(case.settings.plan.saved[0], case.series)
    assert (check.year, check.count, check.inside) == (2025, total, inside)
    first = planning(CASE).trial.plan.table[0]
    by_rule = first.total + planning(CASE).trial.plan.response * (total - first.expected_count)
    assert check.quota == pytest.approx(min(max(by_rule, 0), 0.15 * total), abs=0.5)


def test_the_plan_topic_refuses_without_a_target():
    with pytest.raises(Refusal, match="plan_needs_target"):
        topics.read("plan", asking())
    assert not has_annex(asking())


def test_the_annex_holds_what_the_ordinance_asks_for():
    case = asking(target=450, measure=Measure.BOTH, reason="Bark <stripping> {x}")
    annex = read_annex(case)
    assert has_annex(case)
    assert not has_annex(case.with_setting("plan.rules", "none"))
    assert "450" in annex.headline
    assert annex.sentences[:2] == (
        "Kind of measure: Shooting and capture",
        "Reason: Bark <stripping> {x}",
    )
    assert annex.items[0].rows == (
        (2022, 97, 128, 161, 59, 68, 19, 532),
        (2023, 93, 119, 157, 59, 66, 23, 517),
        (2024, 78, 122, 157, 70, 82, 16, 525),
    )
    assert not annex.cautions
    assert "needs a reason" in read_annex(CASE).cautions[0]
