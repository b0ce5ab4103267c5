"""Plain text, measured, wrapped and placed in the same way on every device."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter

from ibexgui.presentation.chart import Ink
from ibexgui.presentation.export.safe_text import printable
from ibexgui.presentation.palette import Palette
from ibexgui.problems import Refusal

# The first three share their widths, so a figure keeps its layout on another computer.
PAGE_FAMILIES = ("Arial", "Liberation Sans", "Helvetica", "Noto Sans", "DejaVu Sans")
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0


@cache
def page_family() -> str:
    installed = QFontDatabase.families()
    if not installed:
        raise Refusal("no_fonts")
    return next((family for family in PAGE_FAMILIES if family in installed), QFont().family())


@dataclass(frozen=True)
class Face:
    """A typeface at a size in the painter's units: points on a page, pixels on a screen."""

    size: float
    bold: bool = False
    screen_family: str = ""
    leading: float = 1.28

    @property
    def line(self) -> float:
        return self.size * self.leading

    @property
    def enlargement(self) -> int:
        """Fonts come in whole pixels, so a page uses a large one and scales it down."""
        return 1 if self.screen_family else 10

    def font(self) -> QFont:
        font = QFont(self.screen_family or page_family())
        font.setPixelSize(round(self.size * self.enlargement))
        font.setBold(self.bold)
        if not self.screen_family:
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
            # Ligatures would hide words such as "figure" from a search in the PDF.
            font.setFeature(QFont.Tag("liga"), 0)
        return font

    def scaled(self, factor: float, *, bold: bool = False) -> "Face":
        return replace(self, size=self.size * factor, bold=bold)

    def width(self, text: str) -> float:
        return _width(self, text)

    def widest_word(self, text: str) -> float:
        return max(map(self.width, text.replace("\n", " ").split(" ")))

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines no wider than `width`. A word is cut only if it does not fit on a line alone."""
        lines: list[str] = []
        for paragraph in printable(text).replace("\t", " ").splitlines():
            line = ""
            for word in paragraph.split(" "):
                if line and self.width(f"{line} {word}") <= width + 0.01:
                    line = f"{line} {word}"
                    continue
                lines += [line] if line else []
                *whole_lines, line = self._cut(word, width)
                lines += whole_lines
            lines.append(line)
        return lines

    def _cut(self, word: str, width: float) -> list[str]:
        if self.width(word) <= width + 0.01:
            return [word]
        pieces = [""]
        for letter in word:
            if pieces[-1] and self.width(pieces[-1] + letter) > width:
                pieces.append("")
            pieces[-1] += letter
        return pieces


@lru_cache(maxsize=20_000)
def _width(face: Face, text: str) -> float:
    return QFontMetricsF(face.font()).horizontalAdvance(text) / face.enlargement


@dataclass(frozen=True)
class Text:
    """One line, by its top left corner. A turned line reads upwards from its bottom left."""

    text: str
    x: float
    y: float
    face: Face
    ink: Ink = "text"
    turned: bool = False

    def draw(self, painter: QPainter, palette: Palette) -> None:
        face = self.face
        painter.save()
        painter.translate(self.x, self.y)
        painter.rotate(-90 if self.turned else 0)
        painter.scale(1 / face.enlargement, 1 / face.enlargement)
        painter.setFont(face.font())
        painter.setPen(QColor(palette.colour(self.ink)))
        baseline = face.line / 2 + 0.35 * face.size
        painter.drawText(QPointF(0, baseline * face.enlargement), self.text)
        painter.restore()


def column_of(
    lines: list[str], x: float, y: float, face: Face, align: float = LEFT, ink: Ink = "text"
) -> list[Text]:
    """Lines below each other from `y`, with their left, centre or right at `x`."""
    return [
        Text(line, x - align * face.width(line), y + index * face.line, face, ink)
        for index, line in enumerate(lines)
    ]
