"""Past forecasts beside what was then counted."""

import math

import numpy as np

from ibexgui.census.series import Series
from ibexgui.presentation.chart import Chart, Layer, Line, Points
from ibexgui.presentation.fans import animals_axis, counts, year_axis
from ibexgui.presentation.reading import Exhibit
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr, trn
from ibexgui.simulation.backtest import Backtest, Forecast


def exhibits(series: Series, result: Backtest) -> tuple[Exhibit, ...]:
    parts = result.by_years_ahead()
    nearest_and_farthest = sorted({min(parts), max(parts)})
    return (
        *(_chart(series, ahead, parts[ahead]) for ahead in nearest_and_farthest),
        Exhibit(
            tr("Scores"),
            (scores_table(result),),
            tr(
                "“No change” repeats the last count, with a band as wide as the colony’s past "
                "changes suggest. Later culls were known to the model; later winters were not."
            ),
        ),
        Exhibit(tr("All forecasts"), (_forecasts_table(result),), detail=True),
    )


def _chart(series: Series, ahead: int, result: Backtest) -> Exhibit:
    years = [forecast.year for forecast in result.forecasts]
    low, _, middle, _, high = np.array([forecast.quantiles for forecast in result.forecasts]).T
    layers: list[Layer] = [
        Line(series.years, series.total, ink="muted", thin=True),
        Points(years, middle, tr("Forecast and its 90% band"), "accent", "ring", low, high),
        counts(series),
    ]
    below = [f for f in result.forecasts if f.fell_below]
    above = [f for f in result.forecasts if f.rose_above]
    if below:
        layers.append(Points(*_counted(below), tr("Below the band"), "warning", "diamond"))
    if above:
        layers.append(Points(*_counted(above), tr("Above the band"), "series2", "square"))
    chart = Chart(
        f"backtest_{ahead}",
        trn("Forecasts made {n} year before", "Forecasts made {n} years before", ahead),
        year_axis(),
        animals_axis(),
        tuple(layers),
    )
    return Exhibit(
        trn("{n} year ahead", "{n} years ahead", ahead),
        (chart,),
        tr("About one count in twenty should fall below its band, and one above."),
    )


def _counted(forecasts: list[Forecast]) -> tuple[list[int], list[float]]:
    return [f.year for f in forecasts], [f.observed for f in forecasts]


def scores_table(result: Backtest) -> Table:
    def row(label: str, part: Backtest) -> tuple[Cell, ...]:
        error = None if math.isnan(part.error) else part.error
        return (label, len(part.forecasts), error, part.coverage, part.below, part.above)

    rows = [row(str(ahead), part) for ahead, part in result.by_years_ahead().items()]
    columns = (
        Column(tr("Years ahead")),
        Column(tr("Forecasts"), "count"),
        Column(
            tr("Error (“no change” = 1)"),
            ".2f",
            tr(
                "The pinball loss of the 5, 25, 50, 75 and 95% points, on the log scale. It "
                "grows both with a miss and with a needlessly wide band. Lower is better."
            ),
        ),
        Column(tr("Inside the 90% band"), "percent"),
        Column(tr("Below it"), "percent"),
        Column(tr("Above it"), "percent"),
    )
    title = tr("How the past forecasts scored")
    all_rows = (*rows, row(tr("Together"), result))
    return Table("backtest_scores", title, columns, all_rows, marked=frozenset({len(rows)}))


def _forecasts_table(result: Backtest) -> Table:
    columns = (
        Column(tr("Made in")),
        Column(tr("Year")),
        Column(tr("Counted"), "count"),
        Column(tr("Most likely"), "count"),
        Column(tr("Low"), "count"),
        Column(tr("High"), "count"),
        Column(tr("No change"), "count"),
    )
    rows = tuple(
        (f.origin, f.year, f.observed, *f.quantiles[[2, 0, 4]].tolist(), float(f.no_change[2]))
        for f in result.forecasts
    )
    missed = frozenset(index for index, f in enumerate(result.forecasts) if not f.held)
    title = tr("Every past forecast; those that missed stand out")
    return Table("backtest_forecasts", title, columns, rows, marked=missed, sortable=True)
