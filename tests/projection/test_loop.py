"""The loop, on a model simple enough to have closed forms."""

from dataclasses import dataclass, replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui.census.classes import ALL_BUT_KIDS, EVERYONE, QUOTA_CLASSES, Group, Scheme
from ibexgui.census.colony import Row
from ibexgui.census.series import row_moves, series_of
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Refusal
from ibexgui.progress import Cancelled, Watcher, watched
from ibexgui.simulation.culls import Cull, CullKind
from ibexgui.simulation.dynamics import Forecaster, Herd, round_at_random
from ibexgui.simulation.loop import Conditions, Epidemic, first_open_year, run_years
from ibexgui.simulation.moves import share_out
from ibexgui.simulation.projection import PERCENTS, quantiles_of, summarise
from ibexgui.simulation.winters import Winters, WinterSource
from tests.support import colony_of

FOUR = tuple(Scheme.FOUR.classes.values())


class SteadyHerd(Herd):
    def __init__(self, model, runs, streams):
        self.model, self.streams, self.count_error = model, streams, model.count_error
        start = model.series.total[-1] / model.series.share_seen / len(model.cells)
        self.animals = np.full((len(model.cells), runs), round(start))

    def after_cull(self, snow_m):
        shock = self.model.noise * self.streams.noise.standard_normal(self.animals.shape[1])
        expected = self.animals * self.model.growth * np.exp(shock)
        self.animals = round_at_random(expected, self.streams.chance)


@dataclass(frozen=True, eq=False)
class Steady(Forecaster):
    growth: float = 1.0
    noise: float = 0.0
    count_error: float = 0.0
    groups: tuple = (EVERYONE,)

    @property
    def cells(self):
        return self.groups

    def herd(self, runs, streams):
        return SteadyHerd(self, runs, streams)


def steady(start=1000, share_seen=1.0, columns=None, **model):
    colony = colony_of([start], first_year=2000, **(columns or {}))
    return Steady(series_of(replace(colony, share_seen=share_seen)), **model)


def project(model, years=3, runs=200, floor=1, ceiling=None, threads=None, **conditions):
    ahead = run_years(
        model, Conditions(**conditions), years=years, runs=runs, seed=1, threads=threads
    )
    return summarise(ahead, model.series, floor=floor, ceiling=ceiling)


def test_bands_are_those_of_a_lognormal_walk():
    result = project(steady(100_000, growth=1.02, noise=0.1), years=9, runs=20_000)
    z = {5: -1.6449, 25: -0.6745, 50: 0, 75: 0.6745, 95: 1.6449}
    for percent in PERCENTS:
        expected = 100_000 * 1.02**9 * np.exp(z[percent] * 0.3)
        assert result.total[percent][-1] == pytest.approx(expected, rel=0.015)
    assert result.years.tolist() == list(range(2000, 2010))


def test_risk_counts_every_run_that_ever_fell_below():
    result = project(steady(100_000, noise=0.1), years=2, runs=20_000, floor=100_000)
    # Sparre Andersen: a symmetric walk stays above its start for two steps with chance 3/8.
    assert result.risk == pytest.approx([0, 1 / 2, 5 / 8], abs=0.012)
    assert result.risk_error[1] == pytest.approx(0.5 / 20_000**0.5, rel=0.01)


def test_ceiling_and_lowest_number():
    result = project(steady(growth=2), ceiling=3000)
    assert result.over_ceiling.tolist() == [0, 0, 1, 1]
    assert result.expected_lowest == 2000


def test_rounding_has_no_bias():
    assert project(steady(3, growth=1.1), years=1, runs=20_000).mean[1] == pytest.approx(
        3.3, abs=0.01
    )


@pytest.mark.parametrize(
    ("cull", "expected"),
    [
        (Cull(CullKind.NUMBER, number=400), [1000, 600, 200, 0]),
        (Cull(CullKind.NUMBER, number=400, stop_below=700), [1000, 600, 600, 600]),
        (Cull(CullKind.SHARE, share=0.1), [1000, 900, 810, 729]),
        (Cull(CullKind.SURPLUS, share=0.1, target=850), [1000, 900, 850, 850]),
        (
            Cull(CullKind.TABLE, table=FrozenMap({2001: FrozenMap({"females": 7})})),
            [1000, 1000, 993, 993],
        ),
        (Cull(CullKind.NUMBER, number=5, releases=True), [1000, 1005, 1010, 1015]),
        (Cull(CullKind.SURPLUS, share=0.1, target=1200, releases=True), [1000, 1120, 1200, 1200]),
    ],
)
def test_rules(cull, expected):
    assert project(steady(), rule=cull).mean.tolist() == pytest.approx(expected)


def test_the_cull_comes_before_the_winter_and_may_be_partly_filled():
    result = project(steady(growth=2), rule=Cull(CullKind.NUMBER, number=200), quota_filled=0.5)
    assert result.mean.tolist() == [1000, 1800, 3400, 6600]
    assert result.culled.tolist() == [100, 100, 100]


def test_a_rule_sees_the_count_and_first_the_real_one():
    rule = Cull(CullKind.SHARE, share=0.1)
    model = steady(100_000, count_error=0.2)
    _, first, second = run_years(model, Conditions(rule=rule), years=2, runs=2000, seed=1)
    assert set(first.culled) == {10_000}
    assert second.culled == pytest.approx(0.1 * first.count, abs=1)
    assert np.log(second.culled).std() == pytest.approx(0.2, rel=0.05)


def test_a_cull_on_record_has_happened_and_the_rule_starts_after_it():
    model = steady(columns={"culled": [30]})
    assert first_open_year(model.series) == 2001
    assert project(model, rule=Cull(CullKind.NUMBER, number=100)).culled.tolist() == [30, 100, 100]


def test_culls_are_real_animals_and_numbers_are_counted_ones():
    result = project(steady(share_seen=0.5), rule=Cull(CullKind.NUMBER, number=100))
    assert result.mean.tolist() == [1000, 950, 900, 850]


def test_a_cull_spares_kids_and_never_takes_absent_animals():
    result = project(steady(groups=FOUR), rule=Cull(CullKind.NUMBER, number=600))
    assert result.mean.tolist() == [1000, 400, 250, 250]
    assert result.culled.tolist() == [600, 150, 0]


def test_epidemics():
    once = project(steady(), runs=4000, epidemic=Epidemic(0.3, year=2001))
    assert once.mean == pytest.approx([1000, 1000, 700, 700], rel=0.003)
    returning = project(steady(), runs=20_000, epidemic=Epidemic(0.5, yearly_chance=0.1))
    assert returning.mean[-1] == pytest.approx(1000 * 0.95**3, rel=0.01)


def test_numbers_do_not_depend_on_the_cores():
    model = steady(noise=0.2, groups=FOUR)
    one, two = (project(model, runs=6000, threads=threads) for threads in (1, 2))
    assert np.array_equal(one.final, two.final)


def test_scenarios_meet_the_same_noise():
    model = steady(100_000, noise=0.2, groups=FOUR)
    culled = project(model, rule=Cull(CullKind.SHARE, share=0.1), epidemic=Epidemic(0.01, 0.5))
    assert np.corrcoef(project(model).final, culled.final)[0, 1] > 0.99


@pytest.mark.parametrize("size", [{"runs": 200_001}, {"runs": 0}, {"years": 201}, {"years": 0}])
def test_limits(size):
    with pytest.raises(Refusal, match="out_of_range"):
        project(steady(), **size)


def test_cancel_stops_the_loop():
    watcher = Watcher(lambda fraction: watcher.cancel())
    with watched(watcher), pytest.raises(Cancelled):
        project(steady(), years=50)


@given(st.lists(st.integers(0, 10**7), min_size=1, max_size=12), st.floats(0, 1))
def test_sharing_out_is_exact_and_takes_no_more_than_there_is(cells, share):
    weights = np.tile(np.array(cells)[:, None], 20)
    amount = np.full(20, int(share * sum(cells)))
    parts = share_out(amount, weights, np.random.default_rng(0))
    assert np.array_equal(parts.sum(axis=0), amount)
    assert ((parts >= 0) & (parts <= weights)).all()


def test_sharing_out_has_no_bias():
    weights = np.tile([[1], [2], [7]], 40_000)
    parts = share_out(np.full(40_000, 3), weights, np.random.default_rng(0))
    assert parts.mean(axis=1) == pytest.approx([0.3, 0.6, 2.1], abs=0.01)


@given(st.lists(st.floats(0, 1e6), min_size=1, max_size=40))
def test_quantiles_are_numpys(values):
    assert quantiles_of(np.array(values)) == pytest.approx(np.percentile(values, PERCENTS))


def test_quota_classes_find_their_place_in_four_classes():
    places = [group.members(FOUR) for group in QUOTA_CLASSES.values()]
    assert places == [[0], [1], [1], [2], [3], [3], [3]]


def test_a_sum_beside_its_parts_is_not_culled_twice():
    values = {"culled": 20, "culled_young": 6, "culled_young_males": 4, "culled_females": 9}
    assert row_moves(Row(2000, FrozenMap(values)), Scheme.SIX, "culled") == {
        Group("m", 1, 2): 4,
        Group("fm", 1, 2): 2,
        Group("f", 3): 9,
        ALL_BUT_KIDS: 5,
    }


SNOWY = series_of(colony_of([100] * 41, first_year=1960, snow_cm=[*range(40), None]))


def snow_cm(year, series=SNOWY, **winters):
    drawn = WinterSource(Winters(**winters), series).draw(year, 3000, np.random.default_rng(0))
    return set((100 * drawn).round(6))


def test_winters():
    assert snow_cm(2000) == set(range(10, 40))
    assert snow_cm(2000, first_year=1962, last_year=1964) == {2, 3, 4}
    assert snow_cm(2020, trend_cm_per_decade=-10) == set(range(20))
    assert [snow_cm(y, sequence_cm=(5, 7)) for y in (2000, 2001, 2002)] == [{5}, {7}, {5}]
    assert snow_cm(2003, hard_years=(2003,)) == {39}
    assert snow_cm(2003, hard_years=(2003,), hard_cm=250) == {250}
    with pytest.raises(Refusal, match="no_winters_in_period"):
        snow_cm(2000, first_year=2010)


def test_a_winter_on_record_is_used_unless_it_lay_in_the_future():
    assert snow_cm(1990, SNOWY.between(None, 1990)) == {30}
    assert snow_cm(1990, SNOWY.known_at(1990)) == set(range(30))
