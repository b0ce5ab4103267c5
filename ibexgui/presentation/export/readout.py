"""What a chart says at the place under the pointer."""

from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.presentation.chart import Axis, Band, Bars, Chart, Guide, Line, Points
from ibexgui.presentation.export.scales import Span, floats, value_text
from ibexgui.presentation.text import tr

_Data = Line | Points | Band | Bars
_MOST_LINES = 14


@dataclass(frozen=True)
class Readout:
    position: float
    """On the x axis, or on the y axis where the bars lie."""
    lying: bool
    lines: tuple[str, ...]


def readout(chart: Chart, x: float, y: float, x_span: Span, y_span: Span) -> Readout | None:
    """The values at the nearest year or bar; in a scatter, those of the nearest point."""
    layers = [layer for layer in chart.layers if not isinstance(layer, Guide)]
    lying = any(isinstance(layer, Bars) and layer.horizontal for layer in layers)
    along, across = (chart.y, chart.x) if lying else (chart.x, chart.y)
    places = [_places(layer, lying) for layer in layers]
    positions, values = np.concatenate([np.empty((2, 0)), *places], axis=1)
    distance = np.abs(positions - (y if lying else x)) + 0 * values
    if not lying and along.kind != "year" and not along.names:
        distance = np.hypot(distance / x_span.length, (values - y) / y_span.length)
    if np.isnan(distance).all():
        return None
    position = float(positions[np.nanargmin(distance)])
    # Bars that stand side by side share the name or the year between them.
    grouped = along.kind == "year" or bool(along.names)
    position = float(round(position)) if grouped and _side_by_side(layers) else position
    reach = 0.499 if grouped and _side_by_side(layers) else 0
    lines = [_labelled(along.label, value_text(along, position))]
    for layer, (at, value) in zip(layers, places, strict=True):
        for index in np.flatnonzero((np.abs(at - position) <= reach) & np.isfinite(value)):
            text = _value(layer, int(index), float(value[index]), across)
            lines.append(_labelled(layer.label or across.label, text))
    return Readout(position, lying, tuple(dict.fromkeys(lines))[:_MOST_LINES])


def _side_by_side(layers: list[_Data]) -> bool:
    return any(isinstance(layer, Bars) and layer.width < 0.5 for layer in layers)


def _places(layer: _Data, lying: bool) -> Floats:
    if isinstance(layer, Bars):
        return np.array([floats(layer.position), floats(layer.length)])
    y = (floats(layer.low) + floats(layer.high)) / 2 if isinstance(layer, Band) else layer.y
    return np.array([floats(layer.x), floats(y)])[:: -1 if lying else 1]


def _value(layer: _Data, index: int, value: float, axis: Axis) -> str:
    if isinstance(layer, Bars) and axis.names:
        # Such bars grow both ways from the middle, as in an age pyramid.
        return value_text(axis, abs(value))
    if isinstance(layer, Line | Bars) or layer.low is None or layer.high is None:
        return value_text(axis, value)
    low, high = (value_text(axis, float(end[index])) for end in (layer.low, layer.high))
    between = tr("{low} to {high}", low=low, high=high)
    return between if isinstance(layer, Band) else f"{value_text(axis, value)} ({between})"


def _labelled(label: str, value: str) -> str:
    return tr("{label}: {value}", label=label, value=value) if label else value
