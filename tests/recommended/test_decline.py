import numpy as np
import pytest

from ibexgui.census.series import series_of
from ibexgui.models.state_space.decline import lasting_decline
from ibexgui.presentation import topics
from ibexgui.study.study import Case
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
def test_no_forecast_or_cull_of_a_declining_colony_comes_without_the_caution(topic):
    case = Case(colony_of(counts(0.96))).with_setting("plan.target", 280).with_setting("runs", 500)
    reading = topics.read(topic, case)
    assert any("has shrunk by about 4% a year" in caution for caution in reading.cautions)
    assert "near its carrying capacity" not in reading.headline
