"""A question whose buttons say what they do."""

from collections.abc import Mapping

from PySide6.QtWidgets import QMessageBox

from ibexgui.presentation.text import tr
from ibexgui.ui.desk import Desk

_Role = QMessageBox.ButtonRole


def ask(desk: Desk, text: str, answers: Mapping[str, str], leave: str = "") -> str:
    """The key of the answer, or "" for the way out. The first answer is the default."""
    box = desk.message_box(text, QMessageBox.Icon.Question)
    chosen: list[str] = []
    for key, title in answers.items():
        button = box.addButton(title, _Role.DestructiveRole if key == "discard" else _Role.YesRole)
        # The box deletes itself on closing, so the answer is noted as it is given.
        button.clicked.connect(lambda _checked=False, key=key: chosen.append(key))
        if not box.defaultButton():
            box.setDefaultButton(button)
    box.setEscapeButton(box.addButton(leave or tr("Cancel"), _Role.RejectRole))
    box.exec()
    return chosen[0] if chosen else ""
