"""Estimating an exchange, and moving the animals."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import multivariate_normal

from ibexgui.census.series import series_of
from ibexgui.models.region import exchange_filter
from ibexgui.models.region.exchange import exchange_between, with_past_moves
from ibexgui.models.region.tempering import posterior_scores
from ibexgui.simulation.region.network import exchange
from tests.region.truth import plain_pair
from tests.support import colony_of


def estimated(colonies):
    return exchange_between(*map(series_of, colonies), seed=1)


def test_the_sampler_finds_a_known_posterior():
    """A standard normal prior, and 2 seen with an error of 0.1, give N(200/101, 1/101)."""
    scores = posterior_scores(lambda s: -50 * (s[0] - 2) ** 2, 3, 2000, np.random.default_rng(1))
    assert scores.mean(axis=1) == pytest.approx([200 / 101, 0, 0], abs=0.08)
    assert scores.std(axis=1) == pytest.approx([101**-0.5, 1, 1], rel=0.08)


def test_the_filter_gives_the_normal_density_of_a_first_year(monkeypatch):
    """Written out, with a numerical slope."""
    monkeypatch.setattr(exchange_filter, "_TAILS", 1e9)
    first, second, culled = np.array([400.0, 900.0]), np.array([420.0, 830.0]), [20, 100]
    series = series_of(colony_of([1]))
    pair = exchange_filter.Pair(np.c_[first, second], np.c_[culled, [0, 0]], series.species)
    scores = np.random.default_rng(2).normal(size=(exchange_filter.DIMENSIONS, 1))
    scores[:2, 0] = 1.1, -0.2  # A share of 10%, and a correlation of 0.49.
    p = exchange_filter._parameters(pair, scores)

    def entering(x):
        return np.array([[0.9, 0.1], [0.1, 0.9]]) @ (np.exp(x) - culled)

    def step(x):
        return np.log(entering(x)) + p.r[:, 0] * (1 - entering(x) / p.capacity[:, 0])

    x = np.log(first)
    slope = np.array([(step(x + 1e-6 * unit) - step(x)) / 1e-6 for unit in np.eye(2)]).T
    noises = sum(noise @ noise.T for noise in (p.yearly_noise, p.conditions_noise))
    covariance = (
        slope @ np.diag(p.count_error[:, 0] ** 2 + 0.05 / first) @ slope.T
        + noises * np.array([[1, 0.49], [0.49, 1]])
        + np.diag(0.2 / entering(x) + p.count_error[:, 0] ** 2 + 0.05 / second)
    )
    expected = multivariate_normal(step(x), covariance).logpdf(np.log(second))
    found = exchange_filter.log_likelihood(pair, scores)[0] - math.log(2 * math.pi)
    assert found == pytest.approx(expected, abs=1e-4)


def test_an_exchange_is_found_and_closed_colonies_get_none():
    open_, closed = ([estimated(plain_pair(s, share)) for s in range(3)] for share in (0.08, 0))
    assert 0.05 < np.median([found.share for found in open_]) < 0.12
    assert np.median([found.share for found in closed]) < 0.02
    assert sum(found.doubt is None for found in open_ + closed) >= 3


def test_level_counts_cannot_tell():
    noise = np.random.default_rng(3).normal(0, 0.04, (2, 15))
    found = estimated(colony_of(np.rint(500 * np.exp(own))) for own in noise)
    assert found.doubt.code == "link_counts_cannot_tell"
    assert np.percentile(found.shares, 95) > 0.08


def test_few_common_years_are_said_and_no_exchange_is_assumed():
    found = estimated([colony_of([300] * 20), colony_of([200] * 20, first_year=2005)])
    assert (found.doubt.code, found.doubt.values["years"], found.share) == ("link_few_years", 5, 0)


def test_gaps_zeros_and_culls_of_more_than_were_counted():
    ragged = colony_of(
        [0, 8, None, 12, 0, 15, 9, 20, None, 25, 22, 30, 28, 35, 40], culled=[14] * 15
    )
    found = estimated([ragged, colony_of([5000 + 40 * year for year in range(15)])])
    assert np.isfinite(found.shares).all()
    assert found.share < 0.01


def test_past_moves_are_the_share_of_the_gap_and_cancel_out():
    small = series_of(colony_of([100, 110, 120], culled=[0, 10, 0]))
    large = series_of(replace(colony_of([150, 150, 150], culled=[50, 0, 0]), share_seen=0.5))
    gained = small.removed - with_past_moves(small, [(large, 0.1)]).removed
    lost = (with_past_moves(large, [(small, 0.1)]).removed - large.removed) / 0.5
    assert gained.tolist() == pytest.approx([0.1 * (250 - 100), 0.1 * (300 - 100), 0])
    assert lost == pytest.approx(gained)


@settings(max_examples=40)
@given(st.integers(0, 1000), st.integers(2, 6), st.sampled_from([1, 3, 300]), st.floats(0, 0.3))
def test_animals_are_conserved_by_sex_and_age(seed, colonies, most, share):
    rng = np.random.default_rng(seed)
    herds = {str(name): rng.integers(0, most, (8, 50)) for name in range(colonies)}
    before, left = sum(herds.values()), {name: herd.sum(axis=0) for name, herd in herds.items()}
    exchange(herds, left, {(a, b): share for a in herds for b in herds if a < b}, rng)
    assert (sum(herds.values()) == before).all()
    assert min(herd.min() for herd in herds.values()) >= 0


def test_each_sends_its_share():
    herds = {"A": np.full((2, 1), 500), "B": np.full((2, 1), 100)}
    left = {name: herd.sum(axis=0) for name, herd in herds.items()}
    exchange(herds, left, {("A", "B"): 0.1}, np.random.default_rng(1))
    assert [herd.sum() for herd in herds.values()] == [1000 - 100 + 20, 200 + 100 - 20]
