import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui.analysis.capacity import capacity
from ibexgui.census.series import series_of
from ibexgui.models.capacity import logistic_curve, production_of
from ibexgui.presentation import topics
from ibexgui.problems import Refusal
from ibexgui.study.study import Case
from tests.support import CHECKS, check_colony, colony_of, real_colony, real_file


def estimate(colony, **settings):
    case = Case(colony)
    for name, value in settings.items():
        case = case.with_setting(f"life_cycle.{name}", value)
    return capacity(case.series, case.settings)


def codes(found):
    return [problem.code for problem in found.cautions]


@pytest.mark.parametrize(
    ("name", "expected"),
    [("gran-paradiso", 3701.43), ("swiss-national-park", 223.62), ("augstmatthorn", 230.37)],
)
def test_real_colonies_give_their_check_values_without_a_warning(name, expected):
    found = estimate(real_colony(name))
    assert found.estimate == pytest.approx(expected, abs=0.005)
    assert 0.85 * expected < found.low < expected < found.high < 1.15 * expected
    assert not found.cautions


@pytest.mark.parametrize(("r", "expected"), [(0.3, 607.62), (0.2, 660.58)])
def test_a_culled_colony_gives_its_check_values(r, expected):
    assert estimate(check_colony("six-classes"), r=r).estimate == pytest.approx(expected, abs=0.005)


def test_a_colony_that_grows_far_above_its_estimate_is_warned_of():
    colony = real_colony("graue-hoerner")
    assert estimate(colony).estimate == pytest.approx(137.49, abs=0.005)
    reading = topics.read("capacity", Case(colony))
    assert "no credible" in reading.headline
    assert "137 is not credible: the colony stands at 265" in reading.cautions[0]


def test_production_above_r_gives_no_limit_until_the_user_gives_one():
    found = estimate(real_colony("devoluy"))
    assert (found.estimate, found.low, found.high) == (None, None, None)
    assert codes(found) == ["production_exceeds_r"]
    given = estimate(real_colony("devoluy"), capacity=900)
    assert (given.used, given.estimate, given.cautions) == (900, None, ())


def test_a_colony_in_steady_growth_is_not_called_full():
    reading = topics.read("capacity", Case(colony_of(np.rint(40 * 1.2 ** np.arange(12)))))
    assert "can hold about" in reading.headline
    assert "not on a limit seen in the counts" in reading.cautions[0]


def test_production_adds_back_every_cull_of_a_gap_and_takes_out_releases():
    colony = colony_of(
        [100, None, 130, 0, 20, 24], culled=[4, 6, 0, 0, 0, 9], released=[0, 0, 0, 20, 2, 0]
    )
    points = production_of(series_of(colony))
    assert points.years.tolist() == [1990, 1992, 1994]
    assert points.rate == pytest.approx([0.2, -1, 0.1])


def test_the_interval_is_open_where_resamples_show_no_limit():
    found = estimate(colony_of([10, 16, 17, 27, 29, 33]))
    assert found.low < found.estimate
    assert found.high is None
    assert "capacity_from_few_counts" in codes(found)


@given(st.floats(0.05, 0.35), st.integers(50, 5000), st.floats(0.05, 1.5), st.floats(0, 0.03))
def test_counts_on_the_line_give_back_its_capacity(r, k, start, culled_share):
    counts = [start * k]
    for _ in range(12):
        counts.append(counts[-1] * (1 + r * (1 - counts[-1] / k) - culled_share))
    found = estimate(colony_of(counts, culled=[culled_share * n for n in counts]), r=r)
    assert found.estimate == pytest.approx(k)
    assert (found.low, found.high) == pytest.approx((k, k))


def test_the_curve_is_the_logistic_and_explains_itself_wholly():
    counts = 108 / (1 + (108 / 5 - 1) * np.exp(-0.3 * np.arange(30)))
    assert logistic_curve(series_of(colony_of(counts)), 0.3, 108) == pytest.approx(counts)
    assert estimate(colony_of(counts), capacity=108).explained == pytest.approx(1)


@pytest.mark.parametrize(
    ("counts", "code"),
    [([5, 6], "too_few_counts_for_life_cycle"), ([0, 0, 4], "no_animals_to_follow")],
)
def test_counts_that_show_no_growth_are_refused(counts, code):
    with pytest.raises(Refusal) as refusal:
        estimate(colony_of(counts))
    assert refusal.value.problem.code == code


def test_the_command_gives_the_estimate_for_another_r(cli_json):
    answer = cli_json("capacity", CHECKS / "six-classes.csv", "--r", "0,2")
    assert (answer["r"], answer["k"]) == pytest.approx((0.2, 660.58), abs=0.005)
    assert answer["k_low"] < answer["k"] < answer["k_high"]
    assert answer["recommended"]["k_low"] < 600 < answer["recommended"]["k_high"]


def test_the_command_explains_a_colony_without_a_limit(cli_json, run_cli):
    answer = cli_json("capacity", real_file("devoluy.csv"))
    assert (answer["k"], answer["k_low"], answer["k_high"]) == (None, None, None)
    status, out, _ = run_cli("capacity", real_file("devoluy.csv"))
    assert status == 0
    assert "No limit shows yet" in out


def test_the_command_refuses_an_impossible_r(run_cli):
    status, _, err = run_cli("capacity", CHECKS / "six-classes.csv", "--r", "3")
    assert status == 1
    assert "from 0.01 to 0.35" in err
