"""Working without a mouse."""

from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLayout, QLineEdit, QScrollArea, QSplitter, QWidget


def finish_typing() -> None:
    """Have the field in use hand over its text, which a shortcut alone would not."""
    if field := QApplication.focusWidget():
        field.clearFocus()
        field.setFocus()


def undoes_study(event: QEvent, field: QLineEdit) -> bool:
    """A field would keep Undo and Redo to itself, even once its text has gone to the study."""
    keys = QKeySequence.StandardKey
    return (
        event.type() == QEvent.Type.ShortcutOverride
        and isinstance(event, QKeyEvent)
        and (event.matches(keys.Undo) or event.matches(keys.Redo))
        and not field.isModified()
    )


def order_tabs(root: QWidget) -> None:
    """Have Tab follow the layout. Qt's own order is that in which the widgets were made."""
    for before, after in pairwise(_stops(root)):
        QWidget.setTabOrder(before, after)


def _stops(part: QWidget | QLayout | None) -> Iterator[QWidget]:
    if isinstance(part, QLayout):
        for item in filter(None, map(part.itemAt, range(part.count()))):
            yield from _stops(item.widget() or item.layout())
    elif part is None or part.isHidden():
        return
    elif isinstance(part, QScrollArea):
        yield from _stops(part.widget())
    elif isinstance(part, QSplitter):
        for index in range(part.count()):
            yield from _stops(part.widget(index))
    elif part.focusPolicy() & Qt.FocusPolicy.TabFocus:
        yield part
    else:
        yield from _stops(part.layout())
