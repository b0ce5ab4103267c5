"""The layers and axes that charts of numbers over time share."""

from ibexgui.census.series import Series
from ibexgui.presentation.chart import Axis, Band, Ink, Layer, Line, Points, Values
from ibexgui.presentation.text import tr
from ibexgui.simulation.projection import Quantiles


def year_axis() -> Axis:
    return Axis(tr("Year"), "year")


def animals_axis() -> Axis:
    return Axis(tr("Animals counted"), "whole", low=0)


def counts(series: Series) -> Points:
    return Points(series.years, series.total, tr("Counts"))


def fan(years: Values, quantiles: Quantiles, ink: Ink = "accent") -> tuple[Layer, ...]:
    return (
        Band(years, quantiles[5], quantiles[95], tr("9 runs in 10"), ink, opacity=0.16),
        Band(years, quantiles[25], quantiles[75], tr("Half of the runs"), ink, opacity=0.3),
        Line(years, quantiles[50], tr("Most likely"), ink),
    )
