"""A column of labelled fields, each tied to a setting by its dotted path."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QCheckBox, QLineEdit, QPushButton, QToolButton, QWidget

from ibexgui.fields import range_at, value_at
from ibexgui.presentation.numbers import written
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.study.study import Case
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.keyboard import undoes_study
from ibexgui.ui.number_field import NumberField

W = TypeVar("W", bound=QWidget)
When = Callable[[Case], bool]


@dataclass(frozen=True)
class Option:
    value: Any
    text: str
    obstacle: str = ""
    """Why it cannot be chosen."""


class _TextField(QLineEdit):
    def event(self, event: QEvent) -> bool:
        return not undoes_study(event, self) and super().event(event)


class Form(QWidget):
    """Fields follow the study by themselves, through undo too.

    A path may hold `{scenario}`, which stands for the scenario in view. Each field's object name
    is its path. Functions of the case run on the window's thread, so they must be quick.
    """

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self._column = widgets.column(spacing=10)
        self.setLayout(self._column)
        self._followers: list[Callable[[Case], object]] = []

    @property
    def case(self) -> Case:
        return self.desk.document.case

    def value(self, path: str) -> Any:
        return value_at(self.case.settings, self._resolved(path))

    def set(self, path: str, value: Any) -> None:
        self.desk.document.set(self._resolved(path), value)

    def refresh(self) -> None:
        for follower in self._followers:
            self._call(follower)

    def follow(self, follower: Callable[[Case], object]) -> None:
        """Call `follower` now, and whenever the study changes."""
        self._followers.append(follower)
        self._call(follower)

    def add(self, widget: W, title: str = "", *, tip: str = "", when: When | None = None) -> W:
        """Any widget, under its title, shown only `when` it applies."""
        shown: QWidget = widget
        if title:
            caption = widgets.label(title)
            caption.setBuddy(widget)
            widget.setAccessibleName(title)
            shown = widgets.holder(widgets.column(caption, widget, spacing=3))
        shown.setToolTip(widgets.tip(tip))
        self._column.addWidget(shown)
        if when:
            self.follow(lambda case: shown.setVisible(when(case)))
        return widget

    def number(
        self,
        path: str,
        title: str,
        *,
        tip: str = "",
        whole: bool = True,
        percent: bool = False,
        step: float = 1,
        empty: str | Callable[[Case], float | None] | None = None,
        when: When | None = None,
    ) -> NumberField:
        """`percent` shows a share times 100. With `empty`, the setting may be None: it is the
        word shown then, or a function that gives the automatic value."""
        scale = 100 if percent else 1
        low, high = range_at(self.case.settings, self._resolved(path)) or (0, 1)
        field = NumberField(
            low * scale,
            high * scale,
            whole=whole and not percent,
            step=step,
            optional=empty is not None,
        )
        field.edited.connect(lambda v: self.set(path, v / 100 if percent and v is not None else v))
        field.complained.connect(self.add_with_complaint(field, path, title, tip, when))

        def show(case: Case) -> None:
            value = self.value(path)
            field.set_value(None if value is None else value * scale)
            if callable(empty):
                field.set_default(tr("automatic"))
                if (automatic := empty(case)) is not None:
                    text = tr("auto: {value}", value=written(automatic * scale))
                    field.set_default(text, automatic * scale)
            elif empty:
                field.set_default(empty)

        self.follow(show)
        return field

    def text(
        self,
        path: str,
        title: str,
        *,
        tip: str = "",
        example: str = "",
        read: Callable[[str], Any] = str,
        write: Callable[[Any], str] = str,
        when: When | None = None,
    ) -> QLineEdit:
        """`read` turns the text into the setting, or raises ValueError with what to type."""
        field = _TextField(placeholderText=example)
        complain = self.add_with_complaint(field, path, title, tip, when)
        shown: list[Any] = []

        def commit() -> None:
            try:
                value = read(field.text())
            except ValueError as error:
                complain(str(error))
            else:
                complain("")
                field.setModified(False)
                self.set(path, value)

        def show(case: Case) -> None:
            if shown != [value := self.value(path)]:
                shown[:] = [value]
                field.setText(write(value))
                complain("")

        field.editingFinished.connect(commit)
        self.follow(show)
        return field

    def choice(
        self,
        path: str,
        title: str,
        options: Sequence[Option] | Callable[[Case], Sequence[Option]],
        *,
        tip: str = "",
        when: When | None = None,
    ) -> widgets.Choice:
        field = self.add(widgets.Choice(title), title, tip=tip, when=when)
        field.setObjectName(path)
        listed: list[Option] = []

        def show(case: Case) -> None:
            if listed != (wanted := list(options(case) if callable(options) else options)):
                listed[:] = wanted
                field.clear()
                field.addItems([option.text for option in listed])
                for index, option in enumerate(listed):
                    item = cast(QStandardItemModel, field.model()).item(index)
                    item.setEnabled(not option.obstacle)
                    item.setToolTip(widgets.tip(option.obstacle))
            values, value = [option.value for option in listed], self.value(path)
            field.setCurrentIndex(values.index(value) if value in values else -1)

        field.activated.connect(lambda index: self.set(path, listed[index].value))
        self.follow(show)
        return field

    def check(self, path: str, title: str, *, tip: str = "", when: When | None = None) -> QCheckBox:
        """Its title does not wrap, so keep it to about 30 letters."""
        field = self.add(QCheckBox(widgets.literal(title)), tip=tip, when=when)
        field.setObjectName(path)
        field.clicked.connect(lambda checked: self.set(path, checked))
        self.follow(lambda case: field.setChecked(self.value(path)))
        return field

    def button(
        self, title: str, action: Callable[[], object], *, tip: str = "", when: When | None = None
    ) -> QPushButton:
        return self.add(widgets.button(title, action), tip=tip, when=when)

    def note(self, text: str | Callable[[Case], str], role: str = "hint") -> None:
        """A line of help, hidden while it is empty."""
        note = self.add(widgets.label(role=role))

        def show(case: Case) -> None:
            note.setText(text(case) if callable(text) else text)
            note.setVisible(bool(note.text()))

        self.follow(show)

    def section(self, title: str = "", *, opened: bool = False, when: When | None = None) -> "Form":
        """A part that folds away, by default under "More"."""
        toggle = QToolButton()
        toggle.setText(widgets.literal(title or tr("More")))
        toggle.setCheckable(True)
        toggle.setProperty("role", "section")
        toggle.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        inner = Form(self.desk)

        def unfold(shown: bool) -> None:
            toggle.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)
            inner.setVisible(shown)

        self.add(widgets.holder(widgets.column(toggle, inner, spacing=6)), when=when)
        toggle.setChecked(opened)
        toggle.toggled.connect(unfold)
        unfold(opened)
        self._followers.append(lambda case: inner.refresh())
        return inner

    def pair(self, *, when: When | None = None) -> tuple["Form", "Form"]:
        """Two narrow forms side by side, for fields with short titles."""
        left, right = Form(self.desk), Form(self.desk)
        both = widgets.row()
        for half in (left, right):
            half._column.addStretch()  # Keeps the fields level under titles of unequal height.
            both.addWidget(half, 1)
        self.add(widgets.holder(both), when=when)
        self._followers += [lambda case: left.refresh(), lambda case: right.refresh()]
        return left, right

    def add_with_complaint(
        self, field: QWidget, path: str, title: str, tip: str = "", when: When | None = None
    ) -> Callable[[str], None]:
        """Add a field, and return the function that shows under it what is wrong."""
        field.setObjectName(path)
        field.setAccessibleName(title)
        caption, complaint = widgets.label(title), widgets.label(role="error")
        caption.setBuddy(field)
        parts = widgets.column(caption, field, complaint, spacing=3)
        self.add(widgets.holder(parts), tip=tip, when=when)
        complaint.hide()

        def complain(text: str) -> None:
            complaint.setText(text)
            complaint.setVisible(bool(text))

        return complain

    def _resolved(self, path: str) -> str:
        return path.format(scenario=f"scenarios.{self.case.settings.shown_scenario}")

    def _call(self, follower: Callable[[Case], object]) -> None:
        # The page's answer says why a colony without counts has no defaults to show.
        with suppress(Refusal):
            follower(self.case)
