"""Replays from a past year, and the weakest link."""

from dataclasses import replace

import numpy as np
import pytest

from ibexgui.analysis.hindcast import hindcast, split_year, weakest_link
from ibexgui.presentation.problems import explain
from ibexgui.problems import Refusal
from ibexgui.simulation.hindcast import Replay
from ibexgui.study.model_list import MODELS
from tests.regression.colonies import case_of, edited, four_classes, gran_paradiso
from tests.support import CHECKS, check_colony, colony_of, real_file

SPLIT = "regression.hindcast.split_year"
ALONE = {"regression__hindcast__compared": ()}


@pytest.mark.parametrize(
    ("options", "rmse", "within"),
    [
        (("--terms", "D,SD", "--form", "threshold"), 535, 8),
        (("--terms", "sd,s", "--form", "threshold"), 565, 8),
        (("--model", "NT1"), 503, 0.5),
        (("--model", "NT2"), 535, 0.5),
    ],
)
def test_gran_paradiso_from_1981(cli_json, options, rmse, within):
    file = real_file("gran-paradiso.csv")
    result = cli_json("hindcast", file, *options, "--threshold", 154, "--split", 1981)
    assert result["years"] == list(range(1982, 2006))
    assert result["rmse"] == pytest.approx(rmse, abs=within)
    assert round(result["no_change_rmse"]) == 750
    misses = np.subtract(result["reference"], result["observed"])
    assert result["rmse"] == pytest.approx(np.sqrt(np.mean(misses**2)))
    assert (
        np.diff([result["quantiles"][q] for q in ("5", "25", "50", "75", "95")], axis=0) > 0
    ).all()


def test_the_running_error_stops_at_each_year_and_skips_gaps():
    run = Replay(np.arange(4), np.array([np.nan, 10, np.nan, 10]), np.array([9.0, 13, 9, 6]), {})
    assert run.running_rmse == pytest.approx([np.nan, 3, 3, 12.5**0.5], nan_ok=True)
    assert (run.scored, run.bias) == (2, -0.5)


@pytest.mark.parametrize("model", MODELS)
def test_no_model_sees_a_count_after_the_split(model):
    colony = check_colony("four-classes")
    other = edited(colony, 1990, total=9000, kids=5000)
    first, second = (
        hindcast(case_of(each, model=model, regression__hindcast__split_year=1989, **ALONE)).chosen
        for each in (colony, other)
    )
    assert first.reference.tolist() == second.reference.tolist()
    assert first.quantiles[95].tolist() == second.quantiles[95].tolist()
    assert first.rmse < second.rmse


def test_the_replay_follows_the_observed_snow_and_culls():
    colony = colony_of([3000, 1, 1], snow_cm=[100, 200, None], culled=[0, 400, 0])
    case = case_of(colony, model="NT1", regression__hindcast__split_year=1990, **ALONE)
    first = 3000 * np.exp(0.466 - (1.12e-4 + 8.07e-6) * 3000)
    second = (first - 400) * np.exp(1.04 - (1.86e-4 + 2 * 7.25e-5) * (first - 400))
    assert hindcast(case).chosen.reference == pytest.approx([first, second], abs=0.1)


def test_the_papers_bands_are_narrower_and_share_the_reference_run():
    full = hindcast(gran_paradiso(model="total", **ALONE)).chosen
    bare = gran_paradiso(model="total", regression__hindcast__parameters_only=True, **ALONE)
    bare = hindcast(bare).chosen
    assert (bare.parameters_only, full.parameters_only) == (True, False)
    assert bare.reference.tolist() == full.reference.tolist()
    assert (bare.quantiles[75] - bare.quantiles[25])[0] < (full.quantiles[75] - full.quantiles[25])[
        0
    ]


def test_what_cannot_be_compared_or_is_unknown_is_said():
    colony = edited(check_colony("four-classes"), 1970, snow_cm=None)
    case = case_of(colony, model="NT1", regression__hindcast__compared=("total", "NT2"))
    found = hindcast(case.with_setting(SPLIT, 1965))
    assert list(found.replays) == ["NT1", "NT2"]
    assert {"not_replayed", "replayed_winters_unknown"} <= {c.code for c in found.cautions}


def test_a_replay_looks_no_further_ahead_than_a_projection():
    colony = colony_of([3000] * 300)
    case = case_of(colony, model="NT1", regression__hindcast__split_year=2000, **ALONE)
    assert hindcast(case).chosen.years[-1] == 2200


def test_the_split_falls_on_a_count():
    totals = [100 + 7 * (i * i % 5) for i in range(20)]
    case = case_of(colony_of([*totals[:12], None, *totals[13:]]))
    assert split_year(case.with_setting(SPLIT, 2002), "total") == 2001
    assert split_year(case, "total") == 1999
    assert split_year(case_of(colony_of(totals[:10])), "total") == 1998


@pytest.mark.parametrize(
    ("counts", "split", "code"),
    [
        (20, 1989, "split_out_of_range"),
        (20, 2009, "split_out_of_range"),
        (20, 1993, "split_too_early"),
        (9, None, "too_short_to_replay"),
        (5, None, "too_few_count_pairs"),
    ],
)
def test_impossible_splits_are_refused(counts, split, code):
    case = case_of(colony_of(range(100, 100 + counts))).with_setting(SPLIT, split)
    with pytest.raises(Refusal, match=code):
        split_year(case, "total")


@pytest.mark.parametrize(
    "options",
    [
        ("--terms", "D", "--model", "classes"),
        ("--terms", "S2", "--form", "threshold"),
        ("--form", "threshold"),
        ("--terms", "D,S,SD", "--form", "threshold", "--threshold", 200),
        ("--threshold", 99999),
    ],
)
def test_the_command_refuses_what_it_cannot_do(run_cli, options):
    status, out, err = run_cli("hindcast", CHECKS / "four-classes.csv", *options)
    assert (status, out) == (1, "")
    assert err


def test_each_class_is_simulated_from_the_others_as_counted():
    case = four_classes(model="STR1", regression__hindcast__split_year=1961)
    replays = weakest_link(case).replays
    group = 1350 + 520 + 165
    kids = 1500 * np.exp(-0.954 + 0.744 * 1.16 - 1.85e-4 * 1.16 * group - 0.163 * 1.16**2)
    yearlings = 520 * np.exp(-0.311 + 0.847 * 1.16 - 3.69e-4 * 1.16 * group - 0.175 * 1.16**2)
    males = [1100]
    for young, snow in ((330, 1.16), (382, 1.01)):
        wintering = males[-1] + young / 2
        males.append(wintering * np.exp(-0.0273 - 4.85e-5 * snow * wintering))
    assert replays["kids"].reference[0] == pytest.approx(kids)
    assert replays["yearlings"].reference[0] == pytest.approx(yearlings)
    assert replays["males"].reference[:2] == pytest.approx(males[1:])


def test_the_weakest_link_is_the_class_that_departs_from_its_equation():
    colony = check_colony("four-classes")
    rows = tuple(
        row.with_value("males", row.values["males"] / 2) if row.year > 1985 else row
        for row in colony.rows
    )
    found = weakest_link(case_of(replace(colony, rows=rows), regression__hindcast__split_year=1985))
    assert found.weakest == "males"
    assert found.replays["males"].bias > 0


def test_adults_start_again_after_a_year_without_classes():
    colony = edited(check_colony("four-classes"), 1995, kids=None)
    run = weakest_link(case_of(colony)).replays["females"]
    assert run.years[np.isnan(run.reference)].tolist() == [1996]
    assert np.isfinite(run.rmse)


def test_the_weakest_link_says_why_six_classes_will_not_do():
    with pytest.raises(Refusal) as refusal:
        weakest_link(case_of(check_colony("six-classes")))
    assert "one- and two-year-olds together" in explain(refusal.value.problem)
