"""The signals of a census, on made-up counts and on colonies that share nothing with them."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.doubts import year_of
from ibexgui.census.series import series_of
from ibexgui.census.signals import HOLDING, holds_at, signals_of
from ibexgui.census.signals.plans import females_borne, untested_cull
from ibexgui.census.signals.totals import jumps
from ibexgui.frozen import FrozenMap
from ibexgui.presentation.problems import explain
from tests.support import colony_of
from tests.truth import Kind, simulated

LEVEL = [402, 391, 410, 397, 405, 388, 409, 400, 395, 404]
SEEDS = range(5000, 5040)


def raised(colony):
    return {signal.code: year_of(signal) for signal in signals_of(colony)}


def is_held(colony):
    return bool(raised(colony).keys() & set(HOLDING))


@cache
def healthy(seed):
    return simulated(seed, turns=False)


def test_few_healthy_colonies_are_held():
    assert np.mean([is_held(healthy(seed).colony()) for seed in SEEDS]) <= 0.1


@pytest.mark.parametrize("scheme", [Scheme.SIX, Scheme.FOUR, Scheme.THREE, Scheme.TWO])
def test_colonies_are_held_three_years_after_births_fail(scheme):
    herds = (simulated(seed, Kind.FAILED_BIRTHS) for seed in SEEDS[:15])
    assert sum("few_kids" in raised(herd.colony(scheme, False)) for herd in herds) >= 14


def test_a_reduction_as_planned_is_no_fall():
    for seed in SEEDS[:15]:
        herd = simulated(seed, turns=False)
        for _ in range(4):
            herd.go_on(herd.in_proportion(0.14))
        assert "falling" not in raised(herd.colony())


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ([260], {"falling": 2000}),
        ([370, 335, 300, 275], {"falling": 2000}),
        ([260, 255, 265], {"falling": 2000}),
        ([260, 255, 265, 262, 270, 266], {}),
        ([260, 395], {}),
        ([600, 400], {}),
        ([380], {}),
        ([560, 555], {"step": 2000}),
        ([560], {}),
        ([250, 400, 405], {}),
    ],
)
def test_falls_and_steps_are_told_from_single_odd_counts(later, expected):
    assert raised(colony_of(LEVEL + later)) == expected


def test_an_extra_digit_is_a_jump_however_short_the_series():
    (jump,) = jumps(series_of(colony_of([300, 312, 3050])))
    assert jump.count / jump.factor == pytest.approx(320, rel=0.1)


def test_a_cull_that_was_borne_does_not_explain_a_fall():
    counts = [*LEVEL, 365, 330, 298]
    assert "falling" in raised(colony_of(counts, culled=[35] * 12 + [None]))
    assert not raised(colony_of(counts, culled=[0] * 9 + [35] * 3 + [None]))


def test_a_marked_change_of_method_and_a_release_explain_their_jumps():
    for later in ([560, 555], [260, 255]):
        assert not raised(colony_of(LEVEL + later, new_method=[None] * 10 + [1, None]))
    assert not raised(colony_of([*LEVEL, 560, 555], released=[None] * 9 + [150, None, None]))


def test_small_numbers_and_rough_counts_need_a_larger_fall():
    assert "falling" in raised(colony_of([*LEVEL, 300]))
    assert not raised(colony_of([20, 21, 19, 20, 21, 20, 15]))
    assert not raised(colony_of([400, 480, 330, 450, 350, 470, 340, 420, 300]))


def test_a_young_colony_that_grows_fast_has_no_step_and_no_immigration():
    assert not raised(colony_of([round(20 * 1.27**year) for year in range(12)]))


def test_immigration_allows_for_the_share_of_the_animals_that_is_seen():
    colony = colony_of(LEVEL, culled=[85] * 9 + [None])
    assert list(raised(colony)) == ["immigration"]
    assert not raised(replace(colony, share_seen=0.6))


@pytest.mark.parametrize(("uncounted", "expected"), [(1, {}), (2, {"old_count": 1999})])
def test_a_count_is_old_when_the_plan_would_start_three_years_on(uncounted, expected):
    counts = LEVEL + [None] * uncounted
    assert raised(colony_of(counts, culled=[20] * len(counts))) == expected


def sampled(kids, females, males, total=400.0):
    rows = (
        Row(
            year,
            FrozenMap(
                {
                    "total": total,
                    "kids": k,
                    "females": females,
                    "males": males,
                    "classes_sampled": 1,
                }
            ),
        )
        for year, k in enumerate(kids, 2000)
    )
    return Colony("Sampled", Scheme.THREE, tuple(rows))


@pytest.mark.parametrize(
    ("kids", "females", "males", "expected"),
    [
        ([40] * 8 + [14, 16], 100, 80, {"few_kids": 2008}),
        ([4] * 8 + [1, 2], 10, 8, {}),
        ([40] * 9 + [8], 100, 80, {}),
        ([40] * 8 + [14, 16, 41], 100, 80, {}),
        ([10] * 4, 100, 80, {"few_kids": 2000}),
        ([40] * 4, 100, 8, {"few_males": 2001}),
        ([2], 6, 1, {}),
    ],
)
def test_samples_give_signals_as_far_as_their_size_allows(kids, females, males, expected):
    assert raised(sampled(kids, females, males)) == expected


@pytest.mark.parametrize(
    ("later", "expected"), [((350, 305), ["few_kids"]), ((270, 170), ["few_kids", "falling"])]
)
def test_a_fall_that_is_just_the_missing_kids_is_not_signalled_twice(later, expected):
    *rows, second, last = sampled([40] * 8 + [10, 10], 100, 80).rows
    rows += (row.with_value("total", n) for row, n in zip((second, last), later, strict=True))
    assert "falling" in raised(colony_of([400] * 8 + list(later)))
    assert list(raised(Colony("Sampled", Scheme.THREE, tuple(rows)))) == expected


def test_no_later_count_changes_what_was_raised_before():
    colony = sampled([40] * 8 + [14, 16, 41], 100, 80)
    found = [[s.code for s in holds_at(series_of(colony), year)] for year in (2008, 2009, 2010)]
    assert found == [[], ["few_kids"], []]


def test_females_count_as_borne_by_who_was_shot():
    def borne(**culls):
        return females_borne(series_of(colony_of([400] * 10, **culls)))

    assert borne(culled=[30] * 10) == pytest.approx(15)
    assert borne(culled_females=[30] * 10) == pytest.approx(30)
    assert borne(culled_males=[30] * 10) == borne(culled_females=[0] * 9 + [30]) == 0


def test_the_growth_of_a_colony_shows_females_to_spare():
    growing, level = [200 + 20 * year for year in range(10)], [380] * 10
    assert not untested_cull(series_of(colony_of(growing)), 2000, 10)
    assert untested_cull(series_of(colony_of(level)), 2000, 10)


@given(
    st.lists(
        st.tuples(*[st.none() | st.sampled_from([0, 1, 7, 60, 400, 9000])] * 5, st.booleans()),
        max_size=14,
    )
)
def test_any_census_gives_signals_that_can_be_worded(years):
    names = ("kids", "females", "males", "culled", "released", "new_method")
    rows = (
        Row(
            year, FrozenMap((n, float(v)) for n, v in zip(names, row, strict=True) if v is not None)
        )
        for year, row in enumerate(years, 2000)
    )
    for signal in signals_of(Colony("Any", Scheme.THREE, tuple(rows))):
        assert "–" not in explain(signal)
