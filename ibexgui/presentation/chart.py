"""A chart as data. The window shows it with pyqtgraph; `export` draws it on a page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ibexgui.arrays import Floats, Ints

Values = Sequence[float] | Floats | Ints
"""NaN leaves a gap."""

Ink = str
"""A role that `palette` turns into a colour: `accent`, `data`, `muted`, `warning`, `snow`,
a class name such as `females`, or `series0` to `series5` for things compared."""

Dash = Literal["solid", "dashed", "dotted", "dash_dot"]
Symbol = Literal["circle", "square", "triangle", "diamond", "cross", "ring"]


@dataclass(frozen=True)
class Axis:
    label: str
    kind: Literal["number", "whole", "year", "percent"] = "number"
    """A `percent` axis takes shares from 0 to 1."""
    low: float | None = None
    high: float | None = None
    names: Mapping[float, str] = field(default_factory=dict)
    """Ticks with words, in place of numbers."""


@dataclass(frozen=True, eq=False)
class Line:
    x: Values
    y: Values
    label: str = ""
    """Layers with one label share an entry in the legend; those with none have no entry."""
    ink: Ink = "accent"
    dash: Dash = "solid"
    thin: bool = False


@dataclass(frozen=True, eq=False)
class Points:
    x: Values
    y: Values
    label: str = ""
    ink: Ink = "data"
    symbol: Symbol = "circle"
    low: Values | None = None
    high: Values | None = None
    """With `low`, a vertical range at each point."""


@dataclass(frozen=True, eq=False)
class Band:
    x: Values
    low: Values
    high: Values
    label: str = ""
    ink: Ink = "accent"
    opacity: float = 0.2


@dataclass(frozen=True, eq=False)
class Bars:
    position: Values
    length: Values
    label: str = ""
    ink: Ink = "accent"
    base: Values | None = None
    """Where each bar starts, for stacking. Default: zero."""
    width: float = 0.8
    horizontal: bool = False
    hatched: bool = False


@dataclass(frozen=True)
class Guide:
    """A line right across the chart, at a value of one axis."""

    axis: Literal["x", "y"]
    value: float
    label: str = ""
    ink: Ink = "warning"
    dash: Dash = "dashed"
    setting: str = ""
    """The path in `Settings` that dragging the line sets, to a whole number."""


Layer = Line | Points | Band | Bars | Guide


@dataclass(frozen=True, eq=False)
class Chart:
    key: str
    """The same in every language; names the exported file."""
    title: str
    x: Axis
    y: Axis
    layers: tuple[Layer, ...]
    """Drawn in order."""
    subject: str = ""
    """The colony, and whether it is simulated. `topics.read` fills it in."""
