"""The counts over time."""

from itertools import cycle

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony
from ibexgui.census.editing import seasons_of
from ibexgui.census.findings import findings
from ibexgui.census.series import Series, series_of
from ibexgui.census.trend import counts_of
from ibexgui.presentation.census.words import column_name, season_name
from ibexgui.presentation.chart import (
    Axis,
    Bars,
    Chart,
    Dash,
    Guide,
    Ink,
    Layer,
    Line,
    Points,
    Symbol,
)
from ibexgui.presentation.fans import animals_axis, counts, year_axis
from ibexgui.presentation.names import class_name
from ibexgui.presentation.text import tr

_SYMBOLS: tuple[Symbol, ...] = ("triangle", "diamond", "circle", "square", "ring", "cross")
_DASHES: tuple[Dash, ...] = ("dotted", "dash_dot", "solid", "dashed")
_ABOUT_THE_COUNT = (
    "growth_too_fast",
    "count_dips",
    "count_peaks",
    "count_steps",
    "first_count_high",
    "last_count_jumps",
    "last_count_falls",
    "class_stands_out",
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
    dead = {
        row.year: row.values["found_dead"]
        for row in (*colony.rows, *colony.analysed_rows)
        if row.values.get("found_dead")
    }
    layers += _points(dead, column_name("found_dead"), "series2", "diamond")
    layers += [Guide("x", year - 0.5, tr("New method")) for year in series.new_methods]
    to_check = {year: count for year, count in analysed.items() if year in doubted}
    layers += _points(to_check, tr("To check"), "warning", "square")
    layers += _points(excluded, tr("Excluded"), "muted", "cross")
    return Chart("counts", tr("Counts over time"), year_axis(), animals_axis(), tuple(layers))


def classes_chart(series: Series) -> Chart:
    layers = _by_class(series.scheme, series.years, series.classes)
    return Chart("classes", tr("Classes over time"), year_axis(), animals_axis(), layers)


def shares_chart(series: Series) -> Chart:
    """For samples, which may lack a total."""
    years = np.arange(min(series.samples), max(series.samples) + 1)
    unknown = (np.nan,) * len(series.scheme.classes)
    classified = np.array([series.samples.get(year, unknown) for year in years.tolist()]).T
    layers = _by_class(series.scheme, years, classified / classified.sum(axis=0))
    axis = Axis(tr("Share of the animals classified"), "percent", low=0)
    return Chart("classes", tr("Classes over time"), year_axis(), axis, layers)


def _by_class(scheme: Scheme, years: Ints, classes: Floats) -> tuple[Layer, ...]:
    layers: list[Layer] = []
    for name, values, symbol, dash in zip(scheme.classes, classes, _SYMBOLS, cycle(_DASHES)):
        label = class_name(name)
        layers.append(Line(years, values, label, name, dash, thin=True))
        layers.append(Points(years, values, label, name, symbol))
    return tuple(layers)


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
