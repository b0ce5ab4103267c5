from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget

from tests.life_cycle.support import colony_around, receiving_and_losing
from tests.support import check_colony, colony_of

MODEL = "Age and sex (Sim-Ibex)"


def open_model(user, topic, *colonies):
    user.load(*colonies)
    user.go("model")
    user.choose("model", MODEL)
    user.go("model", topic)


def test_r_can_be_edited(user):
    user.load(check_colony("six-classes"))
    user.go("model", "capacity")
    assert "about 610" in user.page.reading.headline
    user.type("life_cycle.r", "0,2")
    assert "about 660" in user.page.reading.headline


def test_a_colony_without_a_limit_runs_on_the_fixed_r_once_given_a_capacity(user):
    open_model(user, "vital_rates", colony_of([10, 14, 19, 26, 35]))
    user.click("Use the paper’s fixed r")
    assert user.page.reading is None
    user.go("model", "capacity")
    assert "No limit shows yet" in user.page.reading.headline
    user.type("life_cycle.capacity", 300)
    user.go("model", "vital_rates")
    assert "levels off at about 300" in user.texts()
    assert "give 28%, short of the 30%" in user.texts()


def test_a_rate_can_be_set_and_restored(user):
    open_model(user, "vital_rates", colony_around(600))
    user.click("Use the paper’s fixed r")
    user.click("Set the rates")
    for name in ("at_zero", "at_capacity"):
        user.type(f"life_cycle.births.{name}", 0.05)
    assert "about 5% of adult females" in user.page.reading.headline
    assert "dies out" in user.texts()
    user.click("Restore the defaults")
    assert "levels off at about 600" in user.texts()
    assert user.document.case.settings.life_cycle.fixed_r


def test_the_arrows_of_an_empty_assumption_start_from_its_default(user):
    open_model(user, "vital_rates", colony_around(600))
    user.field("life_cycle.adults.assumed_at_capacity").stepBy(-1)
    assert user.document.case.settings.life_cycle.adults.assumed_at_capacity == 0.94


def test_pooling_adds_a_colony_and_shows_its_rates(user):
    open_model(user, "observed", *receiving_and_losing())
    assert "suggests that animals moved in" in user.texts()

    def pool(dialog):
        dialog.findChild(QLineEdit).setText("Massif")
        user.button("OK", dialog).click()
        assert "Tick at least one" in user.texts(dialog)
        dialog.findChild(QListWidget).item(0).setCheckState(Qt.CheckState.Checked)
        user.button("OK", dialog).click()

    with user.answering(pool):
        user.click("Pool with neighbours…")
    assert [case.colony.name for case in user.document.study.cases] == ["Upper", "Lower", "Massif"]
    assert user.document.case.series.total.tolist() == [510] * 4
    assert user.page.topic == "observed"
    assert "moved in" not in user.texts()


def test_a_lone_colony_is_told_how_to_pool(user):
    open_model(user, "observed", colony_of([20, 25, 28]))
    assert not user.button("Pool with neighbours…").isEnabled()
    assert "first add another colony" in user.texts()
