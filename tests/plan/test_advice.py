"""What each signal does to a plan."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from ibexgui.analysis import heeding
from ibexgui.analysis.plan import goal_of, planning
from ibexgui.census.colony import Row
from ibexgui.census.signals import census_signals
from ibexgui.frozen import FrozenMap
from ibexgui.presentation import topics
from ibexgui.presentation.plan.annex import read_annex
from ibexgui.presentation.problems import explain
from ibexgui.presentation.report.blocks import Fact, Paragraph
from ibexgui.presentation.report.compose import compose
from ibexgui.simulation.planner.plan import females_among
from ibexgui.study import plan_keeping as keeping
from ibexgui.study.file import open_study, save_study
from ibexgui.study.settings.report import ReportSettings, Sections
from ibexgui.study.study import Study
from tests.plan.cases import ADVICE, advised, asking, codes
from tests.saving.sample import sample_path
from tests.support import colony_of


def planned(case):
    return planning(case, alternatives=False)


def totals(case):
    return [quota.total for quota in planned(case).trial.plan.table]


def females(case):
    return [females_among(quota.animals) for quota in planned(case).trial.plan.table]


def reading(case):
    return topics.read("plan", case, complete=False)


def counted_next(case, total, culled):
    """With a cull after the last count, and the count of the year after."""
    *rows, last = case.colony.rows
    rows += [last.with_value("culled", culled), Row(last.year + 1, FrozenMap({"total": total}))]
    return replace(case, colony=replace(case.colony, rows=tuple(rows)))


def test_a_healthy_colony_gets_its_cull_and_no_signal():
    case = advised("healthy", 380)
    assert totals(case) == pytest.approx([32] * 4, abs=4)
    assert planned(case).signals == planned(case).binding == ()
    assert not [text for text in topics.read("plan", case).cautions if "immigra" in text]


@pytest.mark.parametrize(
    ("name", "target", "code", "seen"),
    [
        ("few-kids", 480, "few_kids", "12 kids to 100 females, against 36"),
        ("die-off", 350, "falling", "from 595 in 2024 to 390"),
        ("crash", 220, "falling", "from 391 in 2025 to 230"),
        ("slow-decline", 350, "falling", "from 808 in 2012 to 385"),
        ("old-count", 350, "old_count", "from 2020, and a plan would start in 2026"),
    ],
)
def test_a_hold_takes_nothing_and_its_headline_says_why(name, target, code, seen):
    case = advised(name, target)
    plan = planned(case).trial.plan
    assert codes(planned(case).binding)[0] == code
    assert not any(plan.total_for(year, np.array(5000.0)) for year in range(2020, 2060))
    headline = reading(case).headline
    assert headline.startswith("Take no animals") and seen in headline and "can resume" in headline
    assert not [text for text in reading(case).cautions if seen in text or "any cull" in text]


def test_a_hold_has_the_usual_json_and_every_command_gives_the_same_signals(cli_json):
    file = ADVICE / "die-off.csv"
    held = cli_json("plan", file, "--target", 350)
    going = cli_json("plan", file, "--target", 250, "--despite", "falling", "--reason", "Mange")
    assert held.keys() == going.keys()
    assert {n for row in held["quotas"] for key, n in row.items() if key != "year"} == {0}
    assert [problem["code"] for problem in held["binding"]] == ["falling"]
    (signal,) = held["signals"]
    assert (signal["code"], signal["year"]) == ("falling", 2025)
    assert signal in going["signals"] and going["quotas"][0]["females"] > 0
    assert going["despite"] == [{"code": "falling", "year": 2026, "reason": "Mange"}]
    assert cli_json("check", file, "--lang", "fr")["colonies"][0]["signals"] == [signal]
    projected = cli_json("project", file, "--cull", 30, "--runs", 200, "--years", 3)
    assert projected["signals"] == [signal] and projected["culled"][0] == 30


def test_the_pages_show_the_same_signal_once():
    case = advised("slow-decline", 350).with_setting("runs", 200)
    (said,) = map(explain, census_signals(case.series))
    for topic in ("census", "projection"):
        cautions = topics.read(topic, case).cautions
        assert cautions[0] == said and not [text for text in cautions[1:] if "cause" in text]


def test_typed_quotas_still_run_under_a_hold_with_the_signal_first():
    case = advised("die-off", 350)
    trial = planned(case).trial
    typed = keeping.with_typed(trial, trial.plan, 2027, "total", 20)
    settings = keeping.with_edited(case.settings.plan, replace(keeping.kept(trial), plan=typed))
    case = case.with_setting("plan", settings)
    assert planned(case).trial.projection.culled[1] == pytest.approx(20, abs=1)
    assert reading(case).headline.startswith("This plan breaks a limit")
    assert reading(case).cautions[0] == explain(planned(case).signals[0])


def test_an_overruling_is_kept_printed_and_lapses_with_the_next_count(tmp_path):
    case = heeding.despite(advised("die-off", 250), "falling", "Mange must\nbe stopped")
    save_study(Study((case,)), tmp_path / "study.ibex")
    (case,) = open_study(tmp_path / "study.ibex").cases
    assert min(totals(case)) > 0
    plan_alone = replace(Sections(), census=False, model=False, check=False, projection=False)
    blocks = compose((case,), ReportSettings(sections=plan_alone), date(2030, 1, 1)).blocks
    printed = " ".join(block.text for block in blocks if isinstance(block, Paragraph | Fact))
    assert "“Falling counts” is overruled: “Mange must be stopped”" in printed
    assert codes(goal_of(counted_next(case, 290.0, 30.0)).holds) == ["falling"]
    assert codes(goal_of(heeding.heeding(case, "falling")).holds) == ["falling"]


def test_a_step_is_not_spent_until_the_user_says_what_it_is():
    case = advised("new-method", 400)
    (signal,) = planned(case).signals
    assert (signal.code, signal.values["year"]) == ("step", 2024)
    assert max(totals(case)) <= 34  # the colony has borne 30
    assert planned(case).trial.plan.table[0].expected_count == 556
    real = heeding.despite(case, "step", "They came over the pass")
    assert sum(totals(real)) > 1.5 * sum(totals(case))
    assert not goal_of(counted_next(real, 560.0, 30.0)).unspent
    rows = (r.with_value("new_method", 1.0) if r.year == 2024 else r for r in case.colony.rows)
    marked = replace(case, colony=replace(case.colony, rows=tuple(rows)))
    assert not census_signals(marked.series) and not goal_of(marked).unspent


@pytest.mark.parametrize("last", [600, 3910])
def test_a_last_count_that_jumps_is_not_spent(last):
    case = advised("over-count", 400)
    *rows, row = case.colony.rows
    rows = (*rows, row.with_value("total", float(last)))
    case = replace(case, colony=replace(case.colony, rows=rows))
    assert max(totals(case)) <= 34
    assert f"{last:,}" in reading(case).cautions[0]


def test_females_are_taken_by_steps_where_none_ever_were():
    untested, tested = advised("culled-males", 380), advised("culled-females", 380)
    assert not planned(tested).signals
    assert sum(females(untested)) < sum(females(tested))
    assert females(untested)[0] < 0.7 * females(tested)[0]


def test_a_cull_of_males_is_no_proof_of_females_to_spare():
    case = advised("males-only-cull", 534)
    assert codes(planned(case).signals) == ["untested_cull"]
    first, second, third, _ = females(case)
    assert first < second < third
    assert planned(case).trial.ending(50) >= 534
    # By hand: the colony is level under 26 males a year. Nine in ten of the males that are now
    # spared live to the end, and each female takes 0.4 of a kid with her.
    spared = 4 * 26 - (sum(totals(case)) - sum(females(case)))
    assert case.series.total[-1] + 0.9 * spared - 1.4 * sum(females(case)) >= 0.97 * 534
    assert len(set(totals(heeding.despite(case, "untested_cull")))) == 1


def test_few_males_are_spared():
    case = advised("few-males", 380)
    assert "few_males" in codes(planned(case).signals)
    assert totals(case) == females(case) and sum(totals(case)) > 0


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_runs_that_are_culled_down_to_their_last_old_animal_go_on():
    case = advised("few-males", 60, floor=5, smallest_colony=0, max_share=0.5, added_risk=1.0)
    assert np.isfinite(planned(case).trial.projection.final).all()


def test_a_yield_that_births_cannot_give_depends_on_the_neighbours():
    case = advised("immigrants", 140)
    assert codes(planned(case).signals) == ["immigration"]
    assert any("depends on the neighbours" in text for text in reading(case).first_cautions)


def test_a_tiny_floor_gives_no_comfort():
    case = advised("healthy", 10)
    assert "small_target" in codes(planned(case).signals)
    assert any("too small" in text for text in reading(case).first_cautions)
    assert not [text for text in reading(case).sentences if "chance of falling" in text]


@pytest.mark.parametrize(
    ("today", "raised"), [(date(2026, 11, 1), []), (date(2027, 1, 1), ["past_plan"])]
)
def test_a_plan_whose_first_hunt_is_over_asks_for_the_newer_count(set_today, today, raised):
    set_today(today)
    case = advised("healthy", 380)
    assert codes(planned(case).signals) == raised
    assert min(totals(case)) > 0


def test_the_annex_prints_the_counts_as_they_were_made():
    counts = read_annex(advised("undetermined", 450)).items[0]
    last = dict(zip((column.title for column in counts.columns), counts.rows[-1], strict=True))
    assert (last["Females"], last["Undetermined"], last["Total"]) == (160, 100, 500)


def test_the_rule_stops_at_just_the_count_that_would_raise_the_signal():
    case = asking(
        colony_of([900, 905, 890, 910, 895, 900] * 2, culled=[70] * 11 + [None]), target=700
    )
    plan = planned(case).trial.plan
    year, taken = plan.years[1], float(plan.table[0].total)
    least = plan.fall_below(year)
    assert codes(census_signals(counted_next(case, least - 1.0, taken).series)) == ["falling"]
    assert not census_signals(counted_next(case, float(least), taken).series)
    assert plan.total_for(year, np.array([least - 1.0, least])).astype(bool).tolist() == [0, 1]
    assert f"Below {least}, take none" in " ".join(reading(case).sentences)


def test_a_saved_plan_says_that_its_rule_stops_when_the_kids_fail():
    case = advised("few-kids", 480)
    *rows, second, third = case.colony.rows
    *rows, first = rows
    before = replace(case, colony=replace(case.colony, rows=(*rows, first)))
    saved = keeping.with_saved(before.settings.plan, planned(before).trial, "Ours")
    case = replace(before, colony=replace(case.colony, rows=(*rows, first, second, third)))
    case = case.with_setting("plan", saved)
    check = keeping.checks(saved.saved[0], case.series)[0]
    assert saved.saved[0].kept.plan.total_for(2025, np.array(check.count)) > 0
    assert (check.year, check.hold.code, check.quota) == (2025, "few_kids", 0)
    assert "“Ours” is suspended" in reading(case).cautions[0]


def test_the_default_limit_is_on_the_added_risk_and_a_given_risk_is_on_the_whole():
    case = advised("healthy", 380, floor=345)
    found = planned(case)
    unculled = found.options["no_cull"].long.risk
    assert unculled < found.trial.long.risk <= unculled + case.settings.plan.added_risk
    assert "with no cull" in " ".join(reading(case).sentences)
    whole = planned(case.with_setting("plan.risk", unculled / 2))
    assert codes(whole.binding) == ["plan_risk_without_cull"]


def test_a_study_left_at_the_old_default_takes_the_new_one_and_says_so_once(tmp_path):
    study = open_study(sample_path(1))
    case = study.cases[0]
    assert case.settings.plan.risk is None
    assert "former default" in reading(case).sentences[-1]
    save_study(study, tmp_path / "again.ibex")
    again = open_study(tmp_path / "again.ibex").cases[0]
    assert "former default" not in " ".join(reading(again).sentences)


def test_a_risk_that_the_user_changed_stays_a_limit_on_the_whole(tmp_path):
    text = sample_path(1).read_text(encoding="utf-8").replace('"risk":0.05', '"risk":0.2')
    (tmp_path / "changed.ibex").write_text(text, encoding="utf-8")
    case = open_study(tmp_path / "changed.ibex").cases[0]
    assert (goal_of(case).risk, goal_of(case).added_risk) == (0.2, 1)
    assert not case.settings.plan.had_old_risk
