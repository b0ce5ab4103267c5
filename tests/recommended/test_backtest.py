from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from ibexgui.analysis import catalogue
from ibexgui.analysis.backtest import backtest
from ibexgui.census.series import series_of
from ibexgui.models.state_space import sampler
from ibexgui.problems import Refusal
from ibexgui.simulation.backtest import no_change, pinball_loss, run_backtest
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case
from tests.recommended.records import recommended_on_the_seven
from tests.recommended.simulated import simulate
from tests.support import check_colony, colony_of

LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95]


def test_the_recommended_model_beats_no_change_on_real_colonies_with_honest_bands():
    error, coverage = recommended_on_the_seven()
    assert error <= 0.95
    assert 0.85 <= coverage <= 0.95


def test_pinball_loss_by_hand():
    quantiles = np.exp([4.0, 4.5, 5.0, 5.5, 6.0])
    by_hand = (0.05 * 1.2 + 0.25 * 0.7 + 0.5 * 0.2 + 0.25 * 0.3 + 0.05 * 0.8) / 5
    assert pinball_loss(quantiles, np.exp(5.2)) == pytest.approx(by_hand)
    assert pinball_loss(np.zeros(5), 0) == 0


def test_no_change_is_the_last_count_spread_by_students_t():
    series = series_of(colony_of([100, 110, None, None, None, 99, 120]))
    changes = [np.log(1.1), np.log(0.9) / 2, np.log(120 / 99)]
    spread = np.sqrt(3 * np.mean(np.square(changes)))
    assert no_change(series, 3) == pytest.approx(120 * np.exp(spread * stats.t.ppf(LEVELS, 3)))


def with_another_future(colony, origin):
    def changed(row):
        if row.year > origin:
            for name, value in row.values.items():
                if not name.startswith(("culled", "snow")):
                    row = row.with_value(name, 3 * value)
        return row.with_value("snow_cm", 400.0) if row.year >= origin else row

    return replace(colony, rows=tuple(map(changed, colony.rows)))


@pytest.mark.parametrize(
    ("model", "fixed_r"),
    [
        ("auto", False),
        ("total", False),
        ("classes", False),
        ("life-cycle", False),
        ("life-cycle", True),
        ("NT1", False),
        ("STR1", False),
    ],
)
def test_nothing_after_an_origin_changes_its_forecasts(model, fixed_r):
    colony = check_colony("four-classes")
    colony = replace(colony, rows=colony.rows[:19])
    origin = colony.rows[15].year

    def forecasts(colony):
        if model == "auto":
            sampler.forget()
        result = backtest(Case(colony).with_setting("life_cycle.fixed_r", fixed_r), model)
        return {(f.origin, f.year): [*f.quantiles, *f.no_change] for f in result.forecasts}

    before, after = forecasts(colony), forecasts(with_another_future(colony, origin))
    early = [key for key in before if key[0] <= origin]
    assert (origin, origin + 3) in early
    assert [before[key] for key in early] == [after[key] for key in early]
    assert before[origin + 1, origin + 2] != after[origin + 1, origin + 2]


def test_a_backtest_forecast_is_that_of_a_census_that_ends_at_the_origin():
    colony = simulate(1, 19, snow_cost=0.2, cull_share=0).colony
    whole = backtest(Case(colony), "auto").forecasts[0]
    sampler.forget()
    short = backtest(Case(replace(colony, rows=colony.rows[:16])), "auto").forecasts[0]
    assert whole.quantiles.tolist() == short.quantiles.tolist()


def test_later_culls_are_known():
    colony = simulate(1, 16, capacity=1000, start=0.9, cull_share=0).colony
    rows = (*colony.rows[:14], colony.rows[14].with_value("culled", 300.0), colony.rows[15])
    spared, culled = (
        backtest(Case(c), "auto").forecasts[0].quantiles[2]
        for c in (colony, replace(colony, rows=rows))
    )
    assert 230 < spared - culled < 330


def test_only_counted_years_are_origins_and_targets():
    result = backtest(Case(colony_of([*range(100, 115), None, 118, 0, 121], 2000)), "auto")
    pairs = [(forecast.origin, forecast.year) for forecast in result.forecasts]
    from_2014 = [(2014, 2016), (2014, 2017), (2014, 2018)]
    assert pairs == [*from_2014, (2016, 2017), (2016, 2018), (2017, 2018)]
    assert np.isfinite(result.error)


def test_an_origin_at_which_the_model_refuses_is_left_out_and_counted():
    def fit(past):
        if past.last_year == 2005:
            raise Refusal("no_counts")
        return catalogue.forecaster("auto", past, Settings())

    result = run_backtest(series_of(simulate(1, 18).colony), fit, 1)
    assert (result.origins, result.refused) == ([2004, 2006], (2005,))


@pytest.mark.parametrize(
    ("totals", "code"),
    [
        ([*range(100, 104)], "too_few_counts_for_recommended"),
        ([*range(100, 115)], "too_few_counts_to_backtest"),
        ([*range(100, 115), *[None] * 5, 120], "counts_too_far_apart_to_backtest"),
    ],
)
def test_refusals(totals, code):
    with pytest.raises(Refusal) as refusal:
        backtest(Case(colony_of(totals)), "auto")
    assert refusal.value.problem.code == code


def test_a_scenario_change_finds_the_cached_backtest():
    case = Case(simulate(1, 17).colony)
    other = case.with_setting("scenarios.0.years", 33).with_setting("runs", 50)
    assert backtest(other, "auto") is backtest(case, "auto")


def test_a_fit_and_its_backtest_learn_each_count_once(monkeypatch):
    learned, next_cloud = [], sampler._next_cloud

    def counting(cloud, news, seed):
        learned.append(len(cloud.evidence.steps))
        return next_cloud(cloud, news, seed)

    monkeypatch.setattr(sampler, "_next_cloud", counting)
    sampler.forget()
    case = Case(simulate(77, 17).colony)
    catalogue.forecaster("auto", case.series, case.settings)
    backtest(case, "auto")
    backtest(case, "life-cycle")
    assert learned == list(range(1, 17))
