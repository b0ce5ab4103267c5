"""Fits and rankings against R, statsmodels, the paper and known coefficients."""

import csv

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ibexgui.analysis import regression
from ibexgui.census.classes import Scheme
from ibexgui.models.regression.candidates import (
    CLASS_RATES,
    Candidate,
    Density,
    Form,
    Rate,
    ranked_candidates,
)
from ibexgui.models.regression.fitting import Threshold, Unfit, fit_all
from ibexgui.models.regression.rates import Omission, observe
from ibexgui.study.study import Case
from tests.regression.colonies import (
    case_of,
    colony_from,
    edited,
    four_classes,
    gran_paradiso,
    winters_m,
)
from tests.support import CHECKS, check_colony, colony_of, real_colony

NT1 = Candidate.of(Form.THRESHOLD, ("D", "SD"))
NT2 = Candidate.of(Form.THRESHOLD, ("S", "SD"))


def ranking(case, rate=Rate.TOTAL):
    return regression.ranking(case.series, rate, case.settings.regression)


def threshold(case):
    return regression.threshold(case.series, case.settings.regression)


def test_all_336_candidates_match_r(cli_json):
    result = cli_json("fit", CHECKS / "four-classes.csv", "--threshold", 154)
    ours = {
        (rate, each["form"], each["density"], " ".join(each["terms"])): each
        for rate, found in result["rates"].items()
        for each in found["candidates"]
    }
    with (CHECKS / "four-classes-expected.csv").open(newline="") as file:
        expected = list(csv.DictReader(file))
    assert len(ours) == len(expected) == 336
    for row in expected:
        fit = ours[row["rate"], row["form"], row["density"], row["terms"]]
        assert fit["best"] == (row["best"] == "TRUE"), row
        for name in ("p", "sse", "aicc", "bic", "srm", "adj_r2"):
            assert fit[name] == pytest.approx(float(row[name]), rel=1e-7), row
        pairs = (pair.split("=") for pair in row["coefficients"].split())
        values = {name: float(value) for name, value in pairs}
        assert fit["coefficients"] == pytest.approx(values, rel=1e-7, abs=0), row


def test_gran_paradiso_selects_the_papers_two_models():
    ranked = ranking(gran_paradiso())
    assert ranked.seen.n == 44
    figures = [
        (f.candidate, round(f.aicc, 2), round(f.bic, 2), round(f.srm, 4), round(f.adj_r2, 3))
        for f in ranked.best
    ]
    assert figures == [
        (NT2, -232.77, -223.39, 0.0104, 0.729),
        (NT1, -231.48, -222.1, 0.0107, 0.721),
    ]
    assert ranked.first_choice.candidate == NT2


def test_without_snow_only_density_models_remain():
    terms = [candidate.terms for candidate in ranked_candidates(Rate.TOTAL, False)]
    assert terms == [(), ("D",), ("D2",), ("D", "D2")]
    assert len(ranked_candidates(Rate.KIDS, False)) == 7
    ranked = ranking(gran_paradiso(regression__use_snow=False))
    assert (ranked.seen.n, len(ranked.ranked), ranked.unranked) == (50, 4, ())


def test_the_shared_intercept_form_matches_statsmodels_and_is_not_ranked():
    import statsmodels.api as sm

    ranked = ranking(four_classes())
    seen, fits = ranked.seen, regression.shared_intercept_fits(ranked)
    low, d, s = seen.snow_m < 1.54, seen.total, seen.snow_m
    design = np.column_stack([np.ones(seen.n), d * low, d * ~low, s * d * low, s * d * ~low])
    theirs = sm.OLS(seen.log_rate, design).fit()
    ours = next(fit for fit in fits if fit.candidate.terms == ("D", "SD"))
    assert (len(fits), ours.p) == (7, 5)
    assert ours.values == pytest.approx(theirs.params, rel=1e-8)
    assert all(fit.candidate.form is not Form.SHARED for fit in ranked.ranked + ranked.unranked)


def test_the_default_threshold_is_the_mean_plus_half_a_deviation_of_the_period():
    snow = [100, 200, 300, 50, 50, 50, 50, 50, 50, 900]
    colony = colony_of(range(100, 110), snow_cm=snow)
    assert threshold(case_of(colony, regression__last_year=1992)).cm == 250
    assert threshold(Case(colony)).cm == pytest.approx(np.mean(snow) + np.std(snow, ddof=1) / 2)


def test_a_winter_at_the_threshold_is_hard():
    def sse(cm):
        return fit_all(ranking(four_classes()).seen, [NT1], Threshold(cm))[0].sse

    assert sse(156) == sse(154) != sse(156.5)


def test_a_scan_finds_a_true_threshold_and_pays_for_it():
    rng = np.random.default_rng(3)
    snow = rng.permutation(np.arange(40, 240, 5))
    totals = 3000 * np.exp(np.cumsum([0, *np.where(snow >= 170, -0.2, 0.1)]))
    totals *= np.exp(rng.normal(0, 0.01, len(totals)))
    colony = colony_of(totals, snow_cm=[*snow, None])
    scanned = ranking(case_of(colony, regression__scan=True))
    assert 165 < scanned.threshold.cm <= 170
    typed = ranking(case_of(colony, regression__scan=True, regression__threshold_cm=168))
    assert not typed.threshold.scanned
    fits = {fit.candidate: fit for fit in typed.ranked}
    for fit in scanned.ranked:
        extra = fit.candidate.has_regimes
        assert fit.p == fits[fit.candidate].p + extra
        assert fit.bic == pytest.approx(fits[fit.candidate].bic + extra * np.log(40))
    scan = regression.scan(Case(colony).series, Case(colony).settings.regression)
    assert scan.aicc.min() == pytest.approx(scanned.ranked[0].aicc)


def test_limits_are_settings_and_may_leave_no_best():
    wide = {"regression__selection__aicc": 99, "regression__selection__bic": 99}
    ranked = ranking(four_classes(**wide, regression__selection__srm=10))
    assert [fit.p for fit in ranked.best] == [1]
    narrow = four_classes(regression__selection__aicc=1, regression__selection__srm=1.001)
    ranked = ranking(narrow)
    assert ranked.best == ()
    assert ranked.first_choice.aicc == min(fit.aicc for fit in ranked.ranked)
    cautions = regression.forecaster("total", narrow.series, narrow.settings).cautions
    assert "no_candidate_within_limits" in [caution.code for caution in cautions]


def test_rates_use_the_animals_that_enter_the_winter():
    now = {"kids": 40, "yearlings": 20, "females": 100, "males": 80, "snow_cm": 100}
    moves = {"culled_kids": 4, "culled_females": 10, "culled_males": 20, "released_yearlings": 4}
    later = {"kids": 45, "yearlings": 27, "females": 90, "males": 54}
    series = Case(colony_from({2000: now | moves, 2001: later}, Scheme.FOUR)).series
    expected = {
        Rate.TOTAL: (216 / 210, 210),
        Rate.KIDS: (27 / 36, 138),
        Rate.FEMALES: (90 / 102, 138),
        Rate.MALES: (54 / 72, 72),
        Rate.WEANING: (45 / 90, 138),
    }
    for rate, (value, own) in expected.items():
        seen = observe(series, rate)
        assert (np.exp(seen.log_rate[0]), seen.own[0], seen.total[0]) == pytest.approx(
            (value, own, 210)
        )


@pytest.mark.parametrize("culled_share", [0, 0.15])
def test_fits_are_unbiased_when_density_and_snow_owe_nothing_to_the_noise(culled_share):
    """Pairs of years stand apart, so that no year's density comes from an earlier noise."""
    rng = np.random.default_rng(11)
    truth = {
        Rate.KIDS: (Candidate.of(Form.CONTINUOUS, ("S", "SD")), (-0.2, 0.3, -1.5e-4)),
        Rate.FEMALES: (Candidate.of(Form.THRESHOLD, ("D",), Density.OWN), (0.1, 0.5, -1e-4, -3e-4)),
        Rate.MALES: (Candidate.of(Form.CONTINUOUS, ("SD",), Density.OWN), (0.05, -1e-4)),
        Rate.WEANING: (Candidate.of(Form.CONTINUOUS, ("D", "S2")), (-0.3, -1e-4, -0.05)),
    }
    total = Candidate.of(Form.CONTINUOUS, ("D", "SD"))
    errors = {rate: [] for rate in Rate}
    for _ in range(150):
        by_class, totals = {}, {}
        for index, s in enumerate(winters_m(rng, 30)):
            counted = rng.uniform(0.6, 1.4, 4) * (500, 300, 1400, 1100)
            culled = counted * rng.uniform(0, 2 * culled_share, 4)
            k, y, f, m = counted - culled
            n, own, e = k + y + f + m, f + k + y / 2, rng.normal(0, 0.06, 5)
            females = (f + y / 2) * np.exp(
                (0.1 - 1e-4 * own if s < 1.3 else 0.5 - 3e-4 * own) + e[0]
            )
            after = (
                females * np.exp(-0.3 - 1e-4 * n - 0.05 * s * s + e[1]),
                k * np.exp(-0.2 + 0.3 * s - 1.5e-4 * s * n + e[2]),
                females,
                (m + y / 2) * np.exp(0.05 - 1e-4 * s * (m + y / 2) + e[3]),
            )
            year, names = 1900 + 3 * index, list(Scheme.FOUR.classes)
            by_class[year] = dict(zip(names, counted, strict=True)) | {"snow_cm": 100 * s}
            by_class[year] |= {f"culled_{name}": c for name, c in zip(names, culled, strict=True)}
            by_class[year + 1] = dict(zip(names, after, strict=True))
            totals[year] = {"total": counted.sum(), "culled": culled.sum(), "snow_cm": 100 * s}
            totals[year + 1] = {"total": n * np.exp(0.4 - 1e-4 * n - 3e-5 * s * n + e[4])}
        jobs = [(colony_from(by_class, Scheme.FOUR), rate, *truth[rate]) for rate in CLASS_RATES]
        for colony, rate, candidate, values in (
            *jobs,
            (colony_from(totals), Rate.TOTAL, total, (0.4, -1e-4, -3e-5)),
        ):
            (fit,) = fit_all(observe(Case(colony).series, rate), [candidate], Threshold(130))
            errors[rate].append(np.array(fit.values) - values)
    for rate, found in errors.items():
        standard_error = np.std(found, axis=0) / np.sqrt(len(found))
        assert (np.abs(np.mean(found, axis=0)) < 3.5 * standard_error).all(), rate


def test_a_zero_or_a_gap_costs_only_the_rates_that_it_touches():
    colony = edited(check_colony("four-classes"), 1970, kids=0)
    colony = edited(colony, 1980, snow_cm=None)
    colony = edited(colony, 1990, males=None)
    left_out = {rate: ranking(Case(colony), rate).seen.left_out for rate in Rate}
    classless = {1980: Omission.NO_SNOW, 1989: Omission.NO_COUNT, 1990: Omission.NO_COUNT}
    assert left_out == {
        Rate.TOTAL: {1980: Omission.NO_SNOW},
        Rate.KIDS: {1970: Omission.ZERO} | classless,
        Rate.FEMALES: classless,
        Rate.MALES: classless,
        Rate.WEANING: {1969: Omission.ZERO} | classless,
    }


def test_two_winters_on_one_side_support_only_the_simplest_threshold_form():
    ranked = ranking(four_classes(regression__threshold_cm=200))
    assert [f.candidate.terms for f in ranked.ranked if f.candidate.has_regimes] == [()]
    assert [fit.unfit for fit in ranked.unranked] == [Unfit.FEW_WINTERS] * 7


def test_identical_counts_fit_a_constant_and_say_so():
    case = Case(colony_of([200] * 20, snow_cm=range(50, 250, 10)))
    ranked = ranking(case)
    assert [fit.candidate for fit in ranked.best] == [Candidate()]
    assert Unfit.SINGULAR in {fit.unfit for fit in ranked.unranked}
    cautions = regression.forecaster("total", case.series, case.settings).cautions
    assert cautions[0].code == "regression_exact_fit"


def test_a_short_series_lists_what_it_cannot_support():
    ranked = ranking(four_classes(regression__last_year=1969))
    assert ranked.seen.n == 8
    assert max(fit.p for fit in ranked.ranked) == 4
    assert len(ranked.ranked + ranked.unranked) == 40


@pytest.mark.parametrize(
    ("key", "case", "code"),
    [
        ("total", lambda: Case(colony_of(range(100, 108))), "too_few_count_pairs"),
        ("total", lambda: Case(real_colony("devoluy")), "too_few_count_pairs"),
        ("total", lambda: four_classes(regression__first_year=2000), "fitting_period_too_short"),
        ("total", lambda: four_classes(regression__first_year=2100), "fitting_period_too_short"),
        ("classes", lambda: Case(check_colony("six-classes")), "four_classes_needed"),
    ],
)
def test_obstacles(key, case, code):
    case = case()
    assert regression.obstacle(key, case.series, case.settings).code == code


@settings(max_examples=25)
@given(st.floats(0.01, 1000), st.integers(60, 200))
def test_criteria_do_not_depend_on_the_unit_of_density(factor, cm):
    colony = check_colony("four-classes")
    snow = [row.values["snow_cm"] for row in colony.rows]
    scaled = colony_of([factor * row.values["total"] for row in colony.rows], snow_cm=snow)
    ours, theirs = (
        {fit.candidate: fit.aicc for fit in ranking(case_of(c, regression__threshold_cm=cm)).ranked}
        for c in (colony, scaled)
    )
    assert ours == pytest.approx(theirs)
