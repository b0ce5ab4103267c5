"""The counted classes, and the classes shot, as evidence in the fit and in the life cycle."""

from dataclasses import replace

import numpy as np
import pytest

from ibexgui.analysis import catalogue
from ibexgui.analysis.recommended import learned_from
from ibexgui.census.classes import Group, Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import series_of
from ibexgui.census.species import IBEX
from ibexgui.frozen import FrozenMap
from ibexgui.models.life_cycle.ages import FEMALE, fertility_by_age
from ibexgui.models.life_cycle.demography import survival_by_age
from ibexgui.models.life_cycle.legacy import legacy_of
from ibexgui.models.life_cycle.present_ages import present_ages
from ibexgui.models.state_space.births import births_of
from ibexgui.models.state_space.change import Carrier
from ibexgui.simulation.culls import Cull, CullKind
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import summarise
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case
from tests.recommended.herds import real_herds, totals_alone
from tests.support import colony_of
from tests.truth import Kind, simulated


def projected(colony, model="life-cycle", cull=None, years=5):
    forecaster = catalogue.forecaster(model, series_of(colony), Settings())
    runs = run_years(forecaster, Conditions(rule=cull or Cull()), years=years, runs=2500, seed=1)
    return summarise(runs, forecaster.series)


def sampled(kids, classified=200, totals=None):
    """A level colony of 1,000, of which some are classified each year."""
    rows = []
    for index, share in enumerate(kids):
        values = {"kids": share * classified, "adults": (1 - share) * classified}
        row = Row(2000 + index, FrozenMap(values | {"classes_sampled": 1.0}))
        rows.append(row.with_value("total", totals[index] if totals else 1000.0))
    return Colony("Sampled", Scheme.TWO, tuple(rows))


def test_a_sample_gives_shares_and_never_a_total():
    series = series_of(sampled([0.2, 0.25, 0.1], totals=[1000.0, None, 800.0]))
    assert series.total == pytest.approx([1000, np.nan, 800], nan_ok=True)
    assert series.classes[:, 2] == pytest.approx([80, 720])
    assert series.samples[2001] == (50, 150)
    assert list(series.known_at(2000).samples) == [2000]


def test_failed_births_are_found_at_their_size_and_one_odd_year_is_not():
    failed = births_of(series_of(sampled([0.2] * 15 + [0.07] * 4, 1000)))[2018]
    part = np.log(0.8 / 0.93) / IBEX.priors["births"]["response"]
    assert failed.change == pytest.approx(part, rel=0.2)
    odd = births_of(series_of(sampled([0.2] * 15 + [0.07] + [0.2] * 2, 1000)))[2017]
    assert abs(odd.change) < 0.01


def test_a_small_sample_says_less_than_a_large_one():
    small, large = (
        births_of(series_of(sampled([0.2] * 15 + [0.1] * 2, classified)))[2016].change
        for classified in (20, 1000)
    )
    assert large < 3 * small < 0


def test_samples_count_in_years_without_a_total():
    totals = [1000.0] * 14 + [None, None, None, 1000.0]
    assert (
        births_of(series_of(sampled([0.2] * 14 + [0.07] * 4, totals=totals)))[2016].change < -0.04
    )


@pytest.mark.parametrize(
    ("kind", "carrier"),
    [(Kind.FAILED_BIRTHS, Carrier.BIRTHS), (Kind.ADULTS_DYING, Carrier.SURVIVAL)],
)
def test_failed_births_and_poor_survival_are_told_apart(kind, carrier):
    colony = simulated(3, kind, since=6, turns=False).colony(snow=False)
    assert learned_from(Case(colony)).change.carrier is carrier


def test_after_failed_births_the_classes_forecast_better_and_births_stay_low():
    herd = simulated(1, Kind.FAILED_BIRTHS, turns=False)
    colony = herd.colony(snow=False)
    with_classes, without = projected(colony), projected(totals_alone(colony))
    for _ in range(5):
        herd.go_on()
    misses = [
        abs(np.log(one.total[50][5] / herd.expected_count)) for one in (with_classes, without)
    ]
    assert misses[0] < 0.75 * misses[1]
    kids = with_classes.classes["kids"][50][2] / with_classes.total[50][2]
    past = series_of(colony).classes
    assert kids < 0.75 * past[0, 5:15].sum() / past[:, 5:15].sum()


def test_the_herd_starts_without_the_cohorts_that_were_never_born():
    usual, failed = (
        present_ages(series_of(sampled(kids, 1000))).reshape(2, -1).sum(axis=0)
        for kids in ([0.2] * 20, [0.2] * 15 + [0.05] * 2 + [0.2] * 3)
    )
    assert failed[0] == pytest.approx(0.2, abs=0.005)
    assert (failed[3:5] < 0.4 * usual[3:5]).all()
    assert (failed[5:10] > usual[5:10]).all()


def test_a_cull_of_males_leaves_more_growth_and_one_of_females_less():
    def legacy(column):
        return legacy_of(series_of(colony_of([500] * 25, **{column: [20] * 25}))).past_growth[-1]

    assert legacy("culled") == 0
    # Males bear no kids, so a level colony that loses 4% as males has no surplus of females.
    assert legacy("culled_males") == pytest.approx(0.04, abs=0.015)
    assert legacy("culled_females") < -0.02


def test_a_colony_whose_counts_keep_their_females_is_not_thought_emptied_of_them():
    counts = {"kids": 65, "yearlings": 45, "females": 160, "males": 130, "culled_females": 30}
    rows = tuple(Row(year, FrozenMap(counts)) for year in range(2000, 2020))
    assert min(legacy_of(series_of(Colony("Level", Scheme.FOUR, rows))).past_growth) > -0.04


def test_a_level_colony_under_a_cull_of_males_cannot_spare_as_many_females():
    both = Cull(CullKind.NUMBER, 25, split=FrozenMap(IBEX.splits["both"]))
    males, unknown = (
        projected(colony_of([530] * 20, **{column: [25] * 19 + [None]}), cull=both, years=8).total
        for column in ("culled_males", "culled")
    )
    assert males[50][-1] < 0.95 * unknown[50][-1]


@pytest.mark.parametrize("before_births", [False, True])
def test_the_life_cycles_bands_are_those_of_the_recommended_model(before_births):
    colony = replace(simulated(2).colony(), counted_before_births=before_births)
    cull = Cull(CullKind.SHARE, share=0.05)
    life, total = (projected(colony, model, cull, 10).total for model in ("life-cycle", "auto"))
    for percent in life:
        assert life[percent] == pytest.approx(total[percent], rel=0.025)


def test_survival_and_births_fall_step_by_step_with_age():
    survival = survival_by_age(np.array([0.6, 0.8, 0.96, 0.75]), IBEX.ages)[FEMALE]
    for rate in (survival[9:19], fertility_by_age(IBEX.ages)[9:]):
        assert (np.diff(rate) < 0).all()
        assert np.diff(rate).min() > -0.25
    assert survival[2:10] == pytest.approx(0.96)


def test_the_reindeer_are_projected_in_their_own_three_classes():
    colony = real_herds("wild-reindeer.csv", Scheme.THREE)["Knutsho"]
    assert colony.scheme.classes["females"] == Group("f", 1)
    found = projected(colony, years=1)
    assert list(found.classes) == ["kids", "females", "males"]
    assert found.total[5][1] < series_of(colony).total[-1] < found.total[95][1]
