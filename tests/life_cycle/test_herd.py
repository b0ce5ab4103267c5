"""The simulator, on colonies whose truth is known."""

from itertools import pairwise
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from ibexgui import progress
from ibexgui.census.classes import QUOTA_CLASSES, Group, Scheme
from ibexgui.models.life_cycle.demography import stable_ages
from ibexgui.models.life_cycle.fit import fit_schedule
from ibexgui.models.life_cycle.one_year import Outlook
from ibexgui.simulation.dynamics import Streams
from ibexgui.simulation.life_cycle.draws import deaths
from ibexgui.simulation.loop import Conditions, Epidemic, run_years
from ibexgui.study.settings.life_cycle import LifeCycleSettings, RateSettings
from tests.life_cycle.support import known, taking, totals

some_classes = st.tuples(*[st.integers(0, 150)] * 6)
seeds = st.integers(0, 1000)
both_timings = pytest.mark.parametrize("before_births", [False, True])


@pytest.mark.parametrize("animals", [0, 1, 3, 17, 90, 460, 10**6])
@pytest.mark.parametrize("survival", [0, 0.02, 0.5, 0.75, 0.95, 0.999, 1])
def test_deaths_are_binomial(animals, survival):
    rng, runs = np.random.default_rng(animals), 20_000
    # A second row with other numbers, since the groups of one call walk together.
    groups = np.array([np.full(runs, animals), rng.integers(0, 300, runs)])
    rates = np.array([rng.random(runs), np.full(runs, survival)])
    dead = deaths(groups, rates, np.array([1, 0]), rng, rng)
    assert ((dead >= 0) & (dead <= groups)).all()
    values = np.unique(dead[0])
    drawn = np.searchsorted(np.sort(dead[0]), values, side="right") / runs
    # The 0.1% point of the Kolmogorov distance.
    assert np.abs(drawn - stats.binom.cdf(values, animals, 1 - survival)).max() < 1.95 / runs**0.5


def test_luck_that_rounding_leaves_unspent_is_drawn_again():
    all_ones = SimpleNamespace(random_raw=lambda size: np.full(size, 2**64 - 1, dtype=np.uint64))
    unluckiest = SimpleNamespace(bit_generator=all_ones)
    rng = np.random.default_rng(1)
    groups = rng.integers(1, 40, (1, 2000))
    dead = deaths(groups, rng.uniform(0.01, 1, (1, 2000)), np.array([0]), unluckiest, rng)
    assert (dead <= groups).all()


@given(some_classes, st.sampled_from(list(QUOTA_CLASSES)), st.integers(0, 80), st.booleans(), seeds)
@settings(max_examples=40)
def test_animals_are_conserved_when_none_dies(start, name, quota, before_births, seed):
    never_dying = RateSettings(at_zero=1, at_capacity=1)
    chosen = LifeCycleSettings(young=never_dying, adults=never_dying, old=never_dying)
    model = known(start, before_births=before_births, chosen=chosen, noise=0.1)
    years = list(run_years(model, taking(quota, name), years=3, runs=30, seed=seed))
    for before, after in pairwise(years):
        change = after.animals.sum(axis=0) - before.animals.sum(axis=0)
        # Whoever is of the last age leaves, whether shot or not.
        oldest = before.of(Group("fm", 18 if before_births else 19))
        kids_shot = after.culled if before_births and name == "kids" else 0
        unexplained = after.of(Group("fm", 0, 0)) + kids_shot - after.culled - change
        assert (
            (unexplained <= oldest) & (unexplained >= np.maximum(oldest - after.culled, 0))
        ).all()


@given(some_classes, st.integers(0, 80), st.floats(0, 0.9), st.booleans(), seeds)
@settings(max_examples=40)
def test_animals_are_whole_and_no_cohort_grows(start, quota, mortality, before_births, seed):
    model = known(start, capacity=150, before_births=before_births, noise=0.3)
    conditions = Conditions(rule=taking(quota).rule, epidemic=Epidemic(mortality, 0.3))
    years = list(run_years(model, conditions, years=6, runs=30, seed=seed))
    assert years[0].animals.dtype.kind == "i"
    for before, after in pairwise(years):
        was, now = before.animals.reshape(2, 20, -1), after.animals.reshape(2, 20, -1)
        assert (now >= 0).all()
        assert (now[:, 1:] <= was[:, :-1]).all()
        assert (was.sum(axis=(0, 1)) - now[:, 1:].sum(axis=(0, 1)) >= after.culled).all()
        assert (now[:, 0].sum(axis=0) <= was[0, 2:].sum(axis=0)).all()


@given(st.integers(0, 6), st.booleans(), seeds)
@settings(max_examples=20)
def test_an_extinct_colony_stays_so(start, before_births, seed):
    model = known(start, capacity=5, before_births=before_births, noise=0.3)
    gone = totals(model, taking(1), years=15, runs=40, seed=seed) == 0
    assert gone.any()
    assert (gone[1:] >= gone[:-1]).all()


@given(st.integers(1, 300), st.booleans(), seeds)
@settings(max_examples=20)
def test_a_colony_without_males_has_no_births(females, before_births, seed):
    model = known((0, 0, females, 0, 0, 0), before_births=before_births, noise=0.2)
    years = list(run_years(model, Conditions(), years=18, runs=20, seed=seed))
    assert not any(now.of(Group("fm", 0, 0)).any() for now in years)
    assert not years[-1].animals.any()


def test_too_few_males_cut_births_in_proportion():
    def kids(females_per_male):
        chosen = LifeCycleSettings(females_per_male=females_per_male)
        model = known((0, 0, 4000, 100, 0, 0), capacity=10**6, chosen=chosen)
        *_, last = run_years(model, Conditions(), years=1, runs=200, seed=1)
        return last.of(Group("fm", 0, 0)).mean()

    assert kids(10) / kids(100) == pytest.approx(0.25, abs=0.01)


@given(st.integers(200, 3000), st.floats(0.3, 1), st.floats(0.08, 0.24), st.booleans(), seeds)
@settings(max_examples=12)
def test_taking_females_slows_growth_more_than_taking_males(start, crowding, r, before, seed):
    model = known(start, capacity=start / crowding, r=round(r, 2), before_births=before, noise=0.05)
    females, males = (
        totals(model, taking(start // 50, *classes), years=6, runs=100, seed=seed)[-1].mean()
        for classes in (["females"], ["males_3_5", "males_6_10"])
    )
    assert females < males


@given(some_classes, st.booleans())
@settings(max_examples=20)
def test_runs_start_from_the_counted_classes(start, before_births):
    model = known(start, before_births=before_births)
    first = next(run_years(model, Conditions(), years=1, runs=20, seed=1))
    for counted, group in zip(start, Scheme.SIX.classes.values(), strict=True):
        assert first.of(group).mean() == pytest.approx(counted, abs=0.11)


@both_timings
def test_a_total_is_spread_over_the_stable_ages_and_grows_as_they_do(before_births):
    model = known(1000, capacity=10**9, before_births=before_births)
    years = list(run_years(model, Conditions(), years=4, runs=1000, seed=1))
    shares = stable_ages(fit_schedule(np.exp(0.2)).at_zero, before_births=before_births)
    assert years[0].animals.mean(axis=1) == pytest.approx(1000 * shares.ravel(), abs=1)
    means = [now.number.mean() for now in years]
    assert means == pytest.approx(1000 * np.exp(0.2 * np.arange(5)), rel=0.005)


@both_timings
def test_a_cull_costs_what_the_fitted_growth_assumes_whenever_the_count_is(before_births):
    expected = 500
    for _ in range(8):
        expected = (expected - 25) * np.exp(0.2 * (1 - (expected - 25) / 600))
    simulated = totals(known(500, before_births=before_births), taking(25), years=8)[-1].mean()
    assert simulated == pytest.approx(expected, rel=0.02)


@both_timings
def test_an_epidemic_kills_its_share_once(before_births):
    model = known(600, capacity=10**9, before_births=before_births)
    after = totals(model, Conditions(epidemic=Epidemic(0.5, year=1990)), years=1)[-1].mean()
    assert after == pytest.approx(300 * np.exp(0.2), rel=0.01)


def test_the_variance_taken_out_of_the_noise_is_what_chance_adds():
    herd = known(400).herd(20_000, Streams(1, 0))
    herd.animals[:] = herd.animals[:, :1].copy()
    rates = fit_schedule(np.exp(0.2)).at(np.array([400 / 600]))
    claimed = Outlook.of(herd.animals[:, :1].astype(float), rates, 10).chance_variance()
    herd.after_cull(None)
    assert np.log(herd.animals.sum(axis=0)).var() == pytest.approx(claimed[0], rel=0.04)


def test_one_core_or_two_give_the_same_numbers():
    one, two = (
        list(run_years(known(500, noise=0.1), taking(20), years=3, runs=5200, seed=7, threads=n))
        for n in (1, 2)
    )
    assert np.array_equal(one[-1].animals, two[-1].animals)


def test_a_long_projection_stops_when_cancelled():
    watcher = progress.Watcher()
    years = run_years(known(500), Conditions(), years=200, runs=20_000, seed=1)
    with progress.watched(watcher):
        next(years)
        watcher.cancel()
        with pytest.raises(progress.Cancelled):
            next(years)
