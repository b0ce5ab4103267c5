"""What the window expects of a page."""

from PySide6.QtWidgets import QMenu, QWidget

from ibexgui.ui.desk import Desk

PAGE_MARGIN = 16


class Page(QWidget):
    """Made when first shown, and thrown away when the language changes.

    A page does not listen to the document: the window calls it while it is in view.
    """

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk

    def reset(self) -> None:
        """Another colony or study is coming: show nothing of the old one."""

    def refresh(self) -> None:
        """The page has come into view, or the study has changed while it is."""

    def show_topic(self, topic: str) -> None:
        """Prefer this topic at the next `refresh`."""

    def add_export_actions(self, menu: QMenu) -> None:
        """Offer what is in view to the Export menu."""
