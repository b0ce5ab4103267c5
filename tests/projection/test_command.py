import re

import numpy as np
import pytest

from ibexgui.study.model_list import MODELS
from tests.support import CHECKS, real_file

FOUR, SIX = CHECKS / "four-classes.csv", CHECKS / "six-classes.csv"
QUICK = ("--runs", 500, "--years", 6)


@pytest.mark.parametrize("model", MODELS)
def test_every_model_gives_one_kind_of_result(cli_json, model):
    result = cli_json("project", FOUR, "--model", model, "--floor", 3200, *QUICK)
    assert result["years"] == list(range(2005, 2012))
    bands = np.array([result["quantiles"][key] for key in ("5", "25", "50", "75", "95")])
    assert (np.diff(bands, axis=0) >= 0).all()
    assert bands[2, 0] == pytest.approx(3462, rel=0.1)
    assert bands[0, -1] < result["mean"][-1] < bands[4, -1]
    assert (np.diff(result["risk"]) >= 0).all()
    assert 0 < result["risk"][-1] < 1


def test_seed_and_language(cli_json):
    first = cli_json("project", FOUR, *QUICK)
    assert first["model"] == "auto"
    assert cli_json("project", FOUR, *QUICK, "--lang", "fr") == first
    assert cli_json("project", FOUR, *QUICK, "--seed", 5)["mean"] != first["mean"]


def test_a_fixed_cull_goes_on_however_small_the_colony(cli_json):
    result = cli_json("project", SIX, "--cull", 5000, "--model", "life-cycle", "--runs", 200)
    assert result["quantiles"]["95"][-1] == 0
    assert result["risk"][-1] == 1


def test_a_share_is_of_the_count(cli_json):
    assert cli_json("project", FOUR, "--cull", "10%", *QUICK)["culled"][0] == pytest.approx(
        346.2, abs=0.1
    )


def test_a_cull_that_a_regression_calls_safe_shows_the_life_cycles_risk(cli_json, run_cli):
    call = ("project", real_file("gran-paradiso.csv"), "--model", "NT1", "--cull", 400)
    call += ("--years", 25, "--runs", 1000, "--floor", 500)
    result = cli_json(*call)
    assert result["risk"][-1] < 0.1
    assert result["life_cycle_risk"][-1] > 0.5
    assert "age-and-sex model" in run_cli(*call)[1]


def test_the_answer_in_french(run_cli):
    status, out, _ = run_cli("project", "--example", "--lang", "fr", *QUICK)
    assert status == 0
    assert "Neuf simulations sur dix" in out
    assert "simulées" in out


def test_the_cull_that_ends_a_colony_is_not_averaged_away(run_cli):
    call = ("project", SIX, "--runs", 500, "--cull")
    assert "a cull of 5,000 a year" in run_cli(*call, 5000)[1]
    assert int(re.search(r"cull averages (\d+)", run_cli(*call, "100%")[1])[1]) > 100
