"""Estimating how far colonies move together, and adding them up."""

import numpy as np
import pytest
from scipy.stats import norm

from ibexgui.census.series import series_of
from ibexgui.models.region.shared_years import Luck, correlations, luck_of
from ibexgui.models.state_space.posterior import fit
from ibexgui.simulation.region.adding import Spread, added
from ibexgui.simulation.region.shared_luck import SharedLuck
from tests.support import colony_of


@pytest.mark.parametrize(("together", "known"), [(0.1, 1), (0.7, 1), (0.7, 0.5)])
def test_the_correlation_is_recovered_despite_count_error(together, known):
    rng, shared = np.random.default_rng(1), together * known
    scores = shared**0.5 * rng.normal(size=400) + (1 - shared) ** 0.5 * rng.normal(size=(6, 400))
    found = correlations([Luck(dict(enumerate(own)), known) for own in scores], 101)
    assert np.median(found) == pytest.approx(together, abs=0.08)


def test_without_common_years_it_stays_open():
    low, *_, high = correlations([Luck({1: 1.0}), Luck({2: -1.0}), Luck()], 10)
    assert (low < 0.2, high > 0.8) == (True, True)


def test_a_cull_is_not_bad_luck_but_a_loss_is():
    counts = [400] * 6 + [320] * 6 + [256] * 6
    culled = [0] * 5 + [80] + [0] * 12
    scores = luck_of(fit(series_of(colony_of(counts, 2000, culled=culled)), 1)).scores
    assert min(scores, key=scores.get) == 2011
    assert scores[2005] > -1


@pytest.mark.parametrize(("together", "luck"), [(0, 1), (0.5, 1), (1, 1), (0.8, 0.5)])
def test_normal_colonies_add_up_as_in_the_textbook(together, luck):
    points = norm(1000, 100).ppf(np.linspace(0, 1, 201).clip(1e-3, 1 - 1e-3))
    total = added([Spread(2000, points[None], np.array([luck]))] * 8, np.array([2000]), together, 1)
    assert total.mean() == pytest.approx(8000, rel=1e-3)
    assert total.std() == pytest.approx(100 * (8 + 8 * 7 * together * luck) ** 0.5, rel=0.04)


def test_shared_luck_stays_in_step_when_one_colony_draws_more():
    one, other = (SharedLuck(np.random.default_rng(seed), 0.6, 9) for seed in (1, 2))
    one.standard_normal(20_000)
    first, second = (luck.standard_normal((2, 20_000))[0] for luck in (one, other))
    assert np.corrcoef(first, second)[0, 1] == pytest.approx(0.6, abs=0.02)
    one.begin(1)
    assert abs(np.corrcoef(one.standard_normal((2, 20_000))[0], second)[0, 1]) < 0.02
    assert (one.random(20_000) < 0.06).mean() == pytest.approx(0.06, abs=0.005)
