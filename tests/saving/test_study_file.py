import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ibexgui import limits
from ibexgui.presentation.problems import explain
from ibexgui.problems import Refusal
from ibexgui.study import migrations
from ibexgui.study.file import is_study, open_study, save_study
from ibexgui.study.settings import Settings
from ibexgui.study.study import Case, Study
from tests.saving.strategies import studies
from tests.support import colony_of

COLONY = colony_of([100, 120, 130], snow_cm=[80, 90.5, None])
STUDY = Study.of([COLONY])
JSON_VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=2), inner),
    max_leaves=3,
)


@pytest.fixture
def path(tmp_path):
    save_study(STUDY, tmp_path / "colony.ibex")
    return tmp_path / "colony.ibex"


def refusal(path):
    before = path.read_bytes()
    with pytest.raises(Refusal) as caught:
        open_study(path)
    assert path.read_bytes() == before
    assert explain(caught.value.problem)
    return caught.value.problem


def places(data, steps=()):
    yield steps
    if isinstance(data, dict | list):
        for step in data if isinstance(data, dict) else range(len(data)):
            yield from places(data[step], (*steps, step))


def rewrite(path, steps, value):
    data = owner = json.loads(path.read_bytes())
    for step in steps[:-1]:
        owner = owner[step]
    owner[steps[-1]] = value
    path.write_text(json.dumps(data))


@settings(max_examples=60)
@given(studies())
def test_any_study_survives_saving_and_opening(path, study):
    save_study(study, path)
    assert open_study(path) == study


@pytest.mark.parametrize("name", ['{"year":1}', "Gemsälpli \udce9", '<b>"=1"</b>\n'])
def test_any_name_survives(path, name):
    save_study(Study.of([replace(COLONY, name=name)]), path)
    assert open_study(path).cases[0].colony.name == name


def test_numbers_are_saved_as_the_type_of_their_setting(path):
    save_study(Study((Case(COLONY, Settings(seed=np.int64(7), runs=500.0)),)), path)
    opened = open_study(path).cases[0].settings
    assert (repr(opened.seed), repr(opened.runs)) == ("7", "500")


def test_a_study_cut_anywhere_is_refused_untouched(path):
    whole = path.read_bytes().rstrip()
    for length in range(0, len(whole), 7):
        path.write_bytes(whole[:length])
        assert refusal(path).code == "study_damaged"


@settings(max_examples=300)
@given(st.data(), JSON_VALUES)
def test_any_value_anywhere_is_opened_soundly_or_refused(path, data, value):
    save_study(STUDY, path)
    everywhere = list(places(json.loads(path.read_bytes())))[1:]
    rewrite(path, data.draw(st.sampled_from(everywhere)), value)
    try:
        opened = open_study(path)
    except Refusal as error:
        assert explain(error.problem)
    else:
        save_study(opened, path)
        assert open_study(path) == opened


@pytest.mark.parametrize("content", [b"[" * 100_000, b"\xff\xfe\x00", b"9" * 9000, b"{}", b"null"])
def test_other_content_is_not_a_study(path, content):
    path.write_bytes(content)
    assert refusal(path).code == "study_damaged"


@pytest.mark.parametrize(
    ("steps", "value", "said"),
    [
        (("settings", "runs"), "many", "cases.0.settings.runs"),
        (("settings", "runs"), True, "cases.0.settings.runs"),
        (("settings", "runs"), limits.RUNS + 1, "200,000"),
        (("settings", "model"), "oracle", "model"),
        (("settings", "scenarios"), [], "scenarios"),
        (("settings", "scenarios", 0, "cull", "split"), {"rams": 1}, "cull"),
        (("settings", "surprise"), 1, "cases.0.settings.surprise"),
        (("colony", "share_seen"), 0, "share_seen"),
        (("colony", "rows", 1, "year"), 1990, "1990"),
        (("colony", "rows", 1, "values", "total"), -1, "1991"),
        (("colony", "rows", 1, "values", "total"), float("nan"), "rows.1.values.total"),
        (("colony", "rows", 1, "values", "goats"), 4, "values"),
    ],
)
def test_a_wrong_value_is_refused_with_its_place(path, steps, value, said):
    rewrite(path, ("study", "cases", 0, *steps), value)
    message = explain(refusal(path))
    assert said in message
    assert "colony.ibex" in message


def test_a_newer_study_is_refused_untouched(path):
    rewrite(path, ("version",), migrations.current_version() + 1)
    assert refusal(path).code == "study_too_new"


def test_an_older_study_passes_through_each_later_step_in_order(path, monkeypatch):
    def appending(letter):
        def step(data):
            data["report"]["title"] += letter
            return data

        return step

    saved_as = migrations.current_version()
    monkeypatch.setattr(migrations, "STEPS", [*migrations.STEPS, appending("a"), appending("b")])
    assert open_study(path).report.title == "ab"
    rewrite(path, ("version",), saved_as + 1)
    assert open_study(path).report.title == "b"
    rewrite(path, ("study", "report"), None)
    assert refusal(path).code == "study_damaged_at"


def test_limits_are_named(path, monkeypatch):
    with pytest.raises(Refusal, match="study_too_many_colonies"):
        save_study(Study(STUDY.cases * (limits.COLONIES + 1)), path)
    (hollow := path.with_name("hollow.ibex")).write_bytes(b"[" + b"{}," * 4_000_000 + b"{}]")
    assert refusal(hollow).code == "study_too_large"
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    assert refusal(path).code == "study_too_large"
    with pytest.raises(Refusal, match="study_too_large_to_save"):
        save_study(STUDY, path)


def test_a_study_that_would_not_open_does_not_replace_the_old_one(path):
    with pytest.raises(Refusal, match="study_unsound"):
        save_study(Study((Case(COLONY, Settings(model="oracle")),)), path)
    assert open_study(path) == STUDY


def test_a_study_is_known_under_another_name(path):
    renamed = path.rename(path.with_suffix(".txt"))
    assert is_study(renamed)
    renamed.write_text("year,total\n1990,4\n")
    assert not is_study(renamed)
    with pytest.raises(Refusal, match="study_missing"):
        open_study(path)
