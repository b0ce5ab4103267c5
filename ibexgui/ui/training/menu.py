"""The Training menu's entries after the examples. Their windows are imported when first used."""

from PySide6.QtWidgets import QMenu

from ibexgui.presentation.text import tr
from ibexgui.ui.desk import Desk


def fill_menu(desk: Desk, menu: QMenu) -> None:
    def lessons() -> None:
        from ibexgui.ui.training.lesson_panel import start_lesson

        start_lesson(desk)

    def exercise() -> None:
        from ibexgui.ui.training.exercise_window import start_exercise

        start_exercise(desk)

    def course() -> None:
        from ibexgui.ui.training.guide import show_guide

        show_guide(desk, "course")

    menu.addAction(tr("Lessons"), lessons)
    menu.addAction(tr("Manage a colony"), exercise)
    menu.addAction(tr("Two-hour course"), course)
