import pytest

from ibexgui.census.classes import QUOTA_CLASSES
from tests.support import CHECKS

FILE = CHECKS / "six-classes.csv"


def test_the_json_holds_the_plan_and_what_follows(cli_json):
    answer = cli_json("plan", FILE, "--target", 450, "--rules", "swiss", "--risk", "5%")
    assert answer["feasible"] is True
    assert [list(quota) for quota in answer["quotas"]] == [["year", *QUOTA_CLASSES]] * 4
    assert answer["years"] == list(range(2024, 2030))
    assert len(answer["risk"]) == len(answer["quantiles"]["95"]) == 6
    assert answer["quantiles"]["50"][-1] == pytest.approx(450, rel=0.03)
    assert {"no_cull", "recent"} < {option["name"] for option in answer["alternatives"]}


def test_an_impossible_plan_names_the_binding_limit_in_every_language(cli_json):
    answer = cli_json("plan", FILE, "--target", 900)
    assert answer["feasible"] is False
    assert answer["binding"][0]["code"] == "plan_target_out_of_reach"
    assert cli_json("plan", FILE, "--target", 900, "--lang", "it") == answer


def test_the_text_gives_the_table_and_the_rule(run_cli):
    status, out, _ = run_cli("plan", FILE, "--target", 450)
    assert status == 0
    assert all(text in out for text in ("If you count", "Males 11+", "Recent share of the count"))


@pytest.mark.parametrize(
    ("options", "said"), [((), "--target"), (("--target", 450, "--risk", 5), "from 0 to 1")]
)
def test_a_question_that_cannot_be_answered_gets_the_remedy(run_cli, options, said):
    status, _, error = run_cli("plan", FILE, *options)
    assert status == 1
    assert said in error
