"""The icon in the forms that Windows and macOS want."""

from pathlib import Path

from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from ibexgui.export.drawing.devices import start_without_window
from ibexgui.paths import RESOURCES


def write_icons(folder: Path) -> None:
    start_without_window()
    for name, size in (("icon.ico", 256), ("icon.icns", 512)):
        image = QImage(size, size, QImage.Format.Format_ARGB32)
        image.fill(0)
        with QPainter(image) as painter:
            QSvgRenderer(str(RESOURCES / "icon.svg")).render(painter)
        if not image.save(str(folder / name)):
            raise SystemExit(f"Qt could not write {name}.")
