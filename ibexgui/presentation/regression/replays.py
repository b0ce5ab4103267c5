"""What the charts of replayed runs share."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.series import Series
from ibexgui.presentation.chart import Axis, Chart, Guide, Ink, Line, Points
from ibexgui.presentation.fans import animals_axis, fan, year_axis
from ibexgui.presentation.table import Column
from ibexgui.presentation.text import tr
from ibexgui.simulation.hindcast import Replay

HEADROOM = 2.0
"""Runs that explode are cut off at this many times the highest count."""


def replay_chart(
    key: str, title: str, run: Replay, series: Series, counted: Floats, ink: Ink = "accent"
) -> Chart:
    """`counted` is what the run should follow, in every year of the series."""
    split = int(run.years[0]) - 1
    years = np.arange(split, run.years[-1] + 1)
    start = counted[split - series.first_year]
    quantiles = {percent: np.insert(line, 0, start) for percent, line in run.quantiles.items()}
    wide, narrow, _ = fan(years, quantiles, ink)
    if run.parameters_only:
        wide = replace(wide, label=tr("9 runs in 10, parameter uncertainty only"))
    layers = (
        wide,
        narrow,
        Line(years, np.insert(run.reference, 0, start), tr("Reference run"), ink),
        Points(series.years, counted, tr("Counts")),
        Guide("x", split, tr("Split"), setting="regression.hindcast.split_year"),
    )
    y = bounded(animals_axis(), _highest(run), HEADROOM * np.nanmax(counted))
    return Chart(key, title, year_axis(), y, layers)


def on_one_scale(charts: Sequence[Chart], runs: Iterable[Replay], counted: Floats) -> list[Chart]:
    highest_count = float(np.nanmax(counted))
    highest = max(highest_count, *map(_highest, runs))
    y = replace(animals_axis(), high=min(1.03 * highest, HEADROOM * highest_count) or None)
    return [replace(chart, y=y) for chart in charts]


def _highest(run: Replay) -> float:
    return float(np.nanmax([run.quantiles[95], run.reference]))


def bounded(axis: Axis, highest: float, limit: float) -> Axis:
    return replace(axis, high=float(limit)) if highest > limit > 0 else axis


def score_columns() -> tuple[Column, ...]:
    return (
        Column(
            tr("Typical miss"),
            "count",
            tr("The root mean square error (RMSE) of the reference run, in animals."),
        ),
        Column(tr("Mean miss"), "+.0f", tr("Above zero, the reference run is too high.")),
        Column(tr("Counts in the band"), "percent", tr("A sound band holds about 90% of them.")),
    )


def scores(run: Replay) -> tuple[float | None, ...]:
    return run.rmse, run.bias, run.inside / run.scored if run.quantiles else None


def bands_caption(run: Replay, otherwise: str) -> str:
    if run.parameters_only:
        return tr(
            "These bands hold parameter uncertainty only, as in Mignatti and others (2012). "
            "They are too narrow to be a forecast."
        )
    return otherwise
