"""The side panel: the list of lessons, or one step of a lesson."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QLayout, QProgressBar, QToolButton, QWidget

from ibexgui.presentation.text import tr
from ibexgui.presentation.training.lessons import lesson_words
from ibexgui.training.lessons import Lesson, lessons
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.training.exercise_window import start_exercise
from ibexgui.ui.training.step_view import Clickable, StepView, prose
from ibexgui.ui.training.tutor import Tutor


def start_lesson(desk: Desk, key: str | None = None) -> None:
    """Without a key, the user picks one."""
    tutor = Tutor.of(desk)
    if key:
        tutor.begin(lessons()[key])
    else:
        tutor.leave()
    desk.show_panel(partial(LessonPanel, desk))


class LessonPanel(QFrame):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setProperty("role", "sidebar")
        self._desk, self._tutor = desk, Tutor.of(desk)
        self._shown: object = None
        self._body: QWidget | None = None
        self._step_view: StepView | None = None
        self._title = widgets.label(role="heading")
        close = QToolButton(autoRaise=True)
        close.setText("×")
        close.setObjectName("close")
        close.setAccessibleName(tr("Close the lessons"))
        close.setToolTip(tr("Close the lessons"))
        close.clicked.connect(self._tutor.close)
        top = widgets.row()
        top.addWidget(self._title, 1)
        top.addWidget(close, 0, Qt.AlignmentFlag.AlignTop)
        self._layout = widgets.column(top, margin=12)
        self.setLayout(self._layout)
        self._tutor.changed.connect(self._refresh)
        desk.viewed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        tutor = self._tutor
        wanted = (tutor.lesson, tutor.place, tutor.strayed)
        if wanted != self._shown:
            self._shown, self._step_view = wanted, None
            self._title.setText(lesson_words(tutor.lesson).title if tutor.lesson else tr("Lessons"))
            had_focus = self.window().focusWidget() in self.findChildren(QWidget)
            if self._body:
                widgets.discard(self._body)
            self._body = widgets.holder(
                self._lesson(tutor.lesson) if tutor.lesson else self._list()
            )
            self._layout.addWidget(self._body, 1)
            if had_focus:
                # So that Tab leads into the new step, not back to the top of the window.
                self._body.setFocus()
        if self._step_view:
            self._step_view.refresh()
            self._next.setEnabled(tutor.step_done)
            if tutor.step_done:
                # Once the new text has been laid out.
                QTimer.singleShot(0, self._area, self._show_reply)

    def _show_reply(self) -> None:
        if self._step_view:
            self._area.ensureWidgetVisible(self._step_view.reply)

    def _list(self) -> QLayout:
        entries = []
        for number, lesson in enumerate(lessons().values(), start=1):
            words, begin = lesson_words(lesson), partial(self._tutor.begin, lesson)
            again = lesson.key in self._tutor.finished
            start = widgets.button(tr("Done: take it again") if again else tr("Begin"), begin)
            start.setObjectName(lesson.key)
            start.setAccessibleDescription(words.title)
            start.setProperty("role", "link")
            title = Clickable(f"{number}. {words.title}{' ✓' if again else ''}", start)
            title.setProperty("role", "heading")
            summary = widgets.label(words.summary, "hint")
            entries.append(widgets.column(title, summary, start, spacing=1))
        note = widgets.label(tr("Each takes about ten minutes, on a simulated colony."), "hint")
        return widgets.column(self._sheet(note, *entries))

    def _lesson(self, lesson: Lesson) -> QLayout:
        tutor = self._tutor
        bar = QProgressBar(maximum=len(lesson.steps), textVisible=False)
        bar.setValue(tutor.place)
        bar.setFixedHeight(6)
        bar.setAccessibleName(tr("Steps"))
        if tutor.step is None:
            return widgets.column(bar, self._ending(lesson))
        if tutor.strayed:
            why = tr("This lesson needs its own example, with the counts as they were.")
            back = widgets.button(tr("Open the example again"), tutor.come_back, primary=True)
            return widgets.column(bar, self._sheet(widgets.label(why, "caution"), back))
        place = tr("Step {number} of {steps}", number=tutor.place + 1, steps=len(lesson.steps))
        self._step_view = StepView(tutor, lesson, tutor.step)
        before = partial(tutor.go_to, tutor.place - 1) if tutor.place else tutor.leave
        onward = partial(tutor.go_to, tutor.place + 1)
        self._next = widgets.button(tr("Next", "step"), onward, primary=True)
        return widgets.column(
            bar,
            self._sheet(widgets.label(place, "hint"), self._step_view),
            widgets.row(widgets.button(tr("Back", "step"), before), None, self._next),
        )

    def _ending(self, lesson: Lesson) -> QWidget:
        tutor = self._tutor
        if following := tutor.next_lesson:
            onward = widgets.button(
                tr("Next lesson"), partial(tutor.begin, following), primary=True
            )
        else:
            exercise = partial(start_exercise, self._desk)
            onward = widgets.button(tr("Manage a colony"), exercise, primary=True)
        return self._sheet(
            widgets.label(tr("To remember"), "headline"),
            prose(lesson_words(lesson).moral),
            onward,
            widgets.button(tr("All lessons"), tutor.leave),
        )

    def _sheet(self, *parts: QWidget | QLayout) -> QWidget:
        card = widgets.holder(widgets.column(*parts, None, spacing=10, margin=10), "card")
        self._area = widgets.scrolling(card)
        return self._area
