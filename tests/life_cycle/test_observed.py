"""Rates seen in class counts, the immigration warning, and pooling."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row, Station
from ibexgui.census.pooling import pooled
from ibexgui.census.series import series_of
from ibexgui.frozen import FrozenMap
from ibexgui.models.life_cycle.observed import observed_rates
from ibexgui.presentation import topics
from ibexgui.problems import Refusal
from ibexgui.study.study import Case
from tests.life_cycle.support import receiving_and_losing, six_classes
from tests.support import check_colony, colony_of


def test_check_values():
    series = series_of(check_colony("six-classes"))
    expected = [0.5283, 0.7958, 0.9103, 0.6122]
    assert observed_rates(series, 500).rates == pytest.approx(expected, abs=5e-5)
    assert observed_rates(series, 5).period == (2019, 2024)


def test_four_classes_follow_the_animals_left_after_the_cull():
    names = [*Scheme.FOUR.classes, "culled_females"]
    counts = [(40, 20, 100, 90, 10), (33, 30, 110, 70, 0)]
    rows = (Row(2000 + i, FrozenMap(zip(names, c, strict=True))) for i, c in enumerate(counts))
    seen = observed_rates(series_of(Colony("Test", Scheme.FOUR, tuple(rows))), 5)
    assert seen.rates == pytest.approx([0.3, 0.75, 0.9, np.nan], nan_ok=True)


def test_only_counts_of_two_years_running_are_compared():
    colony = six_classes(*[(10, 10, 20, 5, 5, 2)] * 4)
    gap = replace(colony, rows=(colony.rows[0], *colony.rows[2:]))
    assert observed_rates(series_of(gap), 5).years.tolist() == [2022]
    for lacking in (replace(colony, rows=colony.rows[::2]), colony_of([5, 6, 7])):
        with pytest.raises(Refusal, match="observed_rates_need_classes"):
            topics.read("observed", Case(lacking))


def test_immigration_is_warned_of_and_pooling_explains_it():
    receiving, losing = receiving_and_losing()
    assert "(adult survival) suggests" in topics.read("observed", Case(receiving)).cautions[0]
    assert not topics.read("observed", Case(pooled([receiving, losing], "Both"))).cautions


def test_pooling_keeps_common_years_and_the_culls_between_them():
    one = colony_of([10, 11, 12, 13, 14], culled=[1, 1, 2, 3, 4], snow_cm=[90, 80, 70, 60, 50])
    other = colony_of([20, None, 22, 23], first_year=1991, snow_cm=[5, 5, 5, 5])
    other = replace(other, rows=(*other.rows[:3], replace(other.rows[3], excluded=True)))
    series = series_of(pooled([one, other], "Both"))
    assert series.first_year == 1991
    assert series.total == pytest.approx([31, np.nan, 35], nan_ok=True)
    assert series.removed.tolist() == [1, 2, 3]
    assert series.winters_m == series_of(one).winters_m


def test_pooling_keeps_real_numbers_a_station_and_the_simulated_mark():
    station = Station("Pass", FrozenMap({1990: 120.0}))
    one = replace(colony_of([50, 50]), share_seen=0.5)
    other = replace(colony_of([100, 100]), station=station, simulated=True)
    both = pooled([one, other], "Both")
    assert (150 / both.share_seen, both.station, both.simulated) == (200, station, True)


def test_different_schemes_pool_as_totals():
    both = pooled([check_colony("six-classes"), colony_of([100, 100], 2023)], "Both")
    assert both.scheme is Scheme.TOTALS
    assert series_of(both).total.tolist() == [617, 625]
    assert series_of(both).removed.tolist() == [33, 26]


some_culls = st.dictionaries(
    st.sampled_from(["culled", *(f"culled_{name}" for name in Scheme.SIX.cull_classes)]),
    st.integers(0, 9),
    max_size=4,
)


@given(some_culls, some_culls)
@settings(max_examples=60)
def test_pooled_culls_are_the_sum_in_whatever_classes_they_were_kept(first, second):
    colonies = [six_classes((*[50] * 6, culls)) for culls in (first, second)]
    one, other, both = (
        series_of(colony).culls.get(2020, {}) for colony in (*colonies, pooled(colonies, "Both"))
    )
    assert both == {group: one.get(group, 0) + other.get(group, 0) for group in one | other}


@pytest.mark.parametrize(
    ("others", "code"),
    [
        ([], "pool_needs_a_neighbour"),
        ([colony_of([5], 2010)], "pool_has_no_common_year"),
        ([replace(colony_of([5]), counted_before_births=True)], "pool_counted_at_other_times"),
        ([colony_of([10_000_000])], "pool_too_large"),
    ],
)
def test_what_cannot_be_added_is_refused(others, code):
    with pytest.raises(Refusal, match=code):
        pooled([colony_of([5, 6]), *others], "Both")


def test_pooling_weighs_samples_by_their_totals_and_keeps_the_remarks():
    small = colony_of([100, 100], kids=[40, 40], adults=[60, 60], found_dead=[2, None])
    large = colony_of(
        [900, 900],
        kids=[5, None],
        adults=[45, None],
        classes_sampled=[1, 1],
        new_method=[None, 1],
        found_dead=[3, None],
    )
    both = pooled([replace(each, scheme=Scheme.TWO) for each in (small, large)], "Both")
    series = series_of(both)
    assert series.classes[:, 0] == pytest.approx([130, 870], abs=2)
    assert 50 < sum(series.samples[1990]) < 150
    assert (series.new_methods, both.rows[0].values["found_dead"]) == ((1991,), 5)
    assert not series.removed.any()
