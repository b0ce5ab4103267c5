import numpy as np
import pytest

from ibexgui.analysis.recommended import learned_from
from ibexgui.census.series import series_of
from ibexgui.models.state_space.decline import lasting_decline
from ibexgui.presentation import topics
from ibexgui.study.study import Case
from tests.recommended.simulated import project
from tests.support import colony_of


def counts(growth, years=25, seed=0):
    error = np.exp(0.04 * np.random.default_rng(seed).standard_normal(years))
    return (1000 * growth ** np.arange(years) * error).round().tolist()


def test_a_steady_decline_is_found_with_its_rate():
    for seed in range(20):
        found = lasting_decline(series_of(colony_of(counts(0.96, seed=seed))))
        assert found.values["rate"] == pytest.approx(0.04, abs=0.008)


def test_a_level_a_culled_or_a_recovering_colony_is_not_declining():
    assert not any(lasting_decline(series_of(colony_of(counts(1, seed=s)))) for s in range(50))
    shrinking = counts(0.96)
    assert not lasting_decline(series_of(colony_of(shrinking, culled=[n // 10 for n in shrinking])))
    assert not lasting_decline(series_of(colony_of([1000] * 8 + [300, 340, 380, 430, 480, 540])))


@pytest.mark.parametrize("topic", ["recommended", "projection", "plan", "yield"])
def test_no_forecast_or_cull_of_a_declining_colony_comes_without_the_signal(topic):
    case = Case(colony_of(counts(0.96))).with_setting("plan.target", 280).with_setting("runs", 500)
    reading = topics.read(topic, case)
    assert any("The count has fallen" in text for text in (reading.headline, *reading.cautions))
    assert "near its carrying capacity" not in reading.headline


def test_a_long_decline_is_expected_to_go_on_and_its_band_holds_the_same_rate():
    colony = colony_of([1000] * 10 + counts(0.93, 12))
    total = project(colony, runs=2000).total
    assert (np.diff(total[50]) < 0).all()
    assert (total[5] < total[50][0] * 0.93 ** np.arange(11)).all()


def test_the_model_page_says_since_when_conditions_are_worse():
    colony = colony_of(counts(1, 15) + counts(0.9, 7, seed=1)[1:])
    change = learned_from(Case(colony)).change
    assert change.since == pytest.approx(2005, abs=1)
    assert change.growth[0] < np.log(0.9) < 0.5 * change.growth[2]
    reading = topics.read("recommended", Case(colony))
    assert reading.headline == f"Conditions have been worse since about {change.since}."
    assert "Counting the kids would tell" in reading.sentences[1]


def test_a_level_colony_shows_no_change():
    for seed in range(4):
        assert learned_from(Case(colony_of(counts(1, seed=seed)))).change is None


def test_a_new_way_of_counting_moves_the_level_and_not_the_growth():
    plain = counts(1, 20)
    raised = [*plain[:16], *(1.4 * count for count in plain[16:])]
    marked = colony_of(raised, new_method=[None] * 16 + [1, None, None, None])
    one, other = (learned_from(Case(colony)) for colony in (colony_of(plain), marked))
    low, middle, high = other.method_changes[2006]
    assert low < 0.4 < high
    assert other.capacity.middle == pytest.approx((1 + middle) * one.capacity.middle, rel=0.1)
    assert other.change is None
    ends = [project(colony, runs=2000).total[50][5] for colony in (colony_of(plain), marked)]
    assert ends[1] == pytest.approx(1.4 * ends[0], rel=0.05)


def test_a_last_count_by_a_new_method_is_not_doubted():
    marked = colony_of([*counts(1, 15), 1600], new_method=[None] * 15 + [1])
    found = learned_from(Case(marked))
    assert found.present.middle == pytest.approx(1600, rel=0.03)
    assert not found.cautions
