"""The counts over time."""

from itertools import cycle

import numpy as np

from ibexgui.census.colony import Colony
from ibexgui.census.editing import seasons_of
from ibexgui.census.findings import findings
from ibexgui.census.series import Series, series_of
from ibexgui.census.trend import counts_of
from ibexgui.presentation.census.words import season_name
from ibexgui.presentation.chart import Bars, Chart, Dash, Ink, Layer, Line, Points, Symbol
from ibexgui.presentation.fans import animals_axis, counts, year_axis
from ibexgui.presentation.names import class_name
from ibexgui.presentation.text import tr

_SYMBOLS: tuple[Symbol, ...] = ("triangle", "diamond", "circle", "square", "ring", "cross")
_DASHES: tuple[Dash, ...] = ("dotted", "dash_dot", "solid", "dashed")
_ABOUT_THE_COUNT = (
    "growth_too_fast",
    "count_dips",
    "count_peaks",
    "last_count_falls",
    "classes_do_not_add_up",
    "cull_above_count",
)


def totals_chart(colony: Colony) -> Chart:
    series = series_of(colony)
    analysed = counts_of(colony, colony.season)
    doubted = {found.values["year"] for found in findings(colony) if found.code in _ABOUT_THE_COUNT}
    excluded = {
        row.year: total
        for row in colony.analysed_rows
        if row.excluded and (total := row.total(colony.scheme)) is not None
    }
    layers: list[Layer] = [*_moves(series), Line(series.years, series.total, ink="data", thin=True)]
    others = [season for season in seasons_of(colony) if season != colony.season]
    for season, symbol in zip(others, cycle(_SYMBOLS)):
        layers += _points(counts_of(colony, season), season_name(season), "muted", symbol)
    layers.append(counts(series))
    to_check = {year: count for year, count in analysed.items() if year in doubted}
    layers += _points(to_check, tr("To check"), "warning", "square")
    layers += _points(excluded, tr("Excluded"), "muted", "cross")
    return Chart("counts", tr("Counts over time"), year_axis(), animals_axis(), tuple(layers))


def classes_chart(series: Series) -> Chart:
    layers: list[Layer] = []
    styles = zip(series.scheme.classes, series.classes, _SYMBOLS, cycle(_DASHES))
    for name, counted, symbol, dash in styles:
        label = class_name(name)
        layers.append(Line(series.years, counted, label, name, dash, thin=True))
        layers.append(Points(series.years, counted, label, name, symbol))
    return Chart("classes", tr("Classes over time"), year_axis(), animals_axis(), tuple(layers))


def _points(by_year: dict[int, float], label: str, ink: Ink, symbol: Symbol) -> list[Layer]:
    return [Points(list(by_year), list(by_year.values()), label, ink, symbol)] if by_year else []


def _moves(series: Series) -> list[Layer]:
    """Releases stand on top of the same year's cull."""
    culled, released = (
        np.array([sum(moves.get(year, {}).values()) for year in series.years.tolist()], dtype=float)
        for moves in (series.culls, series.releases)
    )
    bars: list[Layer] = []
    if culled.any():
        bars.append(Bars(series.years, culled, tr("Culled"), "muted"))
    if released.any():
        bars.append(Bars(series.years, released, tr("Released"), base=culled, hatched=True))
    return bars
