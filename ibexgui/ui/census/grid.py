"""The table of the editor, with the keys of a spreadsheet."""

from PySide6.QtCore import QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QTableView, QWidget

from ibexgui.presentation.census.sheet import Place
from ibexgui.presentation.text import tr
from ibexgui.ui.census.grid_model import GridModel

_Hint = QAbstractItemDelegate.EndEditHint
_PADDING = 14
_WIDTHS = {"year": "0000000x", "season": "Printemps x", "note": "x" * 24}


class Grid(QTableView):
    selection_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cells = GridModel(self)
        self.stay = False
        """The entry just made was refused, so the cursor does not move on."""
        self.setModel(self.cells)
        self.setAccessibleName(tr("The census, year by year"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)
        self.selectionModel().selectionChanged.connect(lambda: self.selection_changed.emit())

    @property
    def selected(self) -> list[Place]:
        return sorted((index.row(), index.column()) for index in self.selectedIndexes())

    def go_to(self, place: Place) -> None:
        index = self.cells.index(*place)
        select = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(index, select)
        self.scrollTo(index, QAbstractItemView.ScrollHint.PositionAtCenter)

    def fit_columns(self) -> None:
        """As narrow as the words of the titles allow, which wrap."""
        metrics, heights = self.fontMetrics(), []
        largest = max((max(row.values.values(), default=0) for row in self.cells.rows), default=0)
        digits = "0" * max(len(f"{largest:.0f}"), 4)
        for index, column in enumerate(self.cells.columns):
            title = self.cells.headerData(index, Qt.Orientation.Horizontal)
            fractions = any(row.values.get(column, 0) % 1 for row in self.cells.rows)
            sample = _WIDTHS.get(column, digits + ".000" * fractions)
            width = max(map(metrics.horizontalAdvance, [sample, *title.split(" ")]))
            self.setColumnWidth(index, width + _PADDING)
            box = metrics.boundingRect(0, 0, width + 4, 0, Qt.TextFlag.TextWordWrap, title)
            heights.append(box.height())
        self.horizontalHeader().setFixedHeight(max(heights) + 8)
        self.updateGeometries()

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        stay, self.stay = self.stay, False
        super().closeEditor(editor, _Hint.NoHint if stay else hint)
        current = self.currentIndex()
        below = current.siblingAtRow(current.row() + 1)
        if hint == _Hint.SubmitModelCache and not stay and below.isValid():
            self.setCurrentIndex(below)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == QAbstractItemView.State.EditingState
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not editing:
            self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)
