"""A page that reads a topic: its settings at the left, the answer and its exhibits beside."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QButtonGroup, QFrame, QMenu, QRadioButton, QWidget

from ibexgui.presentation import topics
from ibexgui.presentation.problems import explain
from ibexgui.presentation.reading import Reading
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.progress import Cancelled
from ibexgui.study.study import Case
from ibexgui.ui import widgets
from ibexgui.ui.answer import AnswerView
from ibexgui.ui.desk import PAGE_WORK, Desk
from ibexgui.ui.exhibits import ExhibitsView
from ibexgui.ui.form import Form
from ibexgui.ui.page import PAGE_MARGIN, Page
from ibexgui.ui.pages import controls_of

CONTROLS_WIDTH = 250
VEIL_AFTER_MS = 120


class TopicPage(Page):
    """Subclasses may override `topics_for`, `add_controls`, `ask` and `show_reading`."""

    exhibits_view: type[ExhibitsView] = ExhibitsView

    def __init__(self, desk: Desk, topic_keys: Sequence[str]) -> None:
        super().__init__(desk)
        self._topic_keys = tuple(topic_keys)
        self.topic = ""
        self.reading: Reading | None = None
        self.answered: tuple[str, Case] | None = None
        """The topic and case of what is shown, while it is current."""
        self._asked: tuple[str, Case] | None = None
        self._offered: tuple[str, ...] = ()
        self._page_form: Form | None = None
        self._topic_form: tuple[Callable[[Form], None], Form] | None = None
        self._selector: QWidget | None = None
        self.answer = AnswerView()
        self.exhibits = self.exhibits_view(desk)
        self._again = widgets.button(tr("Calculate again"), self.refresh, primary=True)
        self._controls = widgets.column(None, spacing=12)
        self._controls.setContentsMargins(0, 0, 10, 0)
        controls = widgets.scrolling(widgets.holder(self._controls))
        controls.setFixedWidth(CONTROLS_WIDTH)
        results = widgets.column(self.answer, widgets.row(self._again, None), spacing=12)
        results.addWidget(self.exhibits, 1)
        # Under the answer, whose length varies, the fields would move from under the pointer.
        self.setLayout(widgets.row(controls, results, spacing=8, margin=PAGE_MARGIN))
        self.exhibits.holding.connect(self.answer.hold_height)
        self._again.hide()
        self._veils = [_veil(self.answer), _veil(self.exhibits)]
        self._veil_timer = QTimer(self, singleShot=True, interval=VEIL_AFTER_MS)
        self._veil_timer.timeout.connect(lambda: self._set_veiled(True))

    def topics_for(self, case: Case) -> tuple[str, ...]:
        return self._topic_keys

    def add_controls(self, form: Form) -> None:
        """Fields above the choice of topic, which all the page's topics share."""

    def show_reading(self, reading: Reading | None) -> None:
        """None while there is no result."""
        self.reading = reading
        if reading:
            self.answer.show_reading(reading)
            self.exhibits.show_exhibits(self.topic, reading.exhibits)

    def show_topic(self, topic: str) -> None:
        self.topic = topic

    def add_export_actions(self, menu: QMenu) -> None:
        self.exhibits.add_export_actions(menu)

    def reset(self) -> None:
        self._remove(self._page_form, self._selector, self._topic_form and self._topic_form[1])
        self._page_form = self._selector = self._topic_form = self._asked = self.answered = None
        self._show_no_result(tr("Calculating…"))

    def refresh(self) -> None:
        case = self.desk.document.case
        self._refresh_controls(case)
        self.desk.topic = self.topic
        question = (self.topic, case)
        if question == self.answered:
            self.desk.exhibit = next((item.key for item in self.exhibits.items), "")
            self.desk.viewed.emit()
            return
        if question == self._asked and self.desk.worker.is_busy(PAGE_WORK):
            return
        if not self._asked or self._asked[0] != self.topic or not self.reading:
            self._show_no_result(tr("Calculating…"))
        elif not self._veil_timer.isActive():
            self._veil_timer.start()
        self._asked, self.answered = question, None
        self.exhibits.export_button.setEnabled(False)
        self.ask(*question)

    def ask(self, topic: str, case: Case) -> None:
        """Start the work on a reading."""
        work = partial(topics.read, topic, case)
        self.desk.worker.submit(PAGE_WORK, work, self._show_result, self._show_failure)

    def _show_result(self, reading: Reading) -> None:
        self.answered = self._asked
        self._set_veiled(False)
        self.exhibits.export_button.setEnabled(True)
        self.show_reading(reading)

    def ask_in_stages(self, topic: str, case: Case) -> None:
        """For a topic with a quick, incomplete reading, which is shown until the rest is made."""

        def show_first(reading: Reading) -> None:
            self._set_veiled(False)
            self.show_reading(reading)
            TopicPage.ask(self, topic, case)

        work = partial(topics.read, topic, case, complete=False)
        self.desk.worker.submit(PAGE_WORK, work, show_first, self._show_failure)

    def _show_failure(self, error: Exception) -> None:
        if isinstance(error, Refusal):
            self.answered = self._asked
            self._show_no_result(tr("No result yet"), explain(error.problem))
            return
        self._show_no_result(tr("The calculation was stopped."))
        self._again.show()
        if not isinstance(error, Cancelled):
            raise error

    def _show_no_result(self, headline: str, reason: str = "") -> None:
        self._set_veiled(False)
        self._again.hide()
        self.answer.show_reading(Reading(headline))
        self.exhibits.show_message(reason)
        self.show_reading(None)

    def _set_veiled(self, veiled: bool) -> None:
        self._veil_timer.stop()
        for veil in self._veils:
            veil.setGeometry(self.rect())
            veil.setVisible(veiled)
            veil.raise_()

    def _refresh_controls(self, case: Case) -> None:
        offered = self.topics_for(case)
        if self.topic not in offered or (self._offered and self._offered[0] != offered[0]):
            self.topic = offered[0]
        if not self._page_form:
            self._page_form = self._insert_form(0, self.add_controls)
        if not self._selector or offered != self._offered:
            self._remove(self._selector)
            self._selector, self._offered = self._topic_selector(offered), offered
            self._controls.insertWidget(1, self._selector)
            self._selector.setVisible(len(offered) > 1)
        self._topic_buttons.button(offered.index(self.topic)).setChecked(True)
        # Topics with the same fields share them, so that what was unfolded stays so.
        fill = controls_of(self.topic)
        if not self._topic_form or self._topic_form[0] is not fill:
            self._remove(self._topic_form and self._topic_form[1])
            self._topic_form = (fill, self._insert_form(2, fill))
        self._page_form.refresh()
        self._topic_form[1].refresh()

    def _insert_form(self, place: int, fill: Callable[[Form], None]) -> Form:
        form = Form(self.desk)
        self._controls.insertWidget(place, form)
        fill(form)
        form.setVisible(bool(form.findChildren(QWidget)))
        return form

    def _topic_selector(self, offered: tuple[str, ...]) -> QWidget:
        layout = widgets.column(widgets.label(tr("Show"), "heading"), spacing=4)
        selector = widgets.holder(layout)
        self._topic_buttons = QButtonGroup(selector)
        for index, key in enumerate(offered):
            choice = QRadioButton(widgets.literal(tr(topics.TOPICS[key].title)))
            choice.setObjectName(key)
            self._topic_buttons.addButton(choice, index)
            layout.addWidget(choice)
        self._topic_buttons.idClicked.connect(lambda i: self.desk.go(self.desk.page, offered[i]))
        return selector

    def _remove(self, *parts: QWidget | None) -> None:
        for part in parts:
            if part:
                self._controls.removeWidget(part)
                widgets.discard(part)


def _veil(over: QWidget) -> QFrame:
    """Pales a result that no longer matches the settings."""
    veil = QFrame(over)
    veil.setProperty("role", "veil")
    veil.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
    veil.hide()
    return veil
