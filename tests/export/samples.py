"""A made-up chart of each kind, and a table, with awkward texts."""

import numpy as np

from ibexgui.presentation.chart import Axis, Band, Bars, Chart, Guide, Line, Points
from ibexgui.presentation.table import Column, Table

AWKWARD_NAME = '=1+1 <b>&"é/..'
YEARS = np.arange(1990, 2021)
COUNTS = 3000 + 600 * np.sin(YEARS / 4)
AHEAD = np.arange(2020, 2036)
SPREAD = 250 * np.sqrt(AHEAD - 2020)
CLASSES = ("kids", "young", "females", "males_3_5", "males_6_10", "males_11_plus")

FAN = Chart(
    "fan",
    "Where the colony is heading",
    Axis("Year", "year"),
    Axis("Animals counted", "whole", low=0),
    (
        Band(AHEAD, COUNTS[-1] - SPREAD, COUNTS[-1] + SPREAD, "9 runs in 10"),
        Line(AHEAD, COUNTS[-1] + 0 * SPREAD, "Most likely"),
        Points(YEARS, np.where(YEARS == 2000, np.nan, COUNTS), "Counts"),
        Guide("y", 1500, "Floor", setting="scenarios.0.floor"),
    ),
    AWKWARD_NAME,
)
STACKS = Chart(
    "stacks",
    "Classes over the years, under a title that is too long for one narrow line",
    Axis("Year", "year"),
    Axis("Share of the animals that were counted", "percent", 0, 1),
    tuple(
        Bars(YEARS[:9], [1 / 6] * 9, name, name, base=[index / 6] * 9, hatched=index == 2)
        for index, name in enumerate(CLASSES)
    ),
)
LYING = Chart(
    "lying",
    "Which rate matters",
    Axis("Change in growth"),
    Axis("", names={0: "Births", 1: "Survival of the young", 2: "Survival of old animals"}),
    (Bars([0, 1, 2], [0.0012, -0.0004, 0.0031], horizontal=True), Guide("x", 0, ink="muted")),
)
SCATTER = Chart(
    "scatter",
    "Growth against snow",
    Axis("Snow depth (cm)"),
    Axis("Growth", low=0.8, high=1.2),
    (
        Line([0, 100, 200, 300], [1.1, 1.05, np.nan, 0.7], "Fitted", dash="dash_dot"),
        Line([0, 300], [1.5, 0.6], "Cut by the axes", "series1", "dotted", thin=True),
        Points([50, 90], [1.1, 1.0], "Ranged", "kids", "square", [1.0, 0.5], [1.15, 1.1]),
        *(
            Points([120 + 30 * index], [0.9], symbol, f"series{index}", symbol)
            for index, symbol in enumerate(("triangle", "diamond", "cross", "ring"))
        ),
    ),
)
NAMED = Chart(
    "named",
    "Plans",
    Axis("", names={0: "No cull", 1: "As in recent years", 2: "Recommended", 3: "Cautious"}),
    Axis("Risk", "percent"),
    (Bars([0, 1, 2, 3], [0, 0.004, 0.012, 0.002], ink="warning", hatched=True),),
)
CHARTS = (FAN, STACKS, LYING, SCATTER, NAMED)

TABLE = Table(
    "colonies",
    "Colonies: at a glance",
    (
        Column("Colony"),
        Column("Year"),
        Column("Animals at the last count", "count", "All <i>classes</i>"),
        Column("Risk", "chance"),
        Column("Growth", "+.2f"),
    ),
    (
        (AWKWARD_NAME, 2020, 3412, 0.004, -0.25),
        ("Val; Test", 1999, None, 0.5, 1.125),
        ("alpe", 2005, 95, float("nan"), 0.0),
    ),
    marked=frozenset({1}),
    sortable=True,
    setting="model",
    choices=("first", "second", "third"),
    subject=AWKWARD_NAME,
)
