"""The Training menu's entries after the examples."""

from PySide6.QtWidgets import QMenu

from ibexgui.presentation.text import tr
from ibexgui.ui.commands import action
from ibexgui.ui.desk import Desk


def fill_menu(desk: Desk, menu: QMenu) -> None:
    menu.addAction(tr("Lessons"), action(desk, "training.lesson_panel:start_lesson"))
    menu.addAction(tr("Manage a colony"), action(desk, "training.exercise_window:start_exercise"))
    menu.addAction(tr("Two-hour course"), action(desk, "training.guide:show_guide", "course"))
