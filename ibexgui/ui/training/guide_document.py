"""A chapter of the guide, set for the screen or for paper."""

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import (
    QColor,
    QFont,
    QPageLayout,
    QPageSize,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
    QTextLength,
    QTextTable,
)

from ibexgui.presentation.training.guide import Chapter

PAPER_POINTS = 10
PAPER_MARGIN_MM = 18
_RULE = "#a6b1bc"


def set_chapter(document: QTextDocument, chapter: Chapter) -> None:
    """Qt sets Markdown without any air; this adds it."""
    document.setMarkdown(chapter.markdown)
    document.setIndentWidth(22)
    block = document.begin()
    while block.isValid():
        cursor, style = QTextCursor(block), block.blockFormat()
        if not cursor.currentTable():
            style.setTopMargin(16 if style.headingLevel() > 1 else 0)
            style.setBottomMargin(4 if block.textList() else 8)
            style.setLineHeight(112, style.LineHeightTypes.ProportionalHeight.value)
            cursor.setBlockFormat(style)
        block = block.next()
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            table = frame.format()
            table.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
            table.setCellPadding(5)
            table.setTopMargin(8)
            table.setCellSpacing(0)
            table.setBorder(1)
            table.setBorderCollapse(True)
            table.setBorderStyle(table.BorderStyle.BorderStyle_Solid)
            table.setBorderBrush(QColor(_RULE))
            frame.setFormat(table)


def chapter_pdf(chapter: Chapter) -> bytes:
    content = QBuffer()
    content.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(content)
    writer.setTitle(chapter.title)
    # At the screen's usual resolution, margins given in pixels keep their proportions.
    writer.setResolution(96)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(*[PAPER_MARGIN_MM] * 4), QPageLayout.Unit.Millimeter)
    document, font = QTextDocument(), QFont()
    font.setPointSize(PAPER_POINTS)
    document.setDefaultFont(font)
    document.documentLayout().setPaintDevice(writer)
    set_chapter(document, chapter)
    document.setPageSize(QSizeF(writer.width(), writer.height()))
    document.print_(writer)
    return bytes(content.data().data())
