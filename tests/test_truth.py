"""The simulated colonies that plans are judged on behave like ibex, and keep honest books."""

import numpy as np
import pytest

from ibexgui.census.classes import Scheme
from ibexgui.census.series import series_of
from tests.truth import Herd, Kind, simulated

SEEDS = range(12)


def test_an_empty_range_fills_as_fast_as_founded_colonies_do():
    growth = [Herd(seed).biology.steady(0)[0] for seed in SEEDS]
    assert 1.1 < min(growth) < max(growth) < 1.3


def test_left_alone_a_colony_settles_near_its_capacity():
    fullness = []
    for seed in SEEDS:
        herd = Herd(seed, turns=False)
        fullness.append(np.mean([herd.go_on().count for _ in range(60)][30:]) / herd.capacity)
    assert np.mean(fullness) == pytest.approx(1, abs=0.08)


def test_every_scheme_tells_of_the_same_animals():
    herd = simulated(1).go_on({"females": 7, "young_males": 2, "kids": 1})
    six, *others = (series_of(herd.colony(s)) for s in (Scheme.SIX, Scheme.FOUR, Scheme.TOTALS))
    assert six.removed[-2] == 10
    assert len(six.total) == 21
    for other in others:
        assert other.total.tolist() == six.total.tolist()
        assert other.removed.tolist() == six.removed.tolist()


def test_trouble_shows_in_the_last_counts_alone():
    healthy, barren, dying = (simulated(2, kind, turns=False) for kind in list(Kind)[:3])
    assert barren.colony().rows[:-4] == dying.colony().rows[:-4] == healthy.colony().rows[:-4]
    kids = [series_of(herd.colony()).classes[0, -3:].sum() for herd in (barren, healthy)]
    assert kids[0] < kids[1] / 2
    assert 0.65 < dying.number / healthy.number < 0.9
