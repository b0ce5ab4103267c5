"""A newer file is merged by year and by cell."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.editing import with_excluded
from ibexgui.census.merging import merged
from ibexgui.frozen import FrozenMap
from ibexgui.presentation.problems import explain
from ibexgui.study.colonies import names_in, update_of
from ibexgui.study.study import Study
from tests.support import colony_of

FOUR = {"kids": 10, "yearlings": 10, "females": 40, "males": 40}


def one_row(year=1990, scheme=Scheme.TOTALS, season="", **values):
    return Colony("Test", scheme, (Row(year, FrozenMap(values), season),), season)


def cells(colony):
    return {(row.year, name): value for row in colony.rows for name, value in row.values.items()}


def listed(merge):
    return [(change.year, change.column, change.old, change.new) for change in merge.changes]


def codes(merge):
    assert all(map(explain, merge.findings))
    return [finding.code for finding in merge.findings]


COLONIES = st.dictionaries(
    st.integers(2000, 2008),
    st.dictionaries(st.sampled_from(["total", "culled", "snow_cm"]), st.integers(0, 3)),
).map(lambda rows: Colony("Test", rows=tuple(Row(y, FrozenMap(v)) for y, v in rows.items())))


@given(COLONIES, COLONIES, st.booleans())
def test_the_file_wins_nothing_else_moves_and_every_change_is_listed(old, new, dropping):
    merge = merged(old, new, dropping=dropping)
    before, after = cells(old), cells(merge.colony)
    assert after == (cells(new) if dropping else before | cells(new))
    differing = (key for key in before | after if before.get(key) != after.get(key))
    assert set(listed(merge)) == {(*key, before.get(key), after.get(key)) for key in differing}
    assert merged(merge.colony, new, dropping=dropping).changes == ()


def test_this_years_count_and_last_years_cull_join_thirty_years():
    old = colony_of([100] * 30, culled=[5] * 29 + [None])
    merge = merged(old, colony_of([None, 104], 2019, culled=[7, None]))
    assert listed(merge) == [(2019, "culled", None, 7), (2020, "total", None, 104)]
    assert len(merge.colony.rows) == 31


def test_corrected_classes_are_not_hidden_by_the_old_total():
    old = one_row(scheme=Scheme.FOUR, total=100, **FOUR)
    merge = merged(old, one_row(scheme=Scheme.FOUR, **FOUR | {"males": 50}))
    assert listed(merge) == [(1990, "total", 100, 110), (1990, "males", 40, 50)]


@pytest.mark.parametrize("classes_first", [True, False])
def test_totals_and_classes_join(classes_first):
    both = one_row(1990, Scheme.FOUR, **FOUR), one_row(1991, total=90)
    colony = merged(*(both if classes_first else both[::-1])).colony
    assert [row.total(colony.scheme) for row in colony.rows] == [100, 90]


def test_classes_of_another_scheme_are_not_mixed_in():
    six = one_row(1991, Scheme.SIX, culled=4, **dict.fromkeys(Scheme.SIX.classes, 20))
    merge = merged(one_row(1990, Scheme.FOUR, **FOUR), six)
    assert listed(merge) == [(1991, "total", None, 120), (1991, "culled", None, 4)]
    assert (merge.colony.scheme, codes(merge)) == (Scheme.FOUR, ["update_other_classes"])


@pytest.mark.parametrize(
    ("old", "new", "analysed", "found"),
    [
        ("spring", "", [1990, 1991], []),
        ("", "summer", [1990, 1991], []),
        ("spring", "autumn", [1990], ["update_other_season"]),
    ],
)
def test_seasons(old, new, analysed, found):
    merge = merged(one_row(1990, season=old, total=9), one_row(1991, season=new, total=10))
    assert [row.year for row in merge.colony.analysed_rows] == analysed
    assert (listed(merge), codes(merge)) == ([(1991, "total", None, 10)], found)


def test_counts_without_a_season_find_theirs_by_their_totals():
    rows = (*one_row(season="spring", total=80).rows, *one_row(season="autumn", total=100).rows)
    merge = merged(one_row(total=80), Colony("Test", rows=rows, season="autumn"))
    assert (merge.colony.season, [change.kind for change in merge.changes]) == ("spring", ["added"])


@pytest.mark.parametrize(("males", "found"), [(8, []), (3, ["update_moves_differ"])])
def test_a_cull_in_other_columns_must_agree(males, found):
    assert (
        codes(merged(one_row(culled=20), one_row(culled_females=12, culled_males=males))) == found
    )


def test_notes_stay_and_an_exclusion_lasts_until_the_count_is_corrected():
    old = with_excluded(colony_of([3, 4]), [(1990, ""), (1991, "")], True)
    old = replace(old, rows=(replace(old.rows[0], note="fog"), old.rows[1]))
    merge = merged(old, colony_of([3, 14]))
    assert listed(merge) == [(1991, "total", 4, 14), (1991, "excluded", True, False)]
    assert (merge.colony.rows[0].note, merge.colony.rows[0].excluded) == ("fog", True)


def test_a_study_updates_the_colonies_that_it_has_and_gains_the_rest():
    study = Study.of(replace(colony_of([10]), name=name) for name in "AB")
    update = update_of(study, [replace(colony_of([12], 1991), name=name) for name in "bC"])
    assert (names_in(update.study), update.added) == (["A", "B", "C"], ("C",))
    assert [(change.colony, change.year) for change in update.changes] == [("B", 1991)]
    assert update.study.cases[0] is study.cases[0]
