"""Each lesson is played as its words tell, with every answer read from the page."""

import re

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ibexgui.analysis import projection
from ibexgui.presentation.language import LANGUAGES
from ibexgui.presentation.region.tables import TARGET_COLUMN
from ibexgui.presentation.text import tr
from ibexgui.presentation.training.lessons import step_words
from ibexgui.training.examples import example
from ibexgui.training.lessons import lessons
from ibexgui.ui.training.lesson_panel import LessonPanel, start_lesson
from ibexgui.ui.training.tutor import Tutor
from tests.driver import pump
from tests.region.canton import by_name, click_cell, write
from tests.support import colony_of
from tests.window.inspection import faults


class Trainee:
    def __init__(self, user, key):
        self.user, self.tutor = user, Tutor.of(user.desk)
        user.menu("Training", "Lessons")
        user.field(key, self.panel).click()
        user.settle()

    @property
    def panel(self):
        pump()
        return self.user.window.findChild(LessonPanel)

    @property
    def may_go_on(self):
        return self.user.button(tr("Next", "step"), self.panel).isEnabled()

    def task(self, *actions):
        """Only the last of the actions completes it."""
        for action, *arguments in actions:
            assert not self.may_go_on
            action(*arguments)
        self.go_on()

    def choose(self, words):
        choices = step_words(self.tutor.lesson, self.tutor.step).choices
        for number, text in sorted(enumerate(choices, 1), key=lambda pair: words in pair[1]):
            assert not self.may_go_on
            self.user.field(f"choice{number}", self.panel).click()
            assert ("Not quite" in self.user.texts(self.panel)) == (words not in text)
        self.go_on()

    def answer(self, right, wrong):
        self.user.type("figure", wrong, self.panel)
        assert "Not quite" in self.user.texts(self.panel) and not self.may_go_on
        self.user.type("figure", right, self.panel)
        self.go_on()

    def go_on(self):
        assert self.may_go_on and "✓" in self.user.texts(self.panel)
        assert self.user.window.width() <= 1366
        self.user.click(tr("Next", "step"), self.panel)

    def read(self, pattern):
        return re.search(pattern, self.user.texts()).groups()

    def row(self, first_cell):
        """Of the first table in view."""
        table = self.user.page.exhibits.views[0].table
        cells = next(row for row in table.rows if str(row[0]) == str(first_cell))
        return dict(zip((column.title for column in table.columns), cells, strict=True))

    def show_colony(self, name):
        picker = self.user.window.sidebar.colonies
        picker.activated.emit(picker.findText(name))
        self.user.settle()

    def finish(self):
        assert "To remember" in self.user.texts(self.panel)
        self.user.click("All lessons", self.panel)
        assert self.user.texts(self.panel).count("✓") == 1


def click_row(view, row, *, twice=False):
    index = view.model().index(row, 1)
    view.scrollTo(index)
    place = view.visualRect(index).center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    if twice:
        QTest.mouseDClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)


def by_year(case):
    return dict(zip(case.series.years.tolist(), case.series.total, strict=True))


def shown_projection(user):
    case = user.document.case
    return projection.outlook(case, projection.shown_scenario(case)).projection


def test_short_count(user):
    me = Trainee(user, "short_count")
    counts, snow = by_year(user.document.case), user.document.case.colony.snow_cm
    me.answer(min(counts, key=counts.get), wrong=2013)
    assert 0.6 < counts[2012] / counts[2011] < 0.72 and snow[2011] < 60
    me.choose("not seen")
    me.task((me.show_colony, "Mont Gamma"), (me.show_colony, "Mont Beta"))
    counts = by_year(user.document.case)
    assert counts[2012] > counts[2011] and snow[2013] > 200
    assert max(counts[2014], counts[2015]) < 0.9 * counts[2013]
    me.choose("loss was real")
    me.task(
        (me.show_colony, "Mont Alpha"),
        (click_row, user.page.editor.grid, 2012 - 2002),
        (user.click, "Exclude"),
    )
    me.choose("blank")
    me.finish()


def test_snow(user):
    me = Trainee(user, "snow")
    series = user.document.case.series
    me.task((user.go, "winters"))
    user.tab("Growth")
    growth = series.total[1:] / series.total[:-1]
    assert np.mean(growth > 1) > 0.5 and (growth[series.snow_m[:-1] > 2] < 1).all()
    me.choose("deepest")
    threshold = "regression.threshold_cm"
    me.task((user.type, threshold, 120), (user.type, threshold, 200))
    me.task((user.go, "model"))
    (capacity,) = me.read(r"above its carrying capacity of about ([\d,]+) .*\(")
    me.answer(capacity, wrong=int(series.total[-1]))
    user.tab("Crowding")
    me.choose("slows")
    assert "more so when it is crowded" in user.page.reading.headline
    me.choose("crowded one")
    me.choose("by itself")
    me.finish()


def test_band(user):
    me = Trainee(user, "band")
    me.task((user.go, "projection"))
    user.tab("Single runs")
    me.choose("Zigzag")
    user.tab("Chart")
    band = r"between (\d+) and (\d+)"
    low, high = map(int, me.read(band))
    me.answer(low, wrong=high)
    me.task((user.type, "{scenario}.floor", 370))
    assert shown_projection(user).total[50].min() > 370
    (risk,) = me.read(r"(\d+)%")
    assert int(risk) > 15
    me.answer(f"{risk} %", wrong=5)
    me.task((user.type, "{scenario}.years", 2))
    assert user.desk.page == "check"
    me.choose("nine counts")
    near_low, near_high = map(int, me.read(band))
    assert near_high - near_low < 0.6 * (high - low)
    me.choose("unless")
    me.finish()


def test_sexes(user):
    me = Trainee(user, "sexes")
    split = "{scenario}.cull.split"
    me.task((user.go, "projection"), (user.choose, "{scenario}.model", "Age and sex (Sim-Ibex)"))
    unculled = shown_projection(user)
    me.task(
        (user.choose, "{scenario}.cull", "Cull a fixed number"),
        (user.type, "{scenario}.cull.number", 15),
        (user.choose, split, "Adult males only"),
    )
    males_taken = shown_projection(user)
    assert males_taken.total[50][-1] == pytest.approx(unculled.total[50][-1], rel=0.08)
    user.tab("By class")
    old, females = (males_taken.classes[name][50] for name in ("males_11_plus", "females"))
    assert old[-1] < 0.6 * old[0] and females[-1] > 1.3 * females[0]
    me.choose("few old males")
    me.task((user.click, "Copy"), (user.choose, split, "Adult females only"))
    me.task((user.go, "projection", "comparison"))
    (gap,) = me.read(r"about (\d+) fewer")
    assert int(gap) > 200
    me.answer(gap, wrong=15)
    me.choose("At least half")
    me.finish()


def test_plan(user):
    me = Trainee(user, "plan")
    me.task((user.go, "plan"), (user.type, "plan.target", 320))
    assert me.row(2026)["Total"] < me.row(2028)["Total"]
    assert me.row("In all")["Total"] > 1.5 * (400 - 320)
    quota = me.row(2026)["Total"]
    assert not user.page.exhibits.views[0].horizontalScrollBar().maximum()
    me.answer(quota, wrong=quota + 1)
    user.tab("By count")
    assert me.row(340)["Total"] < quota
    me.answer(me.row(340)["Total"], wrong=quota)
    user.tab("Alternatives")
    view = user.page.exhibits.views[0]
    lighter = [row[0] for row in view.table.rows].index("Lighter cull")
    me.task((lambda: (click_row(view, lighter, twice=True), user.settle()),))
    light, recommended = me.row("Lighter cull"), me.row("Recommended plan")
    assert light["Risk"] <= recommended["Risk"]
    assert light["Above target"] > recommended["Above target"]
    me.choose("above the target")
    user.type("plan.target", 150)
    assert "cannot be reached" in " ".join(user.page.reading.cautions)
    me.go_on()
    me.task((user.type, "plan.target", 320))
    me.choose("Take fewer")
    me.finish()


def test_hold(user):
    me = Trainee(user, "hold")
    user.tab("Classes")
    series = user.document.case.series
    kids, _, females, *_ = series.classes
    assert series.total[-3:] == pytest.approx([500] * 3, rel=0.05)
    assert females[-3:].min() > 0.9 * females[-7:-3].mean()
    assert kids[-3:].max() < kids[-7:-3].mean() / 2
    me.choose("The kids")
    me.choose("comes late")
    me.task((user.go, "plan"), (user.type, "plan.target", 420))
    assert me.read(r"Take no animals for now\. Since (\d+) .* kids back") == ("2024",)
    me.choose("kids back")
    me.task((me.show_colony, "Val Morbida"), (user.type, "plan.target", 380))
    assert me.read(r"Take no animals for now\. The count has (fallen)")
    total = user.document.case.series.total
    assert 0.6 < total[-1] / total[-3] < 0.72 and total[-1] > 380
    me.choose("Wait")
    assert user.button("Overrule the signal…").isEnabled()
    me.choose("Overrule")
    me.finish()


def test_region(user):
    me = Trainee(user, "region")
    me.task((user.go, "region"))
    name, zeta = next(iter(by_name(user.page.table.table).items()))
    assert name.startswith("Mont Zeta") and zeta["Quota 2026"] == 0
    assert zeta["Against the saved plan"] == "Below the band" and "Falling" in zeta["Signals"]
    assert zeta["Count 2026"] < 0.9 * zeta["Target"]
    me.choose("fell far below")
    user.tab("All together")
    widths = me.read(r"ends ([\d,]+) animals wide, against ([\d,]+)")
    shared, apart = (int(width.replace(",", "")) for width in widths)
    assert shared > 1.2 * apart
    me.choose("widen")
    user.tab("Links")
    assert me.read(r"in Mont Delta leaves about (\d+) fewer in Mont Epsilon")
    (link,) = user.page.region.links
    assert not link.doubt and link.share[5] < 0.1 < link.share[95]
    me.choose("fewer animals")
    gamma = list(by_name(user.page.table.table)).index("Mont Gamma")
    me.task((click_cell, user.page.table, gamma, TARGET_COLUMN), (write, "220\n"))
    titles = []
    with user.answering(lambda grid: (titles.extend(grid.grid.titles.groups()), grid.reject())):
        user.click("Enter the new counts…")
    assert titles == ["Count 2027", "Shot in autumn 2026"]
    me.choose("autumn 2026")
    with user.answering("Accept these 5 plans"):
        user.click("Accept the plans…")
    me.choose("compared")
    me.finish()


@pytest.mark.parametrize("key", lessons())
def test_do_it_for_me_meets_every_task_even_from_scratch(key):
    lesson = lessons()[key]
    for place, step in enumerate(lesson.steps):
        if step.is_task:
            study, shown = lesson.done_until(place + 1, example(lesson.example))
            assert step.is_met(study.cases[shown], step.page, step.topic), step.key
            assert lesson.runs_on(study)


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_step_fits_the_panel(user, code):
    user.window.switch_language(code)
    start_lesson(user.desk)
    tutor, panel = Tutor.of(user.desk), user.window.findChild(LessonPanel)
    user.desk.page_wanted.disconnect()  # Only the panel is looked at, so no page need calculate.
    found = []
    for lesson in (None, *lessons().values()):
        if lesson:
            tutor.begin(lesson)
        for place in range(len(lesson.steps) + 1 if lesson else 1):
            tutor.go_to(place)
            if tutor.step and tutor.step.right:
                tutor.choose(tutor.step.right)
            pump(), pump()
            found += faults(panel, code)
    assert not found


def test_a_question_leads_back_to_its_page(user):
    me = Trainee(user, "short_count")
    user.go("start")
    user.click("Show the page", me.panel)
    assert user.desk.page == "census"


def test_a_lesson_survives_a_change_of_language(user):
    me = Trainee(user, "short_count")
    me.answer(2012, wrong=1)
    user.field("choice1", me.panel).click()
    user.window.switch_language("it")
    assert "Passo 2 di 6" in user.texts(me.panel) and "Non proprio" in user.texts(me.panel)
    assert user.field("choice1", me.panel).isChecked()


def test_a_lesson_waits_while_another_study_is_open(user):
    me = Trainee(user, "short_count")
    me.answer(2012, wrong=1)
    me.choose("not seen")
    user.click("Do it for me", me.panel)
    me.go_on()
    user.load(colony_of([10, 12, 13]))
    assert "needs its own example" in user.texts(me.panel)
    user.click("Open the example again", me.panel)
    assert "Step 4 of 6" in user.texts(me.panel)
    assert user.document.case.colony.name == "Mont Beta"


def test_a_lesson_asks_before_it_replaces_work_but_not_practice(user):
    user.load(colony_of([10, 12, 13]))
    user.document.set("seed", 5)
    with user.answering("Cancel"):
        me = Trainee(user, "short_count")
    assert user.document.case.settings.seed == 5 and me.tutor.lesson is None
    with user.answering("Discard changes"):
        user.field("short_count", me.panel).click()
    user.document.set("seed", 5)
    with user.answering():
        me = Trainee(user, "snow")
    assert user.document.study == example("protected")
    user.field("close", me.panel).click()
    user.document.set("seed", 5)
    with user.answering("Cancel"):
        Trainee(user, "band")
    assert user.document.case.settings.seed == 5
