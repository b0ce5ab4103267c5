"""The rule, the rounding and the criteria, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui.census.classes import QUOTA_CLASSES
from ibexgui.census.species import IBEX
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Refusal
from ibexgui.simulation.loop import Year
from ibexgui.simulation.planner.criteria import Mark, criteria_of, pooled_structure
from ibexgui.simulation.planner.goal import preset
from ibexgui.simulation.planner.plan import Holding, Plan, Quota, females_among, most_allowed
from ibexgui.simulation.planner.splits import Split, animals_for, whole_animals


def quota(expected, **animals):
    return Quota(expected, FrozenMap(dict.fromkeys(QUOTA_CLASSES, 0) | animals))


PLAN = Plan(
    2030,
    (quota(900, females=40, males_3_5=22), quota(850), quota(400, females=100)),
    Holding(700, 40.0, FrozenMap({"females": 0.5, "males_6_10": 0.5})),
    response=0.3,
    max_share=0.15,
    stop_below=350,
)


@pytest.mark.parametrize(
    ("year", "count", "animals"),
    [
        (2030, 900, 62),
        (2030, 1000, 92),
        (2030, 600, 0),
        (2030, 2000, 300),  # the cap
        (2031, 2000, 0),  # a year without a quota stays without
        (2032, 400, 100),  # typed above the cap, and tested as typed
        (2032, 349, 0),  # below the floor
        (2033, 700, 40),
        (2133, 600, 10),
        (2029, 900, 0),
    ],
)
def test_the_quota_follows_the_count(year, count, animals):
    counts = np.array([float(count)])
    assert PLAN.total_for(year, counts) == animals
    assert sum(PLAN.quotas(year, counts).values()) == pytest.approx(animals)


@given(st.integers(0, 5000), st.sampled_from([2030, 2033]))
def test_a_higher_count_never_lowers_the_quota_or_passes_the_cap(count, year):
    now, more = PLAN.total_for(year, np.array([count, count + 1.0]))
    assert 0 <= now <= more
    assert now <= 0.15 * count + 1e-9


def test_a_small_quota_that_grows_does_not_multiply_its_one_old_male():
    extra = FrozenMap({"females": 0.5, "young_males": 0.25, "males_3_5": 0.25})
    small = replace(quota(900, females=1, males_11_plus=1), extra=extra)
    plan = replace(PLAN, table=(small,), response=0.2)
    assert animals_for(plan, 2030, 900, 0.5) == small.animals
    grown = quota(0, females=5, young_males=2, males_3_5=2, males_11_plus=1)
    assert animals_for(plan, 2030, 940, 0.5) == grown.animals


def test_a_share_of_a_count_loses_no_animal_to_floating_point():
    assert most_allowed(0.29, 100) == 29


weights = st.fixed_dictionaries({name: st.integers(0, 500) for name in QUOTA_CLASSES})
debts = st.fixed_dictionaries({name: st.floats(-5, 5) for name in QUOTA_CLASSES})


@given(st.integers(0, 3000), weights.filter(females_among), debts)
def test_rounding_keeps_the_total_and_half_females(total, shares, owed):
    animals = whole_animals(total, shares, 0.5, owed)
    assert sum(animals.values()) == total
    assert 2 * females_among(animals) >= total
    assert all(type(n) is int and n >= 0 and (shares[name] or not n) for name, n in animals.items())


@given(weights.filter(lambda shares: any(shares.values())))
def test_whole_weights_come_back_as_they_were(shares):
    assert whole_animals(sum(shares.values()), shares) == shares


def test_a_split_spares_kids_and_leans_toward_the_young():
    shares = Split(0.6, tilt=2).shares(dict.fromkeys(QUOTA_CLASSES, 10.0), kids=False)
    assert list(shares.values()) == pytest.approx([0, 0.4, 0.2, 0.2, 0.1, 0.05, 0.05])


def year_of(females, males_by_age, culled=0):
    animals = np.zeros((2, 20, 1), dtype=np.int64)
    animals[0, 5], animals[:, 0] = females, 7
    for age, males in males_by_age.items():
        animals[1, age] = males
    number = animals.sum(axis=(0, 1)).astype(float)
    return Year(
        2030, IBEX.ages.cells, animals.reshape(40, 1), number, number, np.array([culled]), None
    )


def test_the_criteria_of_one_run():
    natural = pooled_structure([year_of(40, {1: 10, 4: 10, 8: 10, 12: 10})])
    assert natural == pytest.approx([0.5, 0.25, 0.25, 0.25, 0.25])
    years = [year_of(40, {2: 10, 3: 10, 6: 10, 11: 10}, 10), year_of(30, {2: 10, 5: 10}, 30)]
    found = criteria_of([Mark.of(now, natural) for now in years], target=80, floor=65)
    # 94 then 64 animals; in the second year, 60% females and half the males at the wrong age.
    assert (found.risk, found.excess, found.miss) == (1, 7, 15)
    assert (found.taken, found.swing) == (20, 20)
    assert found.structure == pytest.approx((0 + 0.1 + 0.5) / 2)
    assert replace(found, excess=6).beats(found)
    assert not replace(found, excess=6, structure=0.4).beats(found)
    assert not found.beats(found)


def test_presets():
    assert (preset("swiss").min_female_share, preset("swiss").max_years) == (0.5, 4)
    with pytest.raises(Refusal, match="unknown_rules"):
        preset("austrian")
