"""The life cycle on a colony's counts: with the paper's fixed r, and on the recommended fit."""

from dataclasses import replace

import numpy as np
import pytest

from ibexgui.analysis import catalogue
from ibexgui.analysis.backtest import backtest
from ibexgui.analysis.life_cycle import calibration, default_forecaster
from ibexgui.analysis.life_cycle_sensitivity import sensitivity
from ibexgui.census.classes import Scheme
from ibexgui.census.series import series_of
from ibexgui.presentation import topics
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import summarise
from ibexgui.simulation.winters import Winters
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case
from tests.life_cycle.support import FIXED_R, colony_around, settled, six_classes, totals
from tests.support import CHECKS, check_colony, colony_of, real_colony

SIX = check_colony("six-classes")
DEFAULT = Settings(model="life-cycle")


def codes(model):
    return [problem.code for problem in model.cautions]


@pytest.mark.parametrize("capacity", [108, 600, 3000])
@pytest.mark.parametrize(("noise", "before_births"), [(0.1, False), (0.1, True), (0.17, False)])
def test_with_the_fixed_r_a_colony_averages_its_capacity(capacity, noise, before_births):
    colony = replace(colony_around(capacity, noise), counted_before_births=before_births)
    found, mean, scatter = settled(colony, runs=150)
    assert found.capacity == pytest.approx(capacity)
    assert mean == pytest.approx(1, abs=0.05)
    assert scatter == pytest.approx(found.scatter.total, rel=0.1)


@pytest.mark.parametrize("capacity", [108, 600, 3000])
def test_counts_that_swing_more_than_ibex_can_do_not_move_the_mean(capacity):
    found, mean, _ = settled(colony_around(capacity, 0.4), runs=150)
    assert mean == pytest.approx(1, abs=0.05)
    assert "scatter_beyond_the_life_cycle" in codes(found.model)


@pytest.mark.parametrize("name", ["gran-paradiso", "swiss-national-park", "augstmatthorn"])
def test_real_colonies_keep_their_capacity_and_scatter(name):
    found, mean, scatter = settled(real_colony(name), runs=150)
    assert mean == pytest.approx(1, abs=0.02)
    assert scatter == pytest.approx(found.scatter.total, rel=0.1)


@pytest.mark.parametrize("settings", [DEFAULT, FIXED_R])
def test_deep_snow_costs_animals(settings):
    model = calibration(series_of(SIX), settings).model
    mild, hard = (
        totals(model, Conditions(Winters(hard_years=(2024,), hard_cm=cm)), years=1)[-1].mean()
        for cm in (60, 200)
    )
    assert model.uses_snow
    assert hard < 0.93 * mild


@pytest.mark.parametrize("before_births", [False, True])
@pytest.mark.parametrize("share_seen", [1, 0.6])
def test_by_default_it_projects_much_as_the_recommended_model(before_births, share_seen):
    series = series_of(SIX)
    colony = colony_of(series.total[:25].tolist(), culled=series.removed[:25].tolist())
    series = series_of(replace(colony, counted_before_births=before_births, share_seen=share_seen))
    own, recommended = (
        np.quantile(totals(model, years=5, runs=1500), [0.25, 0.5, 0.75], axis=1)
        for model in (catalogue.forecaster(key, series, DEFAULT) for key in ("life-cycle", "auto"))
    )
    assert own == pytest.approx(recommended, rel=0.05)


def test_its_backtest_is_as_good_as_the_recommended_model_s():
    case = Case(real_colony("swiss-national-park"))
    own = backtest(case, "life-cycle")
    assert own.error == pytest.approx(backtest(case, "auto").error, abs=0.05)
    assert 0.8 <= own.coverage <= 0.95


@pytest.mark.parametrize(
    ("colony", "scheme"),
    [
        (colony_of([20, 25, 28]), Scheme.SIX),
        (check_colony("four-classes"), Scheme.FOUR),
        (SIX, Scheme.SIX),
    ],
)
@pytest.mark.parametrize("before_births", [False, True])
def test_it_reports_in_the_census_s_own_classes(colony, scheme, before_births):
    series = series_of(replace(colony, counted_before_births=before_births))
    years = run_years(calibration(series, FIXED_R).model, Conditions(), years=2, runs=50, seed=1)
    classes = summarise(years, series).classes
    assert list(classes) == list(scheme.classes)
    if series.has_classes:
        assert [q[50][0] for q in classes.values()] == pytest.approx(series.classes[:, -1], abs=1)


def test_three_totals_give_wide_bands_and_say_why():
    series = series_of(colony_of([20, 25, 28]))
    assert catalogue.obstacle("auto", series, DEFAULT)
    model = catalogue.forecaster("life-cycle", series, DEFAULT)
    low, high = np.quantile(totals(model, years=10)[-1], [0.05, 0.95])
    assert low < 28 < 2 * 28 < high
    assert {"few_counts_rest_on_defaults", "classes_assumed"} <= set(codes(model))


def test_classes_of_an_earlier_count_shape_the_start():
    colony = six_classes(*[(20, 20, 100, 5, 5, 0)] * 3)
    last = colony_of([150], first_year=2023).rows
    model = calibration(series_of(replace(colony, rows=colony.rows + last)), FIXED_R).model
    first = next(run_years(model, Conditions(), years=1, runs=20, seed=1))
    assert first.of(Scheme.SIX.classes["females"]).mean() == pytest.approx(100, abs=0.1)
    assert "classes_from_earlier_count" in codes(model)


def test_the_fixed_r_needs_a_capacity_and_the_default_form_does_not():
    case = Case(colony_of([10, 14, 19, 26, 35]), FIXED_R)
    obstacle = catalogue.obstacle("life-cycle", case.series, case.settings)
    assert obstacle.code == "fixed_r_needs_capacity"
    assert "fixed_r_is_taken_as_certain" not in codes(default_forecaster(case.series, FIXED_R))
    given = case.with_setting("life_cycle.capacity", 300)
    model = catalogue.forecaster("life-cycle", given.series, given.settings)
    assert totals(model, years=60)[-1].mean() == pytest.approx(300, rel=0.05)


def test_a_rate_set_by_hand_moves_the_colony_to_the_equilibrium_that_is_shown():
    case = Case(colony_around(600, 0.03), FIXED_R)
    case = case.with_setting("life_cycle.adults.at_capacity", 0.85)
    found = calibration(case.series, case.settings)
    shown = found.schedule.equilibrium() * found.capacity
    assert shown < 520
    assert totals(found.model, years=60)[-1].mean() == pytest.approx(shown, rel=0.02)
    assert "rates_set_by_hand" in codes(found.model)


def test_adult_survival_matters_most_and_each_change_has_its_sign():
    found = sensitivity(Case(SIX, DEFAULT))
    assert found.ranking == [2, 1, 0, 3]
    assert found.elasticities[1:].sum() == pytest.approx(1)
    for lowered, raised in zip(found.lowered[:3], found.raised, strict=False):
        assert found.change(lowered) < -0.02 < 0.02 < found.change(raised)
    assert found.culls["females"].end < 0.8 * found.culls["males_3_5"].end
    # The cull on record for the last year is not the trial's.
    assert found.unchanged.culled == 0
    assert found.culls["males_3_5"].culled == pytest.approx(found.quota, rel=0.1)


def test_a_ten_percent_change_moves_the_equilibrium_as_the_rates_say():
    case = Case(colony_around(3000, 0.02), FIXED_R)
    schedule, found = calibration(case.series, case.settings).schedule, sensitivity(case)
    for rate, future in enumerate(found.lowered):
        expected = schedule.scaled(rate, 0.9).equilibrium() - 1
        assert found.change(future) == pytest.approx(expected, abs=0.015)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("fixed_r", [False, True])
@pytest.mark.parametrize(
    ("colony", "changes"),
    [
        (colony_of([7, 7, 7]), {}),
        (colony_of([40, 22, 9, 0, 0]), {}),
        (colony_of([0, 3, None, None, 4, 900], culled=[0, 0, 0, 0, 0, 900]), {"capacity": 2}),
        (colony_of([9_000_000, 9_500_000, 9_200_000]), {}),
        (six_classes(*[(0, 0, 0, 4, 3, 1)] * 3), {}),
        (six_classes(*[(0, 0, 9, 0, 0, 0)] * 3), {}),
        (colony_of([50, 55, 52]), {"births.at_zero": 0, "births.at_capacity": 0}),
        (colony_of([50, 55, 52]), {"adults.at_zero": 0, "adults.at_capacity": 1}),
    ],
)
def test_odd_colonies_and_rates_still_get_an_answer(colony, changes, fixed_r, monkeypatch):
    monkeypatch.setattr("ibexgui.analysis.life_cycle_sensitivity.RUNS", 10)
    case = Case(colony, replace(FIXED_R if fixed_r else DEFAULT, runs=10))
    for path, value in changes.items():
        case = case.with_setting(f"life_cycle.{path}", value)
    for topic in ("capacity", "vital_rates", "sensitivity"):
        reading = topics.read(topic, case)
        assert reading.exhibits
        assert " – " not in " ".join((reading.headline, *reading.sentences, *reading.cautions))


def test_the_project_command_runs_it(cli_json):
    answer = cli_json(
        "project", CHECKS / "six-classes.csv", "--model", "life-cycle", "--years", 10,
        "--runs", 300, "--cull", 65,
    )  # fmt: skip
    middle = answer["quantiles"]["50"]
    assert middle[0] == pytest.approx(525, rel=0.05)
    assert middle[-1] < middle[4] < 450
