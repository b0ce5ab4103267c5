"""As many ticks as fit along an axis, with their texts in place."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ibexgui.export.drawing.layers import Plot
from ibexgui.export.drawing.lettering import CENTRE, RIGHT, Face, Text, column_of
from ibexgui.presentation.chart import Axis
from ibexgui.presentation.export.scales import Span, tick_choices

_GAP = 0.5
"""From the axis to its texts, in ems."""


@dataclass(frozen=True)
class Ticks:
    values: list[float]
    texts: list[Text]
    room: float
    """What they take beside the axis."""


def y_ticks(axis: Axis, plot: Plot, face: Face, widest: float) -> Ticks:
    if axis.names:
        ticks = _thinned(_names(axis, plot.y), plot.y, plot.height, face.size)
    else:
        ticks = _round_ticks(axis, plot.y, plot.height, lambda text: 2.3 * face.size, face.line)
    rows = max(int(_spacing(ticks, plot.y, plot.height) / face.line), 1)
    texts, room = [], 0.0
    for value, text in ticks.items():
        lines = _at_most(rows, text, widest, face)
        top = plot.point(0, value).y() - len(lines) * face.line / 2
        texts += column_of(lines, plot.left - _GAP * face.size, top, face, RIGHT, "faint_text")
        room = max([room, *map(face.width, lines)])
    return Ticks(list(ticks), texts, room + _GAP * face.size)


def x_ticks(axis: Axis, plot: Plot, face: Face, chart_width: float) -> Ticks:
    if axis.names:
        ticks = _names(axis, plot.x)
        slot = _spacing(ticks, plot.x, plot.width) - 0.4 * face.size
        if any(face.widest_word(text) > slot for text in ticks.values()):
            return _turned(_thinned(ticks, plot.x, plot.width, face.line), plot, face)
    else:
        slot = math.inf
        ticks = _round_ticks(
            axis, plot.x, plot.width, lambda text: face.width(text) + 1.6 * face.size, 0
        )
    texts, rows = [], 1
    for value, text in ticks.items():
        lines = face.wrap(text, slot)
        half = max(map(face.width, lines), default=0) / 2
        x = min(max(plot.point(value, 0).x(), half), chart_width - half - 0.1 * face.size)
        texts += column_of(lines, x, plot.bottom + 0.35 * face.size, face, CENTRE, "faint_text")
        rows = max(rows, len(lines))
    return Ticks(list(ticks), texts, rows * face.line + _GAP * face.size)


def _turned(ticks: dict[float, str], plot: Plot, face: Face) -> Ticks:
    top = plot.bottom + _GAP * face.size
    rows = max(int(_spacing(ticks, plot.x, plot.width) / face.line), 1)
    texts = []
    for value, text in ticks.items():
        lines = _at_most(rows, text, 8 * face.size, face)
        left = plot.point(value, 0).x() - len(lines) * face.line / 2
        texts += [
            Text(line, left + index * face.line, top + face.width(line), face, "faint_text", True)
            for index, line in enumerate(lines)
        ]
    return Ticks(list(ticks), texts, max(text.y for text in texts) - plot.bottom + 0.3 * face.size)


def _round_ticks(
    axis: Axis, span: Span, length: float, wanted: Callable[[str], float], least: float
) -> dict[float, str]:
    """The finest ticks that have the room they want, but two at least if they can be read."""
    chosen: dict[float, str] = {}
    for ticks in tick_choices(axis, span):
        spacing = _spacing(ticks, span, length)
        if len(ticks) < 2:
            return chosen or ticks
        room = max(map(wanted, ticks.values()))
        if spacing >= room:
            return ticks
        chosen = ticks if spacing >= (least or 0.8 * room) else {}
    return chosen


def _names(axis: Axis, span: Span) -> dict[float, str]:
    return {at: axis.names[at] for at in sorted(axis.names) if span.holds(np.array(at))}


def _spacing(ticks: dict[float, str], span: Span, length: float) -> float:
    return length * min((b - a for a, b in pairwise(ticks)), default=span.length) / span.length


def _thinned(ticks: dict[float, str], span: Span, length: float, room: float) -> dict[float, str]:
    return dict(list(ticks.items())[:: math.ceil(room / _spacing(ticks, span, length))])


def _at_most(rows: int, text: str, width: float, face: Face) -> list[str]:
    """The text in so many lines: wider than wished if need be, and shortened as a last resort."""
    for stretch in (1, 1.3):
        if len(lines := face.wrap(text, stretch * width)) <= rows:
            return lines
    return [*lines[: rows - 1], lines[rows - 1] + "…"]
