from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import linregress

from ibexgui.census.classes import Scheme
from ibexgui.census.editing import with_excluded
from ibexgui.census.findings import findings
from ibexgui.census.trend import recent_trend
from ibexgui.presentation.language import LANGUAGES, speaking
from ibexgui.presentation.problems import explain
from tests.support import check_colony, colony_of, real_colony

_ = None


def found(colony):
    for code in LANGUAGES:
        with speaking(code):
            assert all(str(f.values["year"]) in explain(f) for f in findings(colony))
    assert all(f.values["colony"] == colony.name for f in findings(colony))
    return [(f.code, f.values["year"], f.values["column"]) for f in findings(colony)]


def four(totals, **columns):
    classes = {"kids": [20], "yearlings": [10], "females": [40], "males": [30]}
    return replace(colony_of(totals, **{**classes, **columns}), scheme=Scheme.FOUR)


@pytest.mark.parametrize(
    ("totals", "columns", "expected"),
    [
        ([100, 135], {}, []),
        ([100, 136], {}, [("growth_too_fast", 1990, "total")]),
        ([100, 110], {"culled": [20, 0]}, [("growth_too_fast", 1990, "total")]),
        ([100, 160], {"released": [20, _]}, []),
        ([0, 5], {}, [("growth_too_fast", 1990, "total")]),
        ([5, 0, 0], {}, []),
        ([100, _, 182], {}, [("years_missing", 1991, "total")]),
        ([100, _, 183], {}, [("growth_too_fast", 1990, "total"), ("years_missing", 1991, "total")]),
        ([400, 310, 400], {}, [("count_dips", 1991, "total")]),
        ([400, 330, 400], {}, []),
        ([400, 310, 400], {"culled": [90, 0, 0]}, []),
        ([3367, 9999, 3370], {}, [("count_peaks", 1991, "total")]),
        ([300, 500, 310], {"culled": [0, 200, 0]}, [("growth_too_fast", 1990, "total")]),
        ([300, 300, 0], {}, [("last_count_falls", 1992, "total")]),
        ([300, 149], {}, [("last_count_falls", 1991, "total")]),
        ([300, 150], {}, []),
        ([300, 140], {"culled": [30, 0]}, []),
        ([8, 3], {}, []),
        ([13, 10, 13], {}, []),
        ([400, 200, 400], {}, [("growth_too_fast", 1991, "total")]),
        ([50, 50, 50], {"culled": [5, _, 5]}, [("cull_blank", 1991, "culled")]),
        ([50, 50, 50], {"culled": [_, 5, _]}, []),
        ([50], {"culled": [51]}, [("cull_above_count", 1990, "culled")]),
        ([50], {"culled": [4], "culled_males": [5]}, [("culls_do_not_add_up", 1990, "culled")]),
        (
            [50, 50, 50],
            {"culled_males": [2, _, 2], "culled_females": [1, 1, 1]},
            [("class_cull_blank", 1991, "culled_males")],
        ),
    ],
)
def test_findings_on_totals(totals, columns, expected):
    assert found(colony_of(totals, **columns)) == expected


@pytest.mark.parametrize(
    ("colony", "expected"),
    [
        (four([100]), []),
        (four([_]), []),
        (four([104], undetermined=[4]), []),
        (four([104]), [("classes_do_not_add_up", 1990, "total")]),
        (four([60], kids=[_]), [("classes_do_not_add_up", 1990, "total")]),
        (four([100], kids=[_]), [("class_blank", 1990, "kids")]),
        (four([_], males=[_]), [("class_blank_without_total", 1990, "males")]),
        (four([_], culled_males=[30]), []),
        (four([_], culled_males=[31]), [("class_cull_above_count", 1990, "culled_males")]),
        (four([_], culled_males=[31], undetermined=[1]), []),
        (four([_], culled_males=[31], released=[1]), []),
        (replace(four([_], culled_males=[31]), share_seen=0.9), []),
        (
            four([_], culled_yearlings_females=[6], culled_yearlings_males=[6]),
            [("class_cull_above_count", 1990, "culled_yearlings_females")],
        ),
        (replace(four([_], culled_kids=[21], culled_males=[35]), counted_before_births=True), []),
    ],
)
def test_findings_on_classes(colony, expected):
    assert found(colony) == expected


def test_a_cull_is_weighed_against_the_real_animals():
    assert found(replace(colony_of([50], culled=[60]), share_seen=0.8)) == []


def test_an_excluded_count_is_neither_doubted_nor_missing():
    assert found(with_excluded(colony_of([400, 200, 400]), [(1991, "")], True)) == []


@pytest.mark.parametrize(("change", "codes"), [(1.03, []), (0.96, ["seasons_disagree"])])
def test_spring_and_autumn_trends_are_compared(change, codes):
    autumn = colony_of([200 * 1.04**year for year in range(8)])
    spring = colony_of([150 * change**year for year in range(8)])
    rows = [replace(row, season="autumn") for row in autumn.rows]
    rows += [replace(row, season="spring") for row in spring.rows]
    colony = replace(autumn, rows=tuple(rows), season="autumn")
    assert [code for code, *_ in found(colony)] == codes
    assert all("+4.0%" in explain(f) and "−4.0%" in explain(f) for f in findings(colony))


@pytest.mark.parametrize("name", ["four-classes", "six-classes"])
def test_a_sound_census_raises_nothing(name):
    assert found(check_colony(name)) == []


def test_the_crash_after_the_winter_of_1976_is_not_called_a_short_count():
    colony = real_colony("gran-paradiso")
    assert found(colony) == []
    without_snow = tuple(row.with_value("snow_cm", None) for row in colony.rows)
    assert found(replace(colony, rows=without_snow)) == [("count_dips", 1977, "total")]


@pytest.mark.parametrize("seed", range(20))
def test_the_trend_is_the_regression_of_the_last_ten_years(seed):
    rng = np.random.default_rng(seed)
    counts = 300 * np.exp(0.015 * np.arange(25) + rng.normal(0, 0.08, 25))
    line = linregress(np.arange(11), np.log(counts[-11:]))
    trend = recent_trend(colony_of(counts))
    assert (trend.first_year, trend.last_year) == (2004, 2014)
    assert trend.yearly_change == pytest.approx(np.expm1(line.slope))
    assert trend.clear == (abs(line.slope) > 2 * line.stderr)


def test_too_few_counts_or_an_extinct_colony_have_no_trend():
    assert recent_trend(colony_of([10, 12, 14])) is None
    assert recent_trend(colony_of([10, 12, 14, 16, 0])) is None
