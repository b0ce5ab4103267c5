"""The bootstrap, and what is read from it."""

import numpy as np
import pytest

from ibexgui.analysis.regression_detail import detail, snow_record
from ibexgui.models.regression.bootstrap import Regression, bootstrap
from ibexgui.models.regression.candidates import Candidate, Form, Rate
from ibexgui.models.regression.effects import against_snow
from ibexgui.problems import Refusal
from ibexgui.study.study import Case
from tests.regression.colonies import case_of, four_classes, gran_paradiso, trajectory
from tests.support import colony_of


def test_each_resample_is_the_least_squares_fit_of_its_years():
    found = detail(four_classes())
    seen = found.rankings[Rate.TOTAL].seen
    design = Candidate.of(Form.CONTINUOUS, ("D", "S", "SD", "S2", "D2")).design(
        seen.total, seen.snow_m, 0
    )
    (draws,) = bootstrap([Regression(seen.years, design, seen.log_rate)], np.random.default_rng(5))
    scale = design.max(axis=0)
    for rows, ours in zip(
        np.random.default_rng(5).integers(44, size=(1000, 44)), draws, strict=True
    ):
        theirs = np.linalg.lstsq(design[rows] / scale, seen.log_rate[rows])[0]
        assert ours * scale == pytest.approx(theirs, abs=1e-8)


def test_all_rates_are_resampled_on_the_same_years():
    rng = np.random.default_rng(1)
    years, ones, response = np.arange(30), np.ones((30, 1)), rng.normal(size=30)
    first, second = bootstrap(
        [Regression(years, ones, response), Regression(years, ones, 2 * response)], rng
    )
    assert second == pytest.approx(2 * first)
    assert first.std() == pytest.approx(response.std() / np.sqrt(30), rel=0.07)


def test_a_resample_that_misses_a_regime_is_drawn_again():
    hard = np.arange(30) < 2
    design = np.column_stack([~hard, hard]).astype(float)
    response = np.r_[5.0, 7.0, np.zeros(28)]
    (draws,) = bootstrap([Regression(np.arange(30), design, response)], np.random.default_rng(0))
    assert draws.shape == (1000, 2)
    assert (draws[:, 1].min(), draws[:, 1].max()) == pytest.approx((5, 7))


def test_a_bootstrap_that_can_hardly_ever_be_fitted_is_refused():
    with pytest.raises(Refusal, match="bootstrap_failed"):
        bootstrap([Regression(np.arange(9), np.eye(9), np.ones(9))], np.random.default_rng(0))


def test_the_unbiased_value_mirrors_the_mean_about_the_fit():
    equation = detail(four_classes()).equations[Rate.FEMALES]
    assert equation.unbiased == pytest.approx(2 * equation.fit - equation.draws.mean(axis=0))
    assert equation.cv == pytest.approx(equation.draws.std(axis=0, ddof=1) / abs(equation.mean))


def test_effects_and_level_of_a_known_colony():
    def growth(animals, snow):
        return 0.4 - 2e-4 * animals - 0.1 * snow

    colony = trajectory(np.random.default_rng(2), 300, growth, 1400, 0.01)
    found = detail(Case(colony))
    effects, mean_snow = found.effects(Rate.TOTAL), found.rankings[Rate.TOTAL].seen.snow_m.mean()
    assert (effects.snow_harms, effects.crowding_harms, effects.worse_together) == (
        True,
        True,
        False,
    )
    assert effects.when_many == pytest.approx(np.exp(growth(effects.many, mean_snow)), abs=0.003)
    snow_cost = np.exp(-0.1 * (effects.hard_snow_m - effects.usual_snow_m))
    assert effects.after_hard / effects.after_usual == pytest.approx(snow_cost, abs=0.003)
    assert found.level.low <= (0.4 - 0.1 * mean_snow) / 2e-4 <= found.level.high
    assert found.one_step(Rate.TOTAL).miss == pytest.approx(0.01, rel=0.1)


def test_an_interaction_is_seldom_claimed_where_there_is_none():
    def growth(animals, snow):
        return 0.4 - 2e-4 * animals - 0.1 * snow

    rng = np.random.default_rng(6)
    found = [detail(Case(trajectory(rng, 45, growth, 1400, 0.06))) for _ in range(60)]
    assert sum(each.fits[Rate.TOTAL].candidate.has_interaction for each in found) > 15
    assert sum(each.effects(Rate.TOTAL).worse_together for each in found) <= 3


def test_a_colony_that_grows_freely_shows_neither_effect_nor_level():
    colony = trajectory(np.random.default_rng(4), 30, lambda animals, snow: 0.1, 50, 0.03)
    found = detail(Case(colony))
    effects = found.effects(Rate.TOTAL)
    assert (effects.snow_harms, effects.crowding_harms, found.level) == (False, False, None)
    assert "regression_without_density" in [caution.code for caution in found.cautions]


def test_an_equation_that_explodes_beyond_its_data_is_pointed_out():
    found = detail(gran_paradiso(regression__last_year=1981))
    assert "D2" in found.fits[Rate.TOTAL].candidate.terms
    assert "regression_runs_away" in [caution.code for caution in found.cautions]
    assert not detail(gran_paradiso()).cautions


def test_a_regime_with_few_winters_is_pointed_out():
    own = Candidate.of(Form.THRESHOLD, ("S", "SD"))
    case = four_classes(regression__chosen__total=own)
    assert not detail(case).cautions
    (caution,) = detail(case.with_setting("regression.threshold_cm", 170)).cautions
    assert (caution.code, caution.values) == ("regression_few_winters", {"winters": 4})


def test_a_threshold_curve_breaks_at_the_threshold():
    equation = detail(gran_paradiso()).equations[Rate.TOTAL]
    snow_m, rates = against_snow(equation.candidate, equation.fit, equation.threshold, 3500, (1, 2))
    (gap,) = np.flatnonzero(np.isnan(rates))
    assert snow_m[gap - 1] < 1.54 == snow_m[gap + 1]


def test_the_snow_record_allows_for_culls_and_finds_a_trend():
    totals, snow = [100, 100, 72] + [72] * 17, np.linspace(200, 105, 20) + [5, -5] * 10
    colony = colony_of(totals, snow_cm=snow, culled=[20, 10] + [0] * 18)
    record = snow_record(case_of(colony, regression__threshold_cm=200))
    assert record.growth[:2] == pytest.approx([0.25, -0.2])
    assert record.mean_growth(record.hard) == pytest.approx(0.25)
    assert record.trend_cm_per_decade == pytest.approx(-50, abs=1)
    steady = colony_of(totals, snow_cm=[100, 150] * 10)
    assert snow_record(Case(steady)).trend_cm_per_decade is None
