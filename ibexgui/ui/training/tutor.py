"""Where the trainee is in a lesson. It watches the live program, and outlives the panel."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from ibexgui.presentation.text import tr
from ibexgui.training.examples import example
from ibexgui.training.lessons import Lesson, Step, lessons, reads_right
from ibexgui.ui.desk import Desk

_FINISHED = "finished_lessons"


class Tutor(QObject):
    changed = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.lesson: Lesson | None = None
        """None while the list of lessons is shown."""
        self.place = 0
        self.answer: float | None = None
        """The choice or number last given for this step."""
        self.strayed = False
        """Another study has taken the place of the lesson's example."""
        self._steps_done = 0
        self._opened: Lesson | None = None
        desk.viewed.connect(self._watch)
        desk.document.changed.connect(self._watch)

    @classmethod
    def of(cls, desk: Desk) -> "Tutor":
        return desk.findChild(cls) or cls(desk)

    @property
    def step(self) -> Step | None:
        """None after the last."""
        steps = self.lesson.steps if self.lesson else ()
        return steps[self.place] if self.place < len(steps) else None

    @property
    def step_done(self) -> bool:
        return self.place < self._steps_done

    @property
    def in_place(self) -> bool:
        return bool(self.step and self.step.is_shown(self._desk.page, self._desk.topic))

    @property
    def finished(self) -> list[str]:
        return str(self._desk.preferences.value(_FINISHED, "")).split()

    @property
    def next_lesson(self) -> Lesson | None:
        ordered = list(lessons().values())
        later = ordered[ordered.index(self.lesson) + 1 :] if self.lesson else []
        return later[0] if later else None

    def begin(self, lesson: Lesson) -> None:
        if self._may_replace_study():
            self.lesson = None
            self._desk.document.load(example(lesson.example))
            self._desk.go("census")
            self.lesson = self._opened = lesson
            self._steps_done, self.strayed = 0, False
            self.go_to(0)

    def leave(self) -> None:
        self.lesson = None
        self.changed.emit()

    def close(self) -> None:
        """From here on, changes to the example are the user's own work."""
        self.lesson = self._opened = None
        self._desk.show_panel(None)

    def go_to(self, place: int) -> None:
        self.place, self.answer = place, None
        if self.lesson and not self.step:
            self._desk.preferences.setValue(_FINISHED, " ".join({*self.finished, self.lesson.key}))
        elif self.step and (self.step_done or not self.step.is_task):
            self.show_place()
        self._watch()
        self.changed.emit()

    def show_place(self) -> None:
        if self.step:
            self._desk.go(self.step.page, self.step.topic)

    def do_task(self) -> None:
        """Also any earlier task that was undone since."""
        document = self._desk.document
        if self.lesson:
            study, index = self.lesson.done_until(self.place + 1, document.study)
            document.edit(study, index=index)
            document.select(index)
            self.show_place()

    def come_back(self) -> None:
        if self.lesson and self._may_replace_study():
            study, index = self.lesson.done_until(self._steps_done, example(self.lesson.example))
            self._desk.document.load(study)
            self._desk.document.select(index)
            self.show_place()

    def choose(self, number: int) -> None:
        if self.step:
            self._judge(number, number == self.step.right)

    def give_figure(self, typed: float) -> None:
        if self.step:
            work = partial(reads_right, self.step, self._desk.document.case, typed)
            if (right := self._desk.run_modal(tr("Calculating…"), work)) is not None:
                self._judge(typed, right)

    def _judge(self, answer: float | None, right: bool) -> None:
        self.answer = answer
        if right:
            self._steps_done = max(self._steps_done, self.place + 1)
        self.changed.emit()

    def _watch(self) -> None:
        desk, step = self._desk, self.step
        if not (self.lesson and step):
            return
        if self.strayed == self.lesson.runs_on(desk.document.study):
            self.strayed = not self.strayed
            self.changed.emit()
        waiting = step.is_task and not (self.strayed or self.step_done)
        if waiting and step.is_met(desk.document.case, desk.page, desk.topic):
            self._judge(None, True)

    def _may_replace_study(self) -> bool:
        """What a lesson had the trainee change is not work to be saved."""
        document = self._desk.document
        practice = self._opened and not document.path and self._opened.runs_on(document.study)
        return bool(practice) or self._desk.files.may_discard()
