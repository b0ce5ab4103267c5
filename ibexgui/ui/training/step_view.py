"""One step of a lesson: what to do, the means to answer, and what it teaches."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QAbstractButton, QLabel, QLayout, QLineEdit, QRadioButton, QWidget

from ibexgui.presentation.numbers import typed_number, written
from ibexgui.presentation.text import tr
from ibexgui.presentation.training.lessons import step_words
from ibexgui.training.lessons import Lesson, Step
from ibexgui.ui import widgets
from ibexgui.ui.training.tutor import Tutor


def prose(markdown: str, role: str = "") -> QLabel:
    """For the program's own texts only."""
    text = widgets.label(markdown, role)
    text.setTextFormat(Qt.TextFormat.MarkdownText)
    return text


class Clickable(QLabel):
    """A button's text, where it must wrap."""

    def __init__(self, text: str, button: QAbstractButton) -> None:
        super().__init__(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self._button = button
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._button.click()


class StepView(QWidget):
    def __init__(self, tutor: Tutor, lesson: Lesson, step: Step) -> None:
        super().__init__()
        self._tutor, self._step, self._words = tutor, step, step_words(lesson, step)
        self._choices: list[QRadioButton] = []
        self._help = widgets.button(
            tr("Do it for me") if step.is_task else tr("Show the page"),
            tutor.do_task if step.is_task else tutor.show_place,
        )
        self._help.setProperty("role", "link")
        self.reply, self._retry = prose(""), prose("", "caution")
        answering = [self._figure()] if step.figure else self._choice_rows()
        asked = widgets.column(prose(self._words.text), *answering, spacing=10)
        self.setLayout(widgets.column(asked, self._retry, self.reply, self._help, spacing=10))

    def refresh(self) -> None:
        tutor, words, right = self._tutor, self._words, self._step.right
        chosen = int(tutor.answer or (right if tutor.step_done else 0)) if right else 0
        if chosen:
            self._choices[chosen - 1].setChecked(True)
        is_right = chosen == right if chosen else tutor.step_done
        praise = tr("Done.", "task") if self._step.is_task else tr("Right.")
        self.reply.setText(f"**✓ {praise}** {words.done}")
        self.reply.setVisible(is_right)
        remark = words.replies[chosen - 1] if chosen else words.hint
        self._retry.setText(f"**{tr('Not quite.')}** {remark}")
        self._retry.setVisible(not is_right and tutor.answer is not None)
        self._help.setVisible(not tutor.step_done if self._step.is_task else not tutor.in_place)

    def _choice_rows(self) -> list[QLayout]:
        rows: list[QLayout] = []
        for number, text in enumerate(self._words.choices, start=1):
            choice = QRadioButton(self)
            choice.setObjectName(f"choice{number}")
            choice.setAccessibleName(text)
            choice.clicked.connect(partial(self._choose, number))
            self._choices.append(choice)
            row = widgets.row(spacing=2)
            row.addWidget(choice, 0, Qt.AlignmentFlag.AlignTop)
            row.addWidget(Clickable(text, choice), 1)
            rows.append(row)
        return rows

    def _choose(self, number: int, checked: bool = True) -> None:
        self._tutor.choose(number)

    def _figure(self) -> QLayout:
        answer = self._tutor.answer
        field = QLineEdit("" if answer is None else written(answer))
        field.setObjectName("figure")
        field.setAccessibleName(tr("Your answer"))
        field.setPlaceholderText(tr("A number"))

        def typed() -> float | None:
            text = field.text().replace("%", "")
            return typed_number(text, whole=True) or typed_number(text)

        def submit() -> None:
            if (number := typed()) is not None:
                self._tutor.give_figure(abs(number))

        check = widgets.button(tr("Answer", "verb"), submit)
        check.setEnabled(typed() is not None)
        field.textChanged.connect(lambda: check.setEnabled(typed() is not None))
        field.returnPressed.connect(submit)
        return widgets.row(field, check)
