"""The Winters, Model and Check pages in the real window."""

import pytest

from ibexgui.study.settings.regression import Chosen
from tests.regression.window import Hand, double_click_row
from tests.support import check_colony, colony_of


@pytest.fixture
def user(user):
    user.load(check_colony("four-classes"))
    return user


def settings(user):
    return user.document.case.settings.regression


def shown(user):
    return user.page.exhibits.items


def test_the_ranking_follows_the_threshold_while_it_is_dragged(user):
    user.go("winters")
    user.tab("Ranking")
    user.type("regression.threshold_cm", 154)
    assert user.page.reading.headline.startswith("9 of the 45 winters")
    before = shown(user)[1].rows
    with Hand(user.page.exhibits.views[0], 1975, 154) as hand:
        hand.move_to(1975, 205)
        user.settle()
        assert settings(user).threshold_cm == pytest.approx(205, abs=2)
        assert user.page.reading.headline.startswith("2 of the 45 winters")
        assert shown(user)[1].rows != before
    assert user.field("regression.threshold_cm").value() == settings(user).threshold_cm


def test_the_last_way_of_setting_the_threshold_wins(user):
    user.go("winters")
    user.type("regression.threshold_cm", "120,5")
    assert "120.5 cm" in user.page.reading.headline
    user.click("Scan for the best threshold")
    assert "158 cm" in user.page.reading.headline
    user.type("regression.threshold_cm", 100)
    assert not user.field("regression.scan").isChecked()
    user.type("regression.threshold_cm", "")
    user.click("Scan for the best threshold")
    assert "135.6 cm" in user.page.reading.headline


def test_winters_without_snow_gives_the_remedy(user):
    user.load(colony_of(range(100, 120)))
    user.go("winters")
    assert "Open a snow station’s file" in user.texts()
    assert not user.field("regression.threshold_cm").isVisible()


def test_a_row_of_the_ranking_becomes_the_equation_in_use(user):
    user.go("model", "regression")
    user.choose("regression.shown_rate", "Male survival")
    user.tab("Ranking")
    wanted = shown(user)[0].choices[5]
    double_click_row(user.page.exhibits.views[0], 5)
    user.settle()
    assert settings(user).chosen == Chosen(males=wanted)
    assert shown(user)[0].rows[5][1] == "In use"
    user.click("Use the best equations")
    assert settings(user).chosen == Chosen()


def test_the_fitting_period_and_the_comparison_form_reach_the_ranking(user):
    user.go("model", "regression")
    user.tab("Ranking")
    user.click("More")
    user.type("regression.first_year", 1975)
    user.click("List Jacobson’s form")
    assert "Fitted on 30 years." in user.texts()
    assert [row[1] for row in shown(user)[0].rows].count("For comparison") == 7
    user.type("regression.last_year", 1978)
    assert "Widen it" in user.texts()


def test_the_split_is_dragged_and_models_are_added(user):
    user.go("check")
    user.choose("model", "Total count")
    user.go("check", "hindcast")
    with Hand(user.page.exhibits.views[0], 1983, 1000) as hand:
        hand.move_to(1990, 1000)
    user.settle()
    assert user.page.reading.headline.startswith("Replayed from 1990")
    user.click("Compare with")
    user.click("STR1 (Gran Paradiso)")
    user.click("Recommended")
    user.tab("Scores")
    names = [row[0] for row in shown(user)[0].rows]
    assert names == ["Total count", "By class", "STR1 (Gran Paradiso)", "No change"]
    user.go("check", "weakest_link")
    assert "from 1990" in user.texts()
