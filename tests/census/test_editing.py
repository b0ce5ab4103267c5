from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui import limits
from ibexgui.census import editing
from ibexgui.census.classes import Scheme
from ibexgui.census.importing.cells.values import read_cell
from ibexgui.presentation.census import sheet
from ibexgui.presentation.language import LANGUAGES, speaking
from ibexgui.problems import Refusal
from ibexgui.study import colonies
from ibexgui.study.soundness import check_study
from ibexgui.study.study import Study
from tests.support import colony_of

GAPPED = editing.without_rows(colony_of([10, 0, 12], culled=[1, 0, 2]), [(1991, "")])
COLUMNS = ("year", "season", "total", "culled", "snow_cm", "note")
TEXTS = ["", "-", "7", "12,5", "1990", "1992", "2'500", "spring", "x", "-4", "99999999"]


def cells(colony):
    return {row.year: dict(row.values) for row in colony.rows}


def test_the_sheet_offers_missing_years_and_the_next():
    assert [row.year for row in editing.sheet_rows(GAPPED)] == [1990, 1991, 1992, 1993]


def test_only_the_blank_lines_that_are_filled_in_become_years():
    edited = editing.with_entries(GAPPED, {1: {"total": None}, 4: {"total": 15}})
    assert cells(edited) == {**cells(GAPPED), 1994: {"total": 15}}


def test_lines_with_their_own_year_go_to_that_year():
    lines = {0: {"year": 1992, "total": 13}, 1: {"year": 1985, "total": 4}}
    assert cells(editing.with_entries(GAPPED, lines)) == {
        1985: {"total": 4},
        1990: {"total": 10, "culled": 1},
        1992: {"total": 13, "culled": 2},
    }


@pytest.mark.parametrize(
    ("entries", "code"),
    [
        ({0: {"year": 1992}}, "entry_year_twice"),
        ({0: {"year": 2000, "total": 1}, 1: {"year": 2000, "total": 2}}, "entry_year_twice"),
        ({0: {"year": 1990, "total": 1}, 1: {"year": 1990, "total": 2}}, "entry_year_twice"),
        ({0: {"year": None}}, "entry_not_a_year"),
        ({0: {"year": None, "total": 5}}, "entry_not_a_year"),
        ({0: {"snow_cm": limits.SNOW_CM + 1}}, "entry_out_of_range"),
        ({line: {"total": 1} for line in range(501)}, "entry_too_many_years"),
    ],
)
def test_what_no_census_can_hold_is_refused(entries, code):
    with pytest.raises(Refusal, match=code):
        editing.with_entries(GAPPED, entries)


@given(
    st.lists(
        st.dictionaries(
            st.tuples(st.integers(0, 5), st.integers(0, 5)), st.sampled_from(TEXTS), max_size=3
        ),
        max_size=8,
    )
)
def test_whatever_is_typed_the_colony_can_still_be_saved(steps):
    colony = GAPPED
    for texts in steps:
        try:
            colony = editing.with_entries(colony, sheet.entries_of(texts, COLUMNS))
        except Refusal:
            continue
        check_study(Study.of([colony]))
        assert colony.analysed_rows


@given(st.floats(0, limits.ANIMALS).map(lambda value: round(value, 9)) | st.just(3.412))
def test_a_cell_reads_back_as_itself_in_every_language(value):
    for code in LANGUAGES:
        with speaking(code):
            assert read_cell(sheet.typed_form(value), "total") == value


def test_an_update_keeps_an_exclusion_until_the_count_is_corrected():
    old = editing.with_excluded(colony_of([10, 3, 4]), [(1991, ""), (1992, "")], True)
    newer = editing.updated(replace(old, share_seen=0.8), colony_of([10, 3, 14, 15]))
    assert [row.excluded for row in newer.rows] == [False, True, False, False]
    assert newer.share_seen == 0.8


def test_names_stay_distinct():
    study = colonies.with_added(Study.of([GAPPED]), [replace(GAPPED, name="test")] * 2)
    assert colonies.names_in(study) == ["Test", "test (2)", "test (3)"]
    with pytest.raises(Refusal, match="colony_name_taken"):
        editing.checked_name(" TEST ", ["Test"])


def test_a_new_colony_has_a_blank_row_for_each_year():
    assert cells(editing.blank_colony("A", Scheme.SIX, 2020, 2021)) == {2020: {}, 2021: {}}
    with pytest.raises(Refusal, match="years_reversed"):
        editing.blank_colony("A", Scheme.SIX, 2021, 2020)
