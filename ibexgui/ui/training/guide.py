"""The offline guide: contents, a search, and the chapter."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import (
    QFrame,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QTextBrowser,
    QTextEdit,
    QWidget,
)

from ibexgui import atomic
from ibexgui.presentation.export.safe_text import safe_name
from ibexgui.presentation.text import tr
from ibexgui.presentation.training.guide import CHAPTERS, chapter, places_of
from ibexgui.problems import Refusal
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.training.companion import Companion
from ibexgui.ui.training.guide_document import chapter_pdf, set_chapter

CONTENTS_WIDTH = 240


def show_guide(desk: Desk, page_key: str) -> None:
    window = GuideWindow.of(desk)
    window.key = page_key
    window.bring_up()


class GuideWindow(Companion):
    SIZE = QSize(940, 660)
    key = CHAPTERS[0]

    def make_content(self) -> QWidget:
        self.setWindowTitle(tr("Guide"))
        self._chapters = [chapter(key) for key in CHAPTERS]
        self.text = QTextBrowser(openLinks=False)
        self.text.setAccessibleName(tr("Guide"))
        self.text.setFrameShape(QFrame.Shape.NoFrame)
        self.text.anchorClicked.connect(lambda link: self._follow(link.toString()))
        font = self.text.font()
        font.setPointSizeF(font.pointSizeF() + 1)
        self.text.setFont(font)
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setProperty("role", "steps")
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for each in self._chapters:
            QListWidgetItem(each.title, self.contents)
        self._search = QLineEdit(placeholderText=tr("Search the guide"))
        self._search.setObjectName("search")
        self._search.setAccessibleName(tr("Search the guide"))
        self._search.textChanged.connect(self._filter)
        self._nothing = widgets.label(tr("No chapter has these words."), "hint")
        save = widgets.button(tr("Save chapter as PDF…"), self._save)
        parts = widgets.column(self._search, self._nothing, self.contents, save, margin=12)
        side = widgets.holder(parts, "sidebar")
        side.setFixedWidth(CONTENTS_WIDTH)
        content = widgets.holder(widgets.row(side, self.text, spacing=0))
        QShortcut(QKeySequence.StandardKey.Find, self._search, self._search.setFocus)
        self._nothing.hide()
        self.contents.currentRowChanged.connect(self._show_chapter)
        self.contents.setCurrentRow(CHAPTERS.index(self.key))
        return content

    def _follow(self, key: str) -> None:
        self._search.clear()
        self.contents.setCurrentRow(CHAPTERS.index(key))

    def _show_chapter(self, row: int) -> None:
        self.key = CHAPTERS[row]
        set_chapter(self.text.document(), self._chapters[row])
        self.text.document().setDocumentMargin(24)
        self.text.moveCursor(QTextCursor.MoveOperation.Start)
        self.text.verticalScrollBar().setValue(0)
        self._highlight()

    def _filter(self, words: str) -> None:
        rows = [n for n, c in enumerate(self._chapters) if not words.strip() or c.mentions(words)]
        for row in range(len(CHAPTERS)):
            self.contents.setRowHidden(row, row not in rows)
        self._nothing.setVisible(not rows)
        if rows and self.contents.currentRow() not in rows:
            self.contents.setCurrentRow(rows[0])
        self._highlight()

    def _highlight(self) -> None:
        marks: list[QTextEdit.ExtraSelection] = []
        for start, end in places_of(self._search.text(), self.text.toPlainText()):
            cursor = QTextCursor(self.text.document())
            cursor.setPosition(start)
            if not marks:
                self.text.setTextCursor(cursor)
            cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
            mark = QTextEdit.ExtraSelection()
            mark.cursor = cursor
            mark.format.setBackground(self.palette().highlight())
            mark.format.setForeground(self.palette().highlightedText())
            marks.append(mark)
        self.text.setExtraSelections(marks)

    def _save(self) -> None:
        shown = chapter(self.key)
        path = self.desk.ask_save_path(tr("Guide"), safe_name(shown.title), {"pdf": "PDF"})
        try:
            if path:
                atomic.write_bytes(path, chapter_pdf(shown))
                self.desk.announce(tr("Saved as {file}", file=path.name))
        except Refusal as refusal:
            self.desk.tell(refusal.problem)
