"""The fitted and the published equations in the projection loop."""

from dataclasses import replace

import numpy as np
import pytest

from ibexgui.analysis import catalogue, regression
from ibexgui.census.classes import Scheme
from ibexgui.models.regression import published
from ibexgui.models.regression.candidates import Candidate, Form, Rate
from ibexgui.problems import Refusal
from ibexgui.simulation.culls import Cull, CullKind
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import summarise
from ibexgui.simulation.winters import Winters
from ibexgui.study.study import Case
from tests.regression.colonies import case_of, colony_from, edited, four_classes, gran_paradiso
from tests.support import check_colony, colony_of

START = {"kids": 500, "yearlings": 300, "females": 1400, "males": 1100}
"""3,300 animals: 2,050 in the female group and 1,250 in the male."""


def fitted(key, case):
    return catalogue.forecaster(key, case.series, case.settings)


def years_of(forecaster, years=1, runs=4000, **conditions):
    return list(run_years(forecaster, Conditions(**conditions), years=years, runs=runs, seed=1))


def fixed(forecaster):
    return replace(forecaster, system=forecaster.system.reference())


def codes(forecaster):
    return [caution.code for caution in forecaster.cautions]


def one_count(snow_cm, **classes):
    return Case(colony_from({2000: START | classes | {"snow_cm": snow_cm}}, Scheme.FOUR))


@pytest.mark.parametrize(
    ("name", "rates"),
    {
        "NT1": (1.068, 0.954),
        "NT2": (1.067, 0.949),
        "FT1": (0.931, 0.844),
        "FT2": (0.929, 0.844),
        "MT": (0.917, 0.845),
        "KC1": (0.669, 0.442),
        "KC2": (0.677, 0.461),
        "WC": (0.469, 0.424),
    }.items(),
)
def test_published_best_fits_give_the_known_rates_at_one_and_two_metres(name, rates):
    equation = published.equation(name)
    classes = np.array([[animals] * 2 for animals in START.values()], dtype=float)
    ours = np.exp(equation.design_for(classes, np.array([1.0, 2.0])) @ equation.fit)
    assert ours == pytest.approx(rates, abs=0.0005)


def test_a_class_model_steps_as_the_paper_says():
    kids = np.exp(-0.311 + 0.847 - 3.69e-4 * 2050 - 0.175)
    females = 1550 * np.exp(0.104 - 1.08e-4 * 2050 + 0.0446)
    males = 1250 * np.exp(-0.0273 - 4.85e-5 * 1250)
    weaning = np.exp(-0.954 + 0.744 - 1.85e-4 * 2050 - 0.163)
    after = years_of(fixed(fitted("STR1", one_count(100))))[1]
    expected = [females * weaning, 500 * kids, females, males]
    assert after.animals.mean(axis=1) == pytest.approx(expected, abs=0.05)


def test_the_cull_comes_before_the_winter_and_density_is_in_counted_animals():
    case = Case(replace(colony_of([3300], snow_cm=[100]), share_seen=0.5))
    after = years_of(fixed(fitted("NT1", case)), rule=Cull(CullKind.NUMBER, 600))[1]
    expected = 3000 * np.exp(0.466 - 1.12e-4 * 3000 - 8.07e-6 * 3000)
    assert after.number.mean() == pytest.approx(expected, abs=0.05)


def test_expected_growth_is_capped_with_the_classes_scaled_alike():
    small = {name: animals // 5 for name, animals in START.items()}
    total = years_of(fixed(fitted("NT1", one_count(100, **small))))[1]
    assert total.number.mean() == pytest.approx(1.35 * 660, abs=0.05)
    forecaster = fixed(fitted("STR1", one_count(160, **small)))
    after = years_of(forecaster)[1].animals.mean(axis=1)
    assert after.sum() == pytest.approx(1.35 * 660, abs=0.1)
    females = 310 * np.exp(0.763 - 3.35e-4 * 410 - 0.126 * 1.6)
    males = 250 * np.exp(0.316 - 1.92e-4 * 250 * 1.6)
    assert after[2] / after[3] == pytest.approx(females / males, rel=1e-3)


def test_class_noise_has_the_covariance_of_the_residuals():
    case = four_classes()
    forecaster = fitted("classes", case)
    system = forecaster.system
    certain = {rate: replace(e, draws=e.fit[None]) for rate, e in system.equations.items()}
    correlation = np.full((4, 4), 0.6) + 0.4 * np.eye(4)
    system = replace(system, equations=certain, correlation=correlation)
    k, y, f, m = years_of(replace(forecaster, system=system), runs=20_000)[1].animals
    noise = np.log([y, f, m, k / f])
    assert np.corrcoef(noise) == pytest.approx(correlation, abs=0.02)
    assert noise.std(axis=1) == pytest.approx([e.residual_sd for e in certain.values()], rel=0.02)


def test_the_fitted_correlation_is_that_of_the_residuals():
    case = four_classes()
    system = fitted("classes", case).system
    residuals = []
    for rate, equation in system.equations.items():
        seen = regression.observations(case.series, rate, case.settings.regression)
        design = equation.design(seen.density(equation.candidate.density), seen.snow_m)
        residuals.append(seen.log_rate - design @ equation.fit)
    assert system.correlation == pytest.approx(np.corrcoef(residuals))


def test_a_run_keeps_its_parameters():
    forecaster = fitted("total", four_classes(regression__chosen__total=Candidate()))
    quiet = replace(forecaster, system=forecaster.system.without_noise())
    _, first, *_, tenth = years_of(quiet, years=10)
    spreads = [np.log(year.number).std() for year in (first, tenth)]
    assert spreads[1] == pytest.approx(10 * spreads[0], rel=0.02)


def test_runs_that_leave_the_fitted_snow_or_density_are_counted():
    forecaster = fitted("total", gran_paradiso())

    def outside(years, **conditions):
        return years_of(forecaster, years, **conditions)[-1].outside_data.mean()

    assert outside(1) == 0
    assert outside(1, winters=Winters(sequence_cm=(400,))) == 1
    assert outside(1, rule=Cull(CullKind.NUMBER, 1000)) == 1
    assert 0 < outside(20) < 0.6


def test_zero_stays_zero_until_animals_are_released():
    forecaster = fitted("total", Case(colony_of([50, 60, 55, 70, 64, 80, 75, 60, 40, 20, 0])))
    assert not years_of(forecaster, years=5)[-1].animals.any()
    releases = Cull(CullKind.NUMBER, 20, releases=True)
    assert years_of(forecaster, rule=releases)[-1].number.mean() > 5


def test_a_colony_without_a_limit_stays_within_whole_numbers():
    case = case_of(colony_of([1000 * 1.3**i + i % 2 for i in range(12)]))
    forecaster = fitted("total", case.with_setting("regression.chosen.total", Candidate()))
    last = years_of(forecaster, years=200, runs=50, rule=Cull(CullKind.SHARE, share=0.01))[-1]
    assert (last.number > 1e8).all()


def test_a_last_count_without_classes_is_divided_like_the_one_before():
    colony = edited(check_colony("four-classes"), 2005, kids=None, total=1001)
    forecaster = fitted("classes", Case(colony))
    start = years_of(forecaster)[0]
    before = forecaster.series.classes[:, -2]
    assert set(start.number) == {1001}
    assert start.animals.mean(axis=1) == pytest.approx(1001 * before / before.sum(), abs=0.05)
    assert "classes_from_earlier_year" in codes(forecaster)


def test_a_class_projection_is_shown_by_class():
    case = four_classes()
    projection = summarise(years_of(fitted("classes", case), years=5), case.series)
    assert list(projection.classes) == ["kids", "yearlings", "females", "males"]
    assert [lines[50][0] for lines in projection.classes.values()] == list(
        case.series.classes[:, -1]
    )


def test_any_candidate_can_be_chosen_but_one_that_cannot_be_fitted_is_refused():
    own = Candidate.of(Form.THRESHOLD, ("D", "S"))
    case = four_classes(regression__chosen__males=own)
    assert fitted("classes", case).system.equations[Rate.MALES].candidate == own
    with pytest.raises(Refusal, match="chosen_candidate_unfit"):
        fitted("classes", case.with_setting("regression.threshold_cm", 200))


def test_a_published_model_needs_only_a_count_and_says_what_it_assumes():
    forecaster = fitted("NT1", Case(colony_of([300])))
    assert codes(forecaster) == [
        "far_from_published_size",
        "published_stand_in_winters",
        "published_values_fixed",
    ]
    winters = np.array(list(forecaster.series.winters_m.values()))
    assert (winters.mean(), winters.std(ddof=1)) == pytest.approx((1.25, 0.55), abs=0.02)
    assert codes(fitted("NT1", one_count(100))) == ["published_values_fixed"]
    with pytest.raises(Refusal, match="four_classes_needed"):
        fitted("STR1", Case(colony_of([3000])))
