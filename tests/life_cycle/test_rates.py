"""The demography of constant rates, and the fit of the eight parameters."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ibexgui.census.series import series_of
from ibexgui.models.life_cycle.demography import (
    elasticities,
    lifetime_kids,
    stable_ages,
    yearly_growth,
)
from ibexgui.models.life_cycle.fit import (
    FITTED_CROWDING,
    IBEX_RATES,
    Assumption,
    fit_schedule,
    logistic_lifetime_kids,
)
from ibexgui.models.life_cycle.one_year import Outlook
from ibexgui.models.life_cycle.ratios import counted_ratios
from ibexgui.models.life_cycle.schedule import Schedule
from ibexgui.problems import Refusal
from tests.support import check_colony

some_rates = st.tuples(*[st.floats(0.2, 0.99)] * 4).map(np.array)


def leslie(rates):
    """Both sexes, written out apart from the program: mothers must survive the winter."""
    births, young, adults, old = rates
    matrix = np.zeros((40, 40))
    for first, old_age in ((0, 15), (20, 11)):
        for age in range(19):
            survival = young if age < 2 else adults if age < old_age else old
            matrix[first + age + 1, first + age] = survival
            if first == 0 and age >= 2:
                matrix[[0, 20], age] = survival * births / 2
    return matrix


def dominant(matrix):
    values, vectors = np.linalg.eig(matrix)
    index = values.real.argmax()
    return values[index].real, (vectors[:, index] / vectors[:, index].sum()).real


@pytest.mark.parametrize(
    ("rates", "kids", "growth"),
    [
        ((0.5, 0.8, 0.95, 0.7), 3.2501, 1.0584),
        ((0.3, 0.6, 1.1, 0.5), 3.2628, 1.0471),
        ((1.0, 1.0, 1.0, 1.0), 17, 1.2946),
    ],
)
def test_check_values(rates, kids, growth):
    assert lifetime_kids(np.array(rates)) == pytest.approx(kids, abs=5e-5)
    assert yearly_growth(np.array(rates)) == pytest.approx(growth, abs=5e-5)


@given(some_rates)
@settings(max_examples=30)
def test_growth_ages_and_elasticities_are_those_of_the_leslie_matrix(rates):
    growth, ages = dominant(leslie(rates))
    assert yearly_growth(rates) == pytest.approx(growth)
    assert stable_ages(rates).ravel() == pytest.approx(ages, abs=1e-7)
    nudged = [dominant(leslie(rates * (1 + 1e-6 * step)))[0] for step in np.eye(4)]
    assert elasticities(rates) == pytest.approx((np.array(nudged) / growth - 1) / 1e-6, abs=1e-4)


@given(some_rates, st.floats(-1.5, 0.3))
def test_a_shock_is_one_shift_of_the_logits_and_multiplies_the_expected_number(rates, shock):
    animals = 500 * stable_ages(np.array([0.5, 0.8, 0.95, 0.7])).reshape(40, 1)
    outlook = Outlook.of(animals, rates[:, np.newaxis], 1000)
    best = (leslie(np.ones(4)) @ animals).sum()
    wanted = min((leslie(rates) @ animals).sum() * np.exp(shock), 0.99 * best)
    shocked = outlook.rates_giving(np.array([wanted]))[:, 0]
    assert (leslie(shocked) @ animals).sum() == pytest.approx(wanted, rel=1e-3)
    assert np.ptp(np.log(shocked / (1 - shocked) * (1 - rates) / rates)) < 1e-6


@pytest.mark.parametrize("r", [0.05, 0.1, 0.2, 0.25, 0.3])
def test_the_fit_follows_the_logistic(r):
    fit = fit_schedule(1 + r)
    crowding = np.linspace(0, 1.5, 16)
    assert yearly_growth(fit.at(crowding)) == pytest.approx(1 + r * (1 - crowding), abs=0.02)
    curve = logistic_lifetime_kids(lifetime_kids(fit.at_zero), FITTED_CROWDING)
    assert lifetime_kids(fit.at(FITTED_CROWDING)) == pytest.approx(curve, rel=0.05)
    assert lifetime_kids(fit.at_capacity) == pytest.approx(2, abs=1e-6)
    assert fit.equilibrium() == pytest.approx(1, abs=1e-4)


@given(st.tuples(*[st.floats(0.01, 1)] * 8), st.sampled_from([1.05, 1.15, 1.3]), st.booleans())
@settings(max_examples=40)
def test_the_fit_gives_one_answer_from_any_start(start, growth, with_classes):
    counted = counted_ratios(series_of(check_colony("six-classes")), 600) if with_classes else None
    usual, other = (fit_schedule(growth, counted=counted, start=s) for s in (None, start))
    assert other.at_zero == pytest.approx(usual.at_zero, abs=1e-3)
    assert other.at_capacity == pytest.approx(usual.at_capacity, abs=1e-3)


some_assumption = st.builds(
    Assumption, st.floats(0.05, 1), st.floats(0.05, 1), st.floats(0.005, 0.5), st.floats(0.85, 1)
)


@given(st.tuples(*[some_assumption] * 4), st.floats(1.01, 1.35))
@settings(max_examples=30)
def test_the_constraints_hold_whatever_is_assumed(assumptions, growth):
    fit = fit_schedule(growth, assumptions)
    highest = np.array([assumption.highest for assumption in assumptions])
    assert (fit.at_capacity <= fit.at_zero).all()
    assert (fit.at_zero <= highest).all()
    assert lifetime_kids(fit.at_capacity) == pytest.approx(2, abs=1e-4)
    reachable = min(growth, yearly_growth(highest))
    assert yearly_growth(fit.at_zero) == pytest.approx(reachable, abs=2e-4)


def test_limits_under_which_nothing_grows_are_refused():
    with pytest.raises(Refusal, match="highest_rates_too_low"):
        fit_schedule(1.2, tuple(replace(a, highest=0.6) for a in IBEX_RATES))


@pytest.mark.parametrize("name", ["four-classes", "six-classes"])
def test_class_counts_pull_the_fit_toward_their_kids_per_female(name):
    counted = counted_ratios(series_of(check_colony(name)), 1e9)
    counted = replace(counted, kids=0.25 * counted.females, crowding=1.0)
    free, pulled = (
        counted.expected(fit_schedule(1.15, counted=c).at_capacity)[0] for c in (None, counted)
    )
    assert abs(pulled - 0.25) < abs(free - 0.25) / 2


def test_rates_may_have_no_equilibrium():
    low, high = np.array([0.2, 0.5, 0.9, 0.5]), np.array([0.8, 0.9, 0.98, 0.8])
    assert Schedule(low, low).equilibrium() == 0
    assert Schedule(high, high).equilibrium() is None
