"""Projections of the recommended model."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ibexgui.analysis.recommended import posterior
from ibexgui.census.series import series_of
from ibexgui.presentation import topics
from ibexgui.simulation.culls import Cull, CullKind
from ibexgui.simulation.dynamics import Streams
from ibexgui.simulation.loop import Conditions
from ibexgui.simulation.state_space_runs import Drivers
from ibexgui.study.study import Case
from tests.recommended.simulated import project, simulate
from tests.support import colony_of, real_colony

SEED = 1998


def bands(projection, year):
    return np.array([line[year] for line in projection.total.values()])


@pytest.mark.parametrize("seed", range(3))
def test_a_random_snow_column_changes_little(seed):
    without, with_snow = (
        simulate(seed, 40, snow_cost=cost, start=0.6, r=0.2).colony for cost in (None, 0)
    )
    assert not posterior(series_of(with_snow), SEED).snow_matters
    assert bands(project(with_snow), 5) == pytest.approx(bands(project(without), 5), rel=0.04)


@pytest.mark.parametrize("name", ["devoluy", "yellowstone-bison", "gran-paradiso"])
def test_two_seeds_agree(name):
    one, other = (project(real_colony(name), seed) for seed in (SEED, 1))
    assert bands(one, 10) == pytest.approx(bands(other, 10), rel=0.05)


@pytest.mark.parametrize("name", ["devoluy", "graue-hoerner", "yellowstone-bison"])
def test_a_growing_colony_is_not_called_overfull_and_gets_a_wide_band(name):
    colony = real_colony(name)
    found = posterior(series_of(colony), SEED)
    assert not found.limit_seen
    assert not found.overfull
    assert topics.read("recommended", Case(colony)).headline.startswith("No limit shows yet")
    low, _, middle, _, high = bands(project(colony), 10)
    last = found.series.total[-1]
    assert last < middle < last * 1.35**10
    assert high > 2 * low


def test_taking_400_a_year_ruins_gran_paradiso():
    cull = Conditions(rule=Cull(CullKind.NUMBER, number=400))
    assert project(real_colony("gran-paradiso"), conditions=cull, years=25).total[75][-1] == 0


def test_a_cull_of_real_animals_weighs_less_where_counts_miss_some():
    whole = simulate(2, capacity=2000, start=0.5, r=0.2).colony
    culls = [row.values["culled"] for row in whole.rows]
    half_seen = replace(
        colony_of([row.values["total"] for row in whole.rows], culled=[2 * n for n in culls]),
        share_seen=0.5,
    )
    one, other = (posterior(series_of(colony), SEED) for colony in (whole, half_seen))
    assert other.capacity.middle == pytest.approx(one.capacity.middle, rel=0.05)
    assert other.real_number == pytest.approx(2 * np.array(one.real_number), rel=0.02)
    assert other.highest_yield.middle == pytest.approx(2 * one.highest_yield.middle, rel=0.05)
    culled = [
        project(colony, conditions=Conditions(rule=Cull(CullKind.NUMBER, number=number)))
        for colony, number in ((whole, 60), (half_seen, 120))
    ]
    assert bands(culled[1], 5) == pytest.approx(bands(culled[0], 5), rel=0.04)


def test_chance_variance_is_taken_out_of_the_noise_and_keeps_the_mean():
    found = posterior(series_of(simulate(2, capacity=300, start=0.5).colony), SEED)
    entering, lent = np.full(200_000, 20.0), 0.008

    def shock(variance):
        return Drivers(found, len(entering), Streams(1, 0)).shock(entering, None, variance)

    assert shock(0).var() - shock(lent).var() == pytest.approx(lent, rel=0.05)
    assert np.exp(shock(lent)).mean() == pytest.approx(np.exp(shock(0)).mean(), rel=0.001)


def test_a_colony_last_counted_at_zero_stays_gone():
    colony = colony_of([9, 7, 4, 2, 1, 0])
    assert project(colony).total[95].max() == 0
    assert "last_count_zero" in [p.code for p in posterior(series_of(colony), SEED).cautions]


counts = st.one_of(st.none(), st.integers(0, 6), st.integers(50, 400), st.integers(0, 10**7))
culls = st.sampled_from([0, 0, 3, 100, 10**6])
rows = st.tuples(counts, culls, culls, st.one_of(st.none(), st.floats(0, 1500)))


@pytest.mark.filterwarnings("error")
@settings(max_examples=8)
@given(st.lists(rows, min_size=5, max_size=14), st.sampled_from([0.1, 1.0]))
def test_any_census_gives_finite_ordered_answers(rows, share_seen):
    totals, culled, released, snow = zip(*rows, *[(40, 0, 0, 80.0)] * 2, strict=True)
    totals = [30, 35, 33, *totals[3:]]
    colony = colony_of(totals, culled=culled, released=released, snow_cm=snow)
    colony = replace(colony, share_seen=share_seen)
    lines = np.array(list(project(colony, runs=500).counts.values()))
    assert np.isfinite(lines).all()
    assert (np.diff(lines, axis=0) >= 0).all()
    reading = topics.read("recommended", Case(colony))
    assert "–" not in " ".join([reading.headline, *reading.sentences])
