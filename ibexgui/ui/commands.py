"""Things that both the menus and the Start page offer, imported when first used."""

from collections.abc import Callable

from PySide6.QtWidgets import QApplication

from ibexgui.lazy import load
from ibexgui.ui.desk import Desk


def action(desk: Desk, name: str, *arguments: object) -> Callable[[], None]:
    """A slot that calls the function `name` of the `ui` package with the desk."""
    return lambda: load(f"ui.{name}")(desk, *arguments)


def open_example(desk: Desk, key: str) -> None:
    from ibexgui.training.examples import example

    desk.files.open_study(example(key))


def paste_census(desk: Desk) -> None:
    desk.files.open_text(QApplication.clipboard().text())
