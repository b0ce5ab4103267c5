"""One restrained look, in light and dark."""

from dataclasses import asdict, dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication


@dataclass(frozen=True)
class Colours:
    window: str
    sidebar: str
    paper: str
    stripe: str
    line: str
    text: str
    hint: str
    accent: str
    on_accent: str
    caution: str
    caution_edge: str
    error: str


LIGHT = Colours(
    "#f5f6f7", "#e9ecef", "#ffffff", "#f6f8f9", "#d3d9de", "#1c2530",
    "#586573", "#176087", "#ffffff", "#fdf3dc", "#c98500", "#b3261e",
)  # fmt: skip
DARK = Colours(
    "#22272d", "#1a1e23", "#2b3138", "#30373f", "#454e58", "#e8ebee",
    "#a6b1bc", "#6cb8e0", "#10202b", "#40371f", "#e0a730", "#ff9d94",
)  # fmt: skip

_STYLE = """
QLabel[role="title"] {{ font-size: {title}pt; font-weight: 600; }}
QLabel[role="headline"] {{ font-size: {headline}pt; font-weight: 600; }}
QLabel[role="heading"] {{ font-weight: 600; }}
QLabel[role="hint"] {{ color: {hint}; }}
QLabel[role="error"] {{ color: {error}; }}
QLabel[role="caution"] {{
    background: {caution}; border-left: 3px solid {caution_edge}; padding: 4px 6px; }}
QFrame[role="card"] {{ background: {paper}; border: 1px solid {line}; border-radius: 6px; }}
QFrame[role="sidebar"] {{ background: {sidebar}; }}
QFrame[role="veil"] {{ background: #b8{veil}; }}
QPushButton[role="primary"] {{
    background: {accent}; color: {on_accent}; font-weight: 600;
    border: 2px solid {accent}; border-radius: 4px; padding: 4px 12px; }}
QPushButton[role="primary"]:focus, QPushButton[role="primary"]:hover {{ border-color: {text}; }}
QPushButton[role="primary"]:disabled {{ background: {line}; border-color: {line}; color: {hint}; }}
QPushButton[role="link"] {{
    color: {accent}; font-weight: 600; text-align: left;
    border: 1px solid transparent; border-radius: 3px; padding: 2px 0; }}
QPushButton[role="link"]:hover {{ text-decoration: underline; }}
QPushButton[role="link"]:focus {{ border-color: {accent}; }}
QToolButton[role="section"] {{ border: 1px solid transparent; font-weight: 600; padding: 1px 0; }}
QToolButton[role="section"]:focus {{ border-color: {accent}; }}
QListWidget[role="steps"] {{ background: transparent; border: none; outline: none; }}
QListWidget[role="steps"]::item {{
    padding: 7px 6px; border: 2px solid transparent; border-radius: 5px; }}
QListWidget[role="steps"]::item:hover {{ background: {line}; }}
QListWidget[role="steps"]::item:selected {{ background: {accent}; color: {on_accent}; }}
QListWidget[role="steps"]::item:focus {{ border-color: {text}; }}
QTabBar::tab {{
    color: {hint}; background: transparent; padding: 5px 9px;
    border: none; border-bottom: 2px solid transparent; }}
QTabBar::tab:hover {{ color: {text}; }}
QTabBar::tab:selected {{ color: {text}; border-bottom-color: {accent}; }}
QTabBar::tab:selected:focus {{ background: {sidebar}; }}
QStatusBar {{ background: {sidebar}; }}
QStatusBar::item {{ border: none; }}
"""
# Fusion derives these outlines from the window colour, so in the dark they vanish.
_DARK_STYLE = """
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked {{
    border: 1px solid {hint}; background: {paper}; }}
QRadioButton::indicator:unchecked {{
    border: 1px solid {hint}; border-radius: 7px; background: {paper}; width: 12px; height: 12px; }}
QRadioButton::indicator:checked {{
    border: 4px solid {accent}; border-radius: 7px; background: {paper}; width: 6px; height: 6px; }}
"""


def follow_system_theme(app: QApplication) -> None:
    hints = app.styleHints()
    app.setStyle("Fusion")
    apply_theme(app, dark=hints.colorScheme() == Qt.ColorScheme.Dark)
    hints.colorSchemeChanged.connect(lambda now: apply_theme(app, dark=now == Qt.ColorScheme.Dark))


def apply_theme(app: QApplication, *, dark: bool) -> None:
    colours = DARK if dark else LIGHT
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.stripe), QColor(colours.window))
    for colour, roles in (
        (colours.paper, (role.Base, role.ToolTipBase)),
        (colours.stripe, (role.AlternateBase,)),
        (colours.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (colours.hint, (role.PlaceholderText,)),
        (colours.accent, (role.Highlight, role.Link, role.Accent)),
        (colours.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#8b949e"))
    app.setPalette(palette)
    size = app.font().pointSizeF()
    sizes = {"title": size + 13, "headline": size + 4, "veil": colours.window[1:]}
    app.setStyleSheet((_STYLE + _DARK_STYLE * dark).format(**asdict(colours), **sizes))
