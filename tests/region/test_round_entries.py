"""What typing and pasting in the yearly round's grid do to the study."""

from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.importing.files.text import split_block
from ibexgui.frozen import FrozenMap
from ibexgui.presentation.language import LANGUAGES, speaking
from ibexgui.presentation.problems import explain
from ibexgui.presentation.region import yearly_round as grid
from ibexgui.problems import Refusal
from ibexgui.study.study import Study
from ibexgui.study.yearly_round import Round
from tests.support import colony_of

NAMES = ("Albris", "=Val, Bella", "2000")


def totals(name):
    return replace(colony_of([300, 310, 305], 2023, culled=[20, 21, None]), name=name)


def round_of(*colonies):
    return replace(Round.of(Study.of(colonies or map(totals, NAMES))), year=2026)


def pasted(round_, text, line=0, column="total"):
    place = (line, grid.columns_of(round_).index(column))
    return round_.with_entries(grid.pasted(round_, split_block(text), [place]))


def entered(round_):
    return {(c.colony, c.year, c.column): c.new for c in round_.changes}


def test_a_count_goes_to_its_year_and_a_cull_to_the_autumn_before():
    after = pasted(round_of(), "312\t22\n290\t0")
    assert entered(after) == {
        ("Albris", 2026, "total"): 312,
        ("Albris", 2025, "culled"): 22,
        ("=Val, Bella", 2026, "total"): 290,
        ("=Val, Bella", 2025, "culled"): 0,
    }
    titles = [grid.full_title(after, column) for column in grid.columns_of(after)]
    assert titles == ["Colony", "Count 2025", "Count 2026", "Shot in autumn 2025"]
    assert grid.round_summary(after) == "Still without a count of 2026: 2000."
    assert not after.corrections


@pytest.mark.parametrize("column", ["colony", "total"])
def test_lines_with_names_go_to_their_colonies(column):
    after = pasted(round_of(), "=val,bella\t290\t5\nALBRIS \t312\t22\n", 0, column)
    assert entered(after)["Albris", 2026, "total"] == 312
    assert entered(after)["=Val, Bella", 2025, "culled"] == 5


def test_a_count_that_is_also_a_name_stays_a_count():
    assert entered(pasted(round_of(), "2000\t22"))["Albris", 2026, "total"] == 2000


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("1\n2\n3\n4", "4 lines were pasted where there is room for 3"),
        ("1\t2\t3", "room for 2"),
        ("Albris\t1\t2\t3", "room for 2"),
        ("Albris\t312\nAlbis\t300", "no colony “Albis”"),
        ("Albris\t312\nalbris\t300", "two lines"),
        ("312\t22\nmany\t3", "=Val, Bella, “Count 2026”"),
        ("312\t-2", "Albris, “Shot in autumn 2025”"),
        (
            "Colony\tCount 2025\tShot in autumn 2024\nAlbris\t1\t2",
            "no column “Shot in autumn 2024”",
        ),
    ],
)
def test_what_cannot_be_placed_is_refused_with_its_place(text, said):
    with pytest.raises(Refusal) as refused:
        pasted(round_of(), text)
    assert said in explain(refused.value.problem)


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(st.integers(0, 5000), st.none() | st.integers(0, 99)), min_size=3, max_size=3
    ),
    st.permutations(range(3)),
    st.sampled_from(list(LANGUAGES)),
)
def test_a_copy_of_the_grid_pastes_back_in_any_order(values, order, code):
    cells = {line: {"total": total, "culled": cull} for line, (total, cull) in enumerate(values)}
    filled = round_of().with_entries(cells)
    with speaking(code):
        everything = [(line, column) for line in range(3) for column in range(4)]
        titles, *lines = grid.copied(filled, everything).splitlines()
        again = pasted(round_of(), "\n".join([titles, *(lines[at] for at in order)]))
    assert again.after == filled.after


def test_a_colony_takes_only_the_classes_that_it_counts():
    row = Row(2025, FrozenMap({"kids": 20.0, "adults": 100.0}))
    round_ = round_of(totals("Albris"), Colony("Two", Scheme.TWO, (row,)))
    after = pasted(round_, "25\t110", 1, "kids")
    assert grid.cell_of(after, 1, "total") == 135
    with pytest.raises(Refusal, match="round_cell_closed"):
        pasted(round_, "25\t110", 0, "kids")


def test_what_is_typed_and_emptied_again_leaves_nothing():
    typed = round_of().with_entries({0: {"total": 312}})
    assert typed.with_entries({0: {"total": None}}).after == typed.before


def test_a_value_that_is_overwritten_is_listed():
    (change,) = replace(round_of(), year=2025).with_entries({0: {"culled": 12}}).corrections
    assert (change.year, change.old, change.new) == (2024, 21, 12)


def test_a_cull_beside_the_other_count_of_the_year_is_corrected_there():
    rows = (
        Row(2025, FrozenMap({"total": 280.0, "culled": 20.0}), "autumn"),
        Row(2025, FrozenMap({"total": 300.0}), "summer"),
    )
    round_ = round_of(Colony("Twice", rows=rows, season="summer"))
    assert grid.cell_of(round_, 0, "culled") == 20
    (case,) = round_.with_entries({0: {"culled": 22, "total": 310}}).after.cases
    assert [row.values.get("culled") for row in case.colony.rows] == [22, None, None]
    assert case.series.total.tolist() == [300, 310]


def test_a_slip_of_the_finger_is_doubted_at_once():
    steady = replace(colony_of([300, 312, 305, 321, 330, 326], 2020), name="Albris")
    (text,) = grid.doubt_texts(round_of(steady).with_entries({0: {"total": 3200}}))
    assert text.startswith("Albris: ") and "3,200" in text


@pytest.mark.parametrize(("today", "year"), [(2025, 2025), (2026, 2026), (2030, 2026)])
def test_the_grid_opens_at_the_year_that_is_due(set_today, today, year):
    set_today(date(today, 8, 1))
    assert Round.of(Study.of(map(totals, NAMES))).year == year
