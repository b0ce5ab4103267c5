"""The choices made before a chart, a table or all figures are saved."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout

from ibexgui.presentation.chart import Chart
from ibexgui.presentation.language import LANGUAGES, language
from ibexgui.presentation.text import tr
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.export.figure_fields import FigureFields, add_choice
from ibexgui.ui.export.figure_preview import FigurePreview

_PREVIEW_WORK = "preview"


class _SaveDialog(QDialog):
    def __init__(self, desk: Desk, title: str) -> None:
        super().__init__(desk.window)
        self.setWindowTitle(title)
        self.desk = desk
        self.language = language()
        self.fields = QFormLayout()
        self.fields.setSpacing(8)
        self.body = widgets.row(self.fields, spacing=16)
        self.save_button = widgets.button(tr("Save…"), self.accept, primary=True)
        self.save_button.setDefault(True)
        buttons = widgets.row(None, widgets.button(tr("Cancel"), self.reject), self.save_button)
        self.setLayout(widgets.column(self.body, buttons, spacing=14, margin=16))

    def ask(self) -> bool:
        widgets.fit_screen(self, self.sizeHint())
        accepted = bool(self.exec())
        self.desk.worker.drop(_PREVIEW_WORK)
        self.deleteLater()
        return accepted

    def accept(self) -> None:
        # On macOS a click leaves the focus in the field, whose last digits would be missed.
        self.save_button.setFocus()
        if self.save_button.isEnabled():
            super().accept()

    def add_language(self) -> None:
        add_choice(
            self.fields, "language", tr("Language"), LANGUAGES, self.language, self.set_language
        )

    def set_language(self, code: str) -> None:
        self.language = code


class TableDialog(_SaveDialog):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, tr("Save table"))
        self.format = "xlsx"
        formats = {"xlsx": tr("Excel workbook (XLSX)"), "csv": tr("Text table (CSV)")}
        choose = partial(setattr, self, "format")
        add_choice(self.fields, "format", tr("Format"), formats, self.format, choose)
        self.add_language()


class _FigureDialog(_SaveDialog):
    def __init__(self, desk: Desk, title: str) -> None:
        super().__init__(desk, title)
        self.figure = FigureFields(self.fields, desk.preferences, self.follow)
        self.add_language()
        self.fields.addRow(self.figure.complaint)
        self.accepted.connect(self.figure.remember)

    def follow(self) -> None:
        """A choice has changed."""
        self.save_button.setEnabled(not self.figure.complaint.text())


class AllFiguresDialog(_FigureDialog):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, tr("Save all figures"))
        self.all_colonies = QCheckBox(tr("All colonies"))
        self.fields.addRow(self.all_colonies)
        self.fields.setRowVisible(self.all_colonies, len(desk.document.study.cases) > 1)
        hint = tr("The figures go into a new folder, inside the one that you choose next.")
        self.fields.addRow(widgets.label(hint, "hint"))


class ChartDialog(_FigureDialog):
    def __init__(self, desk: Desk, chart: Chart, read: Callable[[str], Chart]) -> None:
        """`read` gives the same chart in another language."""
        super().__init__(desk, tr("Save chart"))
        self._read = read
        self.preview = FigurePreview(chart, self.figure.options)
        self.body.addWidget(self.preview, 1)

    def follow(self) -> None:
        super().follow()
        self.preview.show_options(self.figure.options)

    def set_language(self, code: str) -> None:
        super().set_language(code)
        show = partial(self.preview.show_chart, code)
        self.desk.worker.submit(_PREVIEW_WORK, partial(self._read, code), show, _raise)


def _raise(error: Exception) -> None:
    raise error
