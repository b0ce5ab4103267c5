"""The colour of each ink: hues that colour-blind readers tell apart, after Okabe and Ito."""

from enum import Enum

from ibexgui.presentation.chart import Ink


class Palette(Enum):
    LIGHT = 0
    DARK = 1
    GREY = 2

    def colour(self, ink: Ink) -> str:
        return _INKS[ink][self.value]


# On a light ground, on a dark one, and in grey. The greys are chosen, not converted, so that
# neighbouring classes differ in lightness and no line is too pale to print.
_BLUE = ("#1b6ca8", "#6cb6ea", "#303030")
_ORANGE = ("#dd9200", "#f0b23e", "#858585")
_GREEN = ("#009670", "#3cc9a2", "#505050")
_RED = ("#c8500a", "#f58a4b", "#7d7d7d")
_PINK = ("#c46a9c", "#e59cc5", "#949494")
_SKY = ("#56a9dd", "#a9d8f5", "#8a8a8a")
_NAVY = ("#14344f", "#8d8ff0", "#000000")
_BLACK = ("#22272b", "#e8eaec", "#000000")
_GREY = ("#858d94", "#8f979e", "#8c8c8c")

_INKS = {
    "paper": ("#ffffff", "#1e2124", "#ffffff"),
    "text": _BLACK,
    "faint_text": ("#565e66", "#b4bac0", "#505050"),
    "grid": ("#e2e5e8", "#40454a", "#e0e0e0"),
    "accent": _BLUE,
    "data": _BLACK,
    "muted": _GREY,
    "warning": (*_RED[:2], "#404040"),
    "snow": (*_SKY[:2], "#b0b0b0"),
    "total": _BLACK,
    "kids": _ORANGE,
    "yearlings": _GREEN,
    "young": _GREEN,
    "yearlings_females": _PINK,
    "young_females": _PINK,
    "yearlings_males": _GREEN,
    "young_males": _GREEN,
    "females": (*_RED[:2], "#6a6a6a"),
    "adults": _BLUE,
    "males": _BLUE,
    "males_3_5": (*_SKY[:2], "#969696"),
    "males_6_10": (*_BLUE[:2], "#444444"),
    "males_11_plus": _NAVY,
    "undetermined": ("#b3b9be", "#767d84", "#d2d2d2"),
    "series0": _BLUE,
    "series1": _RED,
    "series2": _GREEN,
    "series3": _ORANGE,
    "series4": _PINK,
    "series5": _BLACK,
}
