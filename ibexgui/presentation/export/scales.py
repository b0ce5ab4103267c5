"""How far a chart's axes reach, and where their ticks fall."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ibexgui.arrays import Floats
from ibexgui.presentation.chart import Axis, Band, Bars, Chart, Guide, Layer, Line, Points, Values
from ibexgui.presentation.numbers import written

Direction = Literal["x", "y"]
_MARGIN = {"x": 0.025, "y": 0.05}


@dataclass(frozen=True)
class Span:
    low: float
    high: float

    @property
    def length(self) -> float:
        return self.high - self.low

    def holds(self, values: Floats) -> NDArray[np.bool_]:
        slack = 1e-9 * self.length
        return (values >= self.low - slack) & (values <= self.high + slack)


def floats(values: Values) -> Floats:
    """With infinities as gaps, like NaN."""
    array = np.asarray(values, dtype=float)
    return np.where(np.isfinite(array), array, np.nan)


def bar_corners(bars: Bars) -> tuple[Floats, Floats, Floats, Floats]:
    """Left, right, start and end as x, x, y, y, of the bars that have a known length."""
    position, length = floats(bars.position), floats(bars.length)
    base = np.zeros_like(length) if bars.base is None else floats(bars.base)
    known = np.isfinite(position + length + base)
    across = (position[known] - bars.width / 2, position[known] + bars.width / 2)
    along = (base[known], (base + length)[known])
    return (*along, *across) if bars.horizontal else (*across, *along)


def stretches(*columns: Values) -> list[Floats]:
    """The runs without a gap, each with one row for each column."""
    table = np.array([floats(column) for column in columns])
    known = np.flatnonzero(np.isfinite(table).all(axis=0))
    runs = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
    return [table[:, run] for run in runs if len(run)]


def _reach(layer: Layer, direction: Direction) -> tuple[Values | None, ...]:
    match layer:
        case Guide():
            return ([layer.value],) if layer.axis == direction else ()
        case Bars():
            corners = bar_corners(layer)
            return corners[:2] if direction == "x" else corners[2:]
        case _ if direction == "x":
            return (layer.x,)
        case Line():
            return (layer.y,)
        case Points():
            return (layer.y, layer.low, layer.high)
        case Band():
            return (layer.low, layer.high)


def span_of(chart: Chart, direction: Direction) -> Span:
    """All the data with a small margin, but for the ends that the axis fixes."""
    axis = chart.x if direction == "x" else chart.y
    parts = [v for layer in chart.layers for v in _reach(layer, direction) if v is not None]
    fixed = [end for end in (axis.low, axis.high) if end is not None]
    values = np.concatenate([floats(part) for part in (*parts, list(axis.names), fixed)])
    values = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
    low = float(values.min()) if axis.low is None else axis.low
    high = float(values.max()) if axis.high is None else axis.high
    if high - low <= 1e-9 * max(abs(low), abs(high), 1):
        room = 1.0 if axis.kind in ("whole", "year") else 0.1 * max(abs(low), 1)
        if axis.low is not None:
            return Span(low, low + room)
        return Span(high - room, high + room * (axis.high is None))
    margin = max(_MARGIN[direction] * (high - low), 0.15 if axis.names else 0)
    bars_stand_on_axis = low == 0 and any(
        isinstance(layer, Bars) and layer.horizontal == (direction == "x") for layer in chart.layers
    )
    return Span(
        low - margin * (axis.low is None and not bars_stand_on_axis),
        high + margin * (axis.high is None),
    )


def tick_choices(axis: Axis, span: Span) -> Iterator[dict[float, str]]:
    """Sets of round ticks with their texts, from a dozen down to one or none."""
    scale = 100 if axis.kind == "percent" else 1
    power = math.floor(math.log10(span.length * scale / 12))
    for exponent in count(max(power, 0) if axis.kind in ("whole", "year") else power):
        for step in (factor * 10.0**exponent / scale for factor in (1, 2, 5)):
            first, last = math.ceil(span.low / step - 1e-9), math.floor(span.high / step + 1e-9)
            if last - first <= 12:
                values = (index * step for index in range(first, last + 1))
                yield {value: _tick_text(axis, value, max(-exponent, 0)) for value in values}
            if last <= first:
                return


def _tick_text(axis: Axis, value: float, decimals: int) -> str:
    if axis.kind == "percent":
        sign = written(0, "percent").removeprefix("0")
        return written(100 * value, f",.{decimals}f") + sign
    return written(value, "" if axis.kind == "year" else f",.{decimals}f")


def value_text(axis: Axis, value: float) -> str:
    """One value, as precisely as it is worth reading."""
    if value in axis.names:
        return axis.names[value]
    if axis.kind == "year":
        return written(value)
    if axis.kind == "percent":
        return written(value, "percent1")
    return written(value, "count" if axis.kind == "whole" or abs(value) >= 100 else ".3g")
