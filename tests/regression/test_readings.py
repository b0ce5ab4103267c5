"""What the topics say, on sound and on awkward censuses."""

import re
import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ibexgui.census.classes import Scheme
from ibexgui.models.regression.candidates import Candidate, Form, Rate
from ibexgui.presentation import topics
from ibexgui.presentation.language import LANGUAGES, speaking
from ibexgui.presentation.problems import explain
from ibexgui.presentation.table import Table
from ibexgui.problems import Refusal
from tests.benchmarks.regression import against_the_paper
from tests.regression.colonies import case_of, colony_from, four_classes, gran_paradiso
from tests.support import CHECKS, ROOT, colony_of, real_colony

TOPICS = ("winters", "regression", "published", "hindcast", "one_step", "weakest_link")


def item(reading, key):
    return next(each for each in reading.items if each.key == key)


def test_gran_paradiso_in_words():
    winters = topics.read("winters", gran_paradiso())
    assert winters.headline == "8 of the 44 winters were hard, with 154 cm of snow or more."
    assert "1976: 277 cm" in winters.sentences[1]
    assert "declining" in winters.sentences[2]
    drivers = topics.read("regression", gran_paradiso())
    assert (
        drivers.headline == "Deep snow holds this colony back, and the more so when it is crowded."
    )
    ranking = item(drivers, "ranking-total")
    assert len(ranking.rows) == len(ranking.choices) == 40
    assert [ranking.rows[row][0] for row in sorted(ranking.marked)] == [
        "Threshold: S, S·D",
        "Threshold: D, S·D",
    ]
    caption = next(each.caption for each in drivers.exhibits if ranking in each.items)
    assert "Left out for unknown snow: 1956–1960, 2005." in caption


def test_the_methods_page_holds_todays_comparison_with_the_paper():
    assert against_the_paper() in (ROOT / "docs/methods/regression.md").read_text(encoding="utf-8")


def test_an_equation_is_written_out_by_regime():
    rows = item(topics.read("published", gran_paradiso(model="NT1")), "equations").rows
    assert [row[1:] for row in rows] == [
        ("< 154 cm", "0.466 − 0.000112 D − 8.07e−06 S·D"),
        ("≥ 154 cm", "1.04 − 0.000186 D − 7.25e−05 S·D"),
    ]


def test_the_class_model_shows_its_four_rates_and_the_chosen_ranking():
    case = four_classes(
        model="classes", regression__shown_rate=Rate.MALES, regression__list_shared=True
    )
    reading = topics.read("regression", case)
    assert len(reading.exhibits[0].items) == 4
    assert len(item(reading, "ranking-males").rows) == 74 + 13
    assert len(item(reading, "best-equations").rows) == 9


def test_a_choice_that_cannot_be_fitted_leaves_the_ranking_in_view():
    own = Candidate.of(Form.THRESHOLD, ("D", "SD"))
    reading = topics.read(
        "regression", four_classes(regression__chosen__total=own, regression__threshold_cm=200)
    )
    assert "too few winters on one side" in reading.cautions[0]
    assert item(reading, "ranking-total").rows


def test_winters_needs_snow_but_not_a_long_census():
    with pytest.raises(Refusal, match="no_snow_depths"):
        topics.read("winters", case_of(colony_of(range(100, 120))))
    reading = topics.read("winters", case_of(colony_of([100], snow_cm=[80])))
    assert [each.key for each in reading.items] == ["snow", "winters"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_commands_print_a_readable_answer(run_cli, language):
    for command in (("fit",), ("hindcast", "--model", "classes")):
        status, out, _ = run_cli(*command, CHECKS / "four-classes.csv", "--lang", language)
        assert status == 0
        assert ("colony" in out or "model" in out.split()) == (language == "en")


def test_fit_without_snow_has_no_threshold(cli_json, tmp_path):
    file = tmp_path / "census.csv"
    file.write_text("year,total\n" + "".join(f"{1990 + i},{100 + i * i % 7}\n" for i in range(15)))
    result = cli_json("fit", file, "--threshold", "scan")
    assert result["threshold_cm"] is None
    assert len(result["rates"]["total"]["candidates"]) == 4


def assert_sound(case):
    """Every topic answers without a NaN or a warning, or refuses in words."""
    for topic in TOPICS:
        try:
            with warnings.catch_warnings(action="error"):
                reading = topics.read(topic, case)
        except Refusal as refusal:
            assert explain(refusal.problem)
            continue
        said = " ".join((reading.headline, *reading.sentences, *reading.cautions))
        assert " – " not in said and "–%" not in said and not said.endswith("–.")
        keys = [each.key for each in reading.items]
        assert len(set(keys)) == len(keys)
        for table in (each for each in reading.items if isinstance(each, Table)):
            cells = [cell for row in table.rows for cell in row if isinstance(cell, float)]
            assert np.isfinite(cells).all()
            assert {len(row) for row in table.rows} == {len(table.columns)}


@pytest.mark.parametrize(
    "name", ["augstmatthorn", "graue-hoerner", "national-park-chamois", "yellowstone-bison"]
)
def test_real_censuses_read_soundly(name):
    with speaking("fr"):
        assert_sound(case_of(real_colony(name), model="total", regression__hindcast__compared=()))


@settings(max_examples=60)
@given(
    seed=st.integers(0, 10**6),
    years=st.integers(1, 40),
    size=st.sampled_from([1, 6, 400, 2_000_000]),
    scatter=st.sampled_from([0, 0.1, 1]),
    snow_scatter=st.sampled_from([None, 0, 0.5]),
    missing=st.sampled_from([0, 0.03, 0.2]),
    culled=st.sampled_from([0, 0.2, 1]),
    model=st.sampled_from(["total", "classes", "NT2", "STR4"]),
    threshold=st.sampled_from([None, "scan", 0, 180, 1500]),
)
def test_awkward_censuses_read_soundly(
    seed, years, size, scatter, snow_scatter, missing, culled, model, threshold
):
    rng = np.random.default_rng(seed)
    records = {}
    for year in range(1980, 1980 + years):
        values = {name: size * np.exp(scatter * rng.normal()) // 1 for name in Scheme.FOUR.classes}
        values["culled_males"] = culled * values["males"] // 1
        if snow_scatter is not None:
            values["snow_cm"] = 100 * np.exp(snow_scatter * rng.normal()) // 1
        records[year] = {name: v for name, v in values.items() if rng.random() >= missing}
    assert_sound(
        case_of(
            colony_from(records, Scheme.FOUR),
            model=model,
            regression__scan=threshold == "scan",
            regression__threshold_cm=None if threshold == "scan" else threshold,
            regression__hindcast__compared=("total",),
        )
    )


def test_a_threshold_in_metres_is_pointed_out(run_cli):
    out = run_cli("fit", CHECKS / "six-classes.csv", "--threshold", "1.54")[1]
    assert "! A threshold of 1.54 cm puts all winters on one side" in out


def test_one_far_off_year_does_not_blow_up_the_one_step_error():
    totals = [300, 310, 295, 305, 290, 312, 301, 298, 308, 296, *[None] * 8, 800, 820]
    headline = topics.read("one_step", case_of(colony_of(totals))).headline
    assert int(re.search(r"(\d+)%", headline)[1]) < 10
