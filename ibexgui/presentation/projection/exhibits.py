"""The charts and tables of one projection."""

from dataclasses import replace

import numpy as np

from ibexgui.census.series import Series
from ibexgui.presentation.chart import Axis, Chart, Guide, Layer, Line, Points
from ibexgui.presentation.fans import animals_axis, counts, fan, year_axis
from ibexgui.presentation.names import class_name
from ibexgui.presentation.numbers import written
from ibexgui.presentation.reading import Exhibit
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr
from ibexgui.simulation.projection import PERCENTS, Projection


def floor_guide(projection: Projection) -> Guide:
    return Guide("y", projection.floor, tr("Floor ({floor:count})", floor=projection.floor))


def risk_axis(highest: float) -> Axis:
    # A fixed least height keeps a risk of 1 in 1,000 from filling the chart.
    return Axis(tr("Chance so far"), "percent", low=0, high=min(max(0.1, 1.15 * highest), 1))


def _limits(projection: Projection) -> tuple[Layer, ...]:
    if (ceiling := projection.ceiling) is None:
        return (floor_guide(projection),)
    name = tr("Ceiling ({ceiling:count})", ceiling=ceiling)
    return floor_guide(projection), Guide("y", ceiling, name, "muted", "dotted")


def fan_exhibit(
    series: Series, projection: Projection, going_on: Projection | None = None
) -> Exhibit:
    title = tr("The colony until {year}", year=projection.years[-1])
    layers = fan(projection.years, projection.total)
    if going_on:
        name = tr("If the recent cull went on")
        layers += (Line(going_on.years, going_on.total[50], name, "data", "dash_dot"),)
    layers += (counts(series), *_limits(projection))
    return Exhibit(
        tr("Chart"),
        (Chart("projection", title, year_axis(), animals_axis(), layers),),
        tr("Each run is one possible future. The wider the band, the less can be known."),
    )


def classes_exhibit(series: Series, projection: Projection) -> Exhibit:
    counted = dict(zip(series.scheme.classes, series.classes, strict=True))
    charts = []
    for name, quantiles in projection.classes.items():
        # Six small charts have room for a short legend only.
        wide, narrow, middle = fan(projection.years, quantiles, name)
        layers: tuple[Layer, ...] = (
            replace(wide, label=written(0.9, "percent")),
            replace(narrow, label=written(0.5, "percent")),
            replace(middle, label=""),
        )
        if name in counted:
            layers += (Points(series.years, counted[name], tr("Counts")),)
        axis = Axis(tr("Animals"), "whole", low=0)
        charts.append(Chart(f"projection_{name}", class_name(name), year_axis(), axis, layers))
    caption = tr(
        "The line is the most likely number; the inner band holds half of the runs and the outer "
        "one nine in ten. Dots are counts."
    )
    if not counted:
        caption = tr(
            "No classes were counted, so these follow from the species' usual rates. The inner "
            "band holds half of the runs and the outer one nine in ten."
        )
    return Exhibit(tr("By class"), tuple(charts), caption)


def risk_exhibit(projection: Projection) -> Exhibit:
    years, highest = projection.years, max(projection.risk[-1], projection.over_ceiling[-1])
    below = tr("Below {floor:count}", floor=projection.floor)
    layers: tuple[Layer, ...] = (Line(years, projection.risk, below, "warning"),)
    if projection.ceiling is not None:
        above = tr("Above {ceiling:count}", ceiling=projection.ceiling)
        layers += (Line(years, projection.over_ceiling, above, "accent", "dashed"),)
    caption = tr(
        "The share of runs that have crossed the limit at least once by each year. Other random "
        "numbers would move the last risk by up to about {error:percent1}. On average, a run's "
        "lowest number is {lowest:about}.",
        error=max(2 * projection.risk_error[-1], 0.001),
        lowest=projection.expected_lowest,
    )
    chart = Chart("risk", tr("Risk over the years"), year_axis(), risk_axis(highest), layers)
    return Exhibit(tr("Risk"), (chart,), caption)


def single_runs_exhibit(projection: Projection) -> Exhibit:
    years = projection.years
    runs = (Line(years, run, tr("One run"), "muted", thin=True) for run in projection.single_runs)
    layers = (*runs, Line(years, projection.total[50], tr("Most likely")), *_limits(projection))
    chart = Chart("single_runs", tr("A few possible futures"), year_axis(), animals_axis(), layers)
    caption = tr(
        "The real colony will rise and fall like a single run, not follow the smooth line."
    )
    return Exhibit(tr("Single runs"), (chart,), caption, detail=True)


def table_exhibit(projection: Projection) -> Exhibit:
    names = {
        5: tr("Very low (5%)"),
        25: tr("Low (25%)"),
        50: tr("Most likely"),
        75: tr("High (75%)"),
        95: tr("Very high (95%)"),
    }
    shown = [(Column(tr("Year")), projection.years.astype(float))]
    shown += [(Column(names[p], "count"), projection.total[p].round()) for p in PERCENTS]
    shown += [
        (Column(class_name(name), "count"), quantiles[50].round())
        for name, quantiles in projection.classes.items()
    ]
    below = tr("Risk below {floor:count}", floor=projection.floor)
    shown.append((Column(below, "percent1"), projection.risk))
    if projection.ceiling is not None:
        above = tr("Chance above {ceiling:count}", ceiling=projection.ceiling)
        shown.append((Column(above, "percent1"), projection.over_ceiling))
    if projection.culled.any():
        culled = Column(tr("Culled"), "count", tr("Animals shot after that count, on average"))
        shown.append((culled, np.append(projection.culled.round(), np.nan)))
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        tuple(None if np.isnan(value) else float(value) for value in row)
        for row in zip(*(values for _, values in shown), strict=True)
    )
    table = Table("projection_table", tr("Projection by year"), tuple(c for c, _ in shown), rows)
    caption = tr(
        "In counted animals. One run in twenty is below “very low”, and one above “very high”."
    )
    return Exhibit(tr("Table"), (table,), caption)
