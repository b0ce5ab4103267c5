"""A plan and a projection, set against what is done now."""

import pytest

from ibexgui.analysis.recent_cull import recent_cull
from ibexgui.census.series import series_of
from ibexgui.presentation import topics
from ibexgui.presentation.plan.headline import against
from ibexgui.study.study import Case
from tests.plan.cases import advised
from tests.support import check_colony, colony_of


@pytest.mark.parametrize(
    ("culled", "animals"),
    [
        ([90, 90, 10, 10, 20, 30, 30, None], 20),
        ([0, 0, 0, 0, 0, 10, 30, None], 20),
        ([50, 50, 0, 0, 0, 0, 0, None], None),
        ([None] * 8, None),
    ],
)
def test_it_is_the_mean_of_the_last_five_hunts_since_culling_began(culled, animals):
    recent = recent_cull(series_of(colony_of([400] * 8, culled=culled)))
    assert (recent and recent.animals) == animals
    assert not recent or recent.rule.share == pytest.approx(animals / 400)


def test_it_goes_on_in_the_classes_that_it_took():
    split = recent_cull(advised("culled-males", 400).series).rule.split
    assert split["females"] == split["kids"] == 0 < split["males_6_10"]


@pytest.mark.parametrize(
    ("quota", "words"),
    [
        (12, "about half"),
        (25, "the same"),
        (50, "twice"),
        (1, "far fewer"),
        (250, "more than three"),
    ],
)
def test_the_comparison_is_in_plain_words(quota, words):
    assert words in against(quota, 25)


def test_a_projection_says_first_that_it_stops_the_cull_and_draws_it_going_on():
    reading = topics.read("projection", Case(check_colony("six-classes")).with_setting("runs", 500))
    assert reading.headline.startswith("With no cull from 2025 on")
    lines = {layer.label: layer for layer in reading.items[0].layers}
    assert lines["If the recent cull went on"].y[-1] < lines["Most likely"].y[-1] - 26
