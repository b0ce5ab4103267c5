"""The filter, smoother and sampler against brute force, and against a known truth."""

from dataclasses import fields
from functools import cache

import numpy as np
import pytest

from ibexgui.census.series import series_of
from ibexgui.census.species import IBEX
from ibexgui.models.state_space.filter import beliefs, steps_of
from ibexgui.models.state_space.parameters import Parameters, draw_scores
from ibexgui.models.state_space.posterior import fit
from ibexgui.models.state_space.process import Process
from ibexgui.models.state_space.smoother import draw_histories
from tests.recommended.simulated import coverage, simulate
from tests.support import colony_of

KNOWN = {
    "capacity": 600.0,
    "r": 0.2,
    "persistence": 0.7,
    "yearly_noise": 0.04,
    "conditions_noise": 0.03,
    "count_error": 0.06,
    "crash": 0.2,
    "poor_count_error": 0.15,
    "crash_chance": 0.06,
    "drift": 0.05,
    "turn": 0.1,
    "turn_chance": 0.03,
    "fading": 0.1,
}
# Merging the readings of a count into one normal is nearly exact until they disagree, as they do
# over a gap or a sudden fall. With each series: the miss allowed in log likelihood and in spread.
SERIES = {
    "calm": ([300, 345, 350, 395, 420, 455, 470, 480], 0.1, 0.08),
    "a gap and a fall": ([300, 345, 350, None, 440, 330, 350, 410], 0.5, 0.35),
}
POOR = IBEX.priors["rare"]["poor_count"]
TURN_SPREAD = IBEX.priors["rare"]["turn_spread"]
DRIFT_LASTING = IBEX.priors["capacity"]["drift_lasting"]
CULLS = [0, 20, 0, 15, 0, 0, 10, 0]


def known_process(draws):
    values = {f.name: np.full(draws, KNOWN.get(f.name, 0.0)) for f in fields(Parameters)}
    return Process(Parameters(**values), None, 1.0)


@cache
def brute_force(name):
    """The log likelihood and each year's log numbers, from a plain particle filter."""
    counts = SERIES[name][0]
    rng, size, p = np.random.default_rng(1), 300_000, KNOWN

    def density(gap, variance):
        return np.exp(-(gap**2) / variance / 2) / np.sqrt(2 * np.pi * variance)

    def error(count):
        return p["count_error"] ** 2 + 0.05 / count

    poor = p["poor_count_error"] ** 2
    paths = [rng.normal(np.log(counts[0]), np.sqrt(error(counts[0]) + POOR * poor), size)]
    c, log_likelihood = rng.normal(0, p["conditions_noise"], size), 0.0
    lasting, capacity = 1 - p["fading"], np.full(size, p["capacity"])
    turn = rng.normal(0, p["turn"] * np.sqrt(p["turn_chance"] / (1 - (0.99 * lasting) ** 2)), size)
    for culled, count in zip(CULLS, counts[1:], strict=False):
        left = np.exp(paths[-1]) - culled
        drift = DRIFT_LASTING * np.log(capacity / p["capacity"]) + rng.normal(0, p["drift"], size)
        capacity = p["capacity"] * np.exp(drift)
        turned = rng.random(size) < p["turn_chance"]
        turn = lasting * turn - turned * rng.normal(p["turn"], TURN_SPREAD * p["turn"], size)
        growth = p["r"] * (1 - left / capacity) + c + turn + 0.06 * p["crash"] - 0.1 / left
        growth += rng.normal(0, np.sqrt(p["yearly_noise"] ** 2 + 0.2 / left))
        growth -= (rng.random(size) < 0.06) * rng.normal(p["crash"], p["crash"], size)
        paths.append(np.log(left) + growth)
        renewal = p["conditions_noise"] * np.sqrt(1 - p["persistence"] ** 2)
        c = p["persistence"] * c + rng.normal(0, renewal, size)
        if count:
            gap = np.log(count) - paths[-1]
            weights = (1 - POOR) * density(gap, error(count)) + POOR * density(
                gap, error(count) + poor
            )
            log_likelihood += np.log(weights.mean() * np.sqrt(2 * np.pi))
            kept = rng.choice(size, size, p=weights / weights.sum())
            paths = [path[kept] for path in paths]
            c, turn, capacity = c[kept], turn[kept], capacity[kept]
    return log_likelihood, np.array(paths)


@pytest.mark.parametrize("name", SERIES)
def test_the_filter_agrees_with_a_particle_filter(name):
    counts, allowed, _ = SERIES[name]
    log_likelihood, paths = brute_force(name)
    steps = steps_of(series_of(colony_of(counts, culled=CULLS)))
    *_, belief = beliefs(known_process(1), steps, None)
    assert belief.log_likelihood[0] == pytest.approx(log_likelihood, abs=allowed)
    assert belief.x[0] == pytest.approx(paths[-1].mean(), abs=0.01)
    assert np.sqrt(belief.xx[0]) == pytest.approx(paths[-1].std(), rel=0.1)


@pytest.mark.parametrize("name", SERIES)
def test_the_true_numbers_agree_with_a_particle_smoother(name):
    counts, _, allowed = SERIES[name]
    _, paths = brute_force(name)
    steps = steps_of(series_of(colony_of(counts, culled=CULLS)))
    drawn = np.log(draw_histories(known_process(20_000), steps, np.random.default_rng(2)))
    assert drawn.mean(axis=1) == pytest.approx(paths.mean(axis=1), abs=0.02)
    assert drawn.std(axis=1) == pytest.approx(paths.std(axis=1), rel=allowed)


def test_learning_count_by_count_gives_the_posterior_of_all_counts_at_once():
    found = simulate(3, 12, snow_cost=0.2, start=0.5, r=0.2).fitted()
    evidence = found.cloud.evidence
    scores = draw_scores(300_000, evidence.highest_count, np.random.default_rng(4))
    log_likelihood = evidence.belief(scores).log_likelihood
    weights = np.exp(log_likelihood - log_likelihood.max())
    assert weights.sum() ** 2 / (weights**2).sum() > 1_000
    mean = np.average(scores, axis=1, weights=weights)
    spread = np.sqrt(np.cov(scores, aweights=weights).diagonal())
    cloud = found.cloud
    assert (np.abs(cloud.scores @ cloud.weights - mean) < 0.12 * spread).all()
    cloud_spread = np.sqrt(np.cov(cloud.scores, aweights=cloud.weights).diagonal())
    assert cloud_spread == pytest.approx(spread, rel=0.1)


def test_intervals_hold_the_truth_of_simulated_colonies(monkeypatch):
    monkeypatch.setattr("ibexgui.models.state_space.sampler.DRAWS", 1_000)
    for name, share in coverage(range(1000, 1100)).items():
        assert 0.8 <= share <= 0.97, name


def test_sharp_counts_pin_the_truth_down_and_leave_the_sample_healthy():
    sharp = {"luck": 0.004, "count_error": 0.004, "runs_of_years": 0}
    truth = simulate(5, 70, r=0.15, capacity=50_000, start=0.03, **sharp)
    found = truth.fitted()
    assert found.growth_rate == pytest.approx([0.15] * 3, rel=0.05)
    assert found.capacity == pytest.approx([50_000] * 3, rel=0.05)
    draws = len(found.cloud.weights)
    assert found.cloud.effective_size >= draws / 2
    assert len(np.unique(found.cloud.scores[0])) > draws / 2


@pytest.mark.parametrize("seed", range(3))
def test_a_real_snow_effect_is_found(seed):
    truth = simulate(seed, 40, snow_cost=0.25, r=0.2, start=0.8)
    found = truth.fitted()
    assert found.snow_matters
    loss = found.winter_loss(2.0, 0.8 * truth.capacity)
    assert loss.middle == pytest.approx(1 - np.exp(-0.25 * 0.8 * 0.8), abs=0.06)


def test_deep_snow_costs_more_in_a_crowded_colony():
    truth = simulate(1, 45, snow_cost=0.3, r=0.2, start=0.1, count_error=0.03, luck=0.02)
    found = truth.fitted()
    crowded, sparse = (found.winter_loss(2.0, share * truth.capacity) for share in (0.8, 0.2))
    assert crowded.low > sparse.high


STEADY = [200, 210, 205, 220, 215, 225, 218, 230, 226, 235, 228, 240, 236, 231, 244, 238, 241]


@pytest.mark.parametrize("wrong", [130, 2260, 0, None])
def test_one_wrong_count_does_not_bend_the_fit(wrong):
    clean = fit(series_of(colony_of(STEADY)), 1)
    found = fit(series_of(colony_of([*STEADY[:8], wrong, *STEADY[9:]])), 1)
    assert found.present == pytest.approx(clean.present, rel=0.02)
    assert found.capacity.middle == pytest.approx(clean.capacity.middle, rel=0.1)
    if wrong != 0:
        assert found.true_numbers[1, 8] == pytest.approx(STEADY[8], rel=0.05)


def test_a_collapse_is_believed():
    found = fit(series_of(colony_of([*STEADY, 12, 13])), 1)
    assert found.present.high < 18


def test_a_falling_colony_is_promised_no_yield():
    found = fit(series_of(colony_of([round(2000 * 0.92**year) for year in range(25)])), 1)
    assert found.present_gain.middle < 0
