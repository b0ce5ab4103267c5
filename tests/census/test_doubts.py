"""One slip is blamed on its own cell, on every page."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from ibexgui.census.classes import Scheme
from ibexgui.census.doubts import doubts
from ibexgui.census.findings import findings
from ibexgui.census.importing import read_census
from ibexgui.census.series import series_of
from ibexgui.census.trend import recent_trend
from ibexgui.presentation import topics
from ibexgui.presentation.plan import reading as plan_reading
from ibexgui.presentation.problems import explain
from ibexgui.study.study import Case
from tests.census.test_findings import found, four
from tests.support import ROOT, colony_of, real_colony
from tests.truth import Kind, simulated

_ = None
CASES = {
    "files/extra-digit": ("last_count_jumps", 2023, "total"),
    "files/code-999-class": ("class_stands_out", 2023, "males"),
    "files/code-99-cull": ("cull_stands_out", 2023, "culled"),
    "advice/over-count": ("last_count_jumps", 2026, "total"),
    "advice/new-method": ("count_steps", 2024, "total"),
}


def case_colony(name):
    return read_census(ROOT / "tests" / "cases" / f"{name}.csv").colonies[0]


def in_four(totals=(_,) * 5, **columns):
    steady = {"kids": [44] * 5, "yearlings": [30] * 5, "females": [91] * 5, "males": [85] * 5}
    return four(totals, **{**steady, **columns})


def cells(colony):
    return {(each.values["year"], each.values["column"]) for each in findings(colony)}


@pytest.mark.parametrize("name", CASES)
def test_the_slip_alone_is_blamed(name):
    assert found(case_colony(name)) == [CASES[name]]


@pytest.mark.parametrize("name", list(CASES)[:4])
def test_the_plan_and_projection_repeat_the_census_page(name):
    case = Case(case_colony(name)).with_setting("plan.target", 300)
    (finding,) = findings(case.colony)
    assert explain(finding) in topics.read("projection", case.with_setting("runs", 200)).cautions
    assert plan_reading.read(case, complete=False).cautions[0].startswith(explain(finding))


def test_the_model_does_not_blame_the_sound_count_after_a_short_one():
    colony = colony_of([400, 410, 395, 405, 398, 402, 230, 404])
    assert found(colony) == [("growth_too_fast", 1996, "total")]
    assert not [each for each in topics.read("recommended", Case(colony)).cautions if "404" in each]


@pytest.mark.parametrize(
    ("totals", "culled", "expected"),
    [
        ([3000, 307, 314, 310], [_] * 4, [("first_count_high", 1990, "total")]),
        ([30, 307, 314, 310], [_] * 4, [("growth_too_fast", 1990, "total")]),
        ([300, 3070, 314, 310], [_] * 4, [("count_peaks", 1991, "total")]),
        ([300, 307, 31, 310], [20, 20, 40, _], [("growth_too_fast", 1992, "total")]),
        ([300, 307, 3140, 310], [_] * 4, [("count_peaks", 1992, "total")]),
        ([300, 307, 314, 31], [20, 20, 20, 35], [("last_count_falls", 1993, "total")]),
        ([300, 307, 314, 310], [20, 220, 21, _], [("cull_stands_out", 1991, "culled")]),
        ([300, 307, 314, 310], [20, 999, 21, _], [("cull_stands_out", 1991, "culled")]),
        ([300, 307, 314, 310], [0, 120, 0, _], [("cull_stands_out", 1991, "culled")]),
        ([600, 607, 614, 610], [50, 48, 52, 99], [("cull_stands_out", 1993, "culled")]),
        ([300, 307, 314, 230], [20, 22, 100, _], []),
        ([300, 307, 314, 310], [0, 0, 0, 40], []),
        ([300, 307, 314, 310], [1, 2, 1, 7], []),
    ],
)
def test_slips_in_totals_and_culls(totals, culled, expected):
    assert found(colony_of(totals, culled=culled)) == expected


@pytest.mark.parametrize(
    ("colony", "year", "column"),
    [
        (in_four(females=[90, 92, 91, 91, 190]), 1994, "females"),
        (in_four(females=[90, 92, 190, 91, 93]), 1992, "females"),
        (in_four(females=[190, 92, 91, 91, 93]), 1990, "females"),
        (in_four(males=[85, 85, 85, 85, 8]), 1994, "males"),
        (in_four([250] * 5, females=[91, 91, 141, 91, 91]), 1992, "females"),
        (in_four([250, 250, 520, 250, 250]), 1992, "total"),
        (in_four(undetermined=[4, 0, 6, 3, 999]), 1994, "undetermined"),
        (in_four(culled_males=[6, 6, 6, 6, 66], culled_females=[7] * 5), 1994, "culled_males"),
    ],
)
def test_the_classes_say_which_cell(colony, year, column):
    assert [cell for _, *cell in found(colony)] == [[year, column]]


def test_a_bad_year_for_kids_or_a_class_shot_down_is_no_slip():
    assert found(in_four(kids=[44, 46, 43, 45, 9])) == []
    assert found(in_four(males=[85, 85, 85, 85, 45], culled_males=[20, 20, 20, 45, _])) == []


def test_nothing_is_judged_across_a_new_method():
    marks = [_, _, _, 1, _, _, _]
    for level in (180, 560):
        colony = colony_of([400, 405, 398, level, level + 4, level - 3, level], new_method=marks)
        assert found(colony) == []
        assert not recent_trend(colony).clear
    colony = colony_of([400, 405, 398, 402, 399, 401, 640], new_method=[_] * 6 + [1])
    assert not [each for each in topics.read("recommended", Case(colony)).cautions if "640" in each]


@pytest.mark.parametrize(
    ("totals", "columns", "expected"),
    [
        ([400], {"culled_males": [60]}, []),
        ([_], {}, []),
        ([90], {}, [("sample_above_total", 1990, "total")]),
        ([400], {"kids": [_]}, [("sample_class_blank", 1990, "kids")]),
    ],
)
def test_a_sample_need_not_add_up(totals, columns, expected):
    assert found(four(totals, classes_sampled=[1], **columns)) == expected


@cache
def herds(kind=Kind.HEALTHY):
    return [simulated(seed, kind) for seed in range(2000, 2040)]


@pytest.mark.parametrize(
    ("scheme", "column"),
    [(Scheme.TOTALS, "total"), (Scheme.FOUR, "males"), (Scheme.SIX, "females")],
)
@pytest.mark.parametrize("slip", [lambda n: 10 * n + 1, lambda n: n // 10, lambda n: 9999])
def test_a_planted_slip_is_found_in_its_cell(scheme, column, slip):
    rng, right = np.random.default_rng(1), 0
    for herd in herds():
        colony = herd.colony(scheme)
        rows, at = list(colony.rows), rng.choice([0, rng.integers(1, 18), 18, 19])
        rows[at] = rows[at].with_value(column, float(slip(rows[at].values[column])))
        planted = (rows[at].year, column)
        right += cells(replace(colony, rows=tuple(rows))) - cells(colony) == {planted}
    assert right >= 0.9 * len(herds())


@pytest.mark.parametrize("kind", Kind)
def test_few_cells_of_a_faithful_census_are_doubted(kind):
    doubted = sum(len(findings(herd.colony())) for herd in herds(kind))
    assert doubted <= 0.015 * 20 * len(herds(kind))


@pytest.mark.parametrize("name", ["swiss-national-park", "augstmatthorn", "graue-hoerner"])
def test_real_ibex_counts_are_not_doubted(name):
    assert doubts(series_of(real_colony(name))) == ()
