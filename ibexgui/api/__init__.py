"""The interface for programs and notebooks: `open`, one function for each command, and `frame`.

    api.project(api.open("counts.csv"), years=5)["quantiles"]["50"]

A function takes its command's options as keywords, and returns that command's JSON.
"""

from ibexgui.api.frames import frame
from ibexgui.api.functions import (
    ReadingWarning,
    backtest,
    capacity,
    check,
    fit,
    hindcast,
    open,
    plan,
    project,
    region,
    report,
)
from ibexgui.api.opening import Opened
from ibexgui.problems import Refusal

__all__ = [
    "Opened",
    "ReadingWarning",
    "Refusal",
    "backtest",
    "capacity",
    "check",
    "fit",
    "frame",
    "hindcast",
    "open",
    "plan",
    "project",
    "region",
    "report",
]
