"""Tables of what the recommended model learned."""

import math
from collections.abc import Iterator

import numpy as np

from ibexgui.models.state_space.posterior import FEW_COUNTS, Interval, Posterior
from ibexgui.presentation.reading import Exhibit
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr

_PERCENT = 100


def _interval_columns(style: str) -> tuple[Column, ...]:
    tip = tr("There are nine chances in ten that the truth lies between the low and high values.")
    return (
        Column(tr("Most likely"), style),
        Column(tr("Low"), style, tip),
        Column(tr("High"), style, tip),
    )


def _row(name: str, interval: Interval, learned: bool, scale: float = 1) -> tuple[Cell, ...]:
    low, middle, high = (_rounded(scale * value) for value in interval)
    return (name, tr("the counts") if learned else tr("mostly defaults"), middle, low, high)


def _rounded(value: float) -> float:
    """To two digits below 100, and three from there on."""
    return float(f"{value:.3g}") if abs(value) >= 100 else round(float(f"{value:.2g}"), 2)


def _estimate_rows(fit: Posterior) -> Iterator[tuple[Cell, ...]]:
    p, growth, limit = fit.parameters, fit.learned("r"), fit.limit_seen
    counted = len(fit.series.count_years) >= FEW_COUNTS
    if fit.series.total[-1] > 0:
        yield _row(tr("Real animals in {year}", year=fit.series.last_year), fit.real_number, True)
    yield _row(tr("Carrying capacity K (counted animals)"), fit.capacity, limit)
    yield _row(tr("Growth at low density (% a year)"), fit.growth_at(0), growth, _PERCENT)
    yield _row(tr("The same as a logarithmic rate, r"), fit.growth_rate, growth)
    yield _row(tr("Gain at present (animals a year)"), fit.present_gain, growth or counted)
    yield _row(
        tr("Gain at half the capacity (animals a year)"), fit.highest_yield, growth and limit
    )
    if fit.uses_snow:
        name = tr("Cost of a {depth:count} cm winter (%)", depth=100 * fit.hard_winter_m)
        yield _row(name, fit.hard_winter_loss, fit.learned_of_snow, _PERCENT)
    yield _row(tr("Count error (%)"), fit.count_error, fit.learned("count_error"), _PERCENT)
    for name, parameter in (
        (tr("Luck of a single year (%)"), "yearly_noise"),
        (tr("Runs of good or bad years (%)"), "conditions_noise"),
        (tr("Share of a run that lasts into the next year (%)"), "persistence"),
        (tr("Yearly drift of the capacity (%)"), "drift"),
        (tr("Yearly chance of a turn for the worse (%)"), "turn_chance"),
        (tr("Growth that such a turn costs at first (%)"), "turn"),
    ):
        yield _row(name, fit.interval(getattr(p, parameter)), fit.learned(parameter), _PERCENT)
    crash = fit.interval(-np.expm1(-p.crash))
    yield _row(tr("Loss in a year of mass deaths (%)"), crash, fit.learned("crash"), _PERCENT)


def estimates(fit: Posterior) -> Exhibit:
    basis = tr("“Mostly defaults”: the counts barely narrowed what was assumed for the species.")
    table = Table(
        "estimates",
        tr("What the model learned"),
        (Column(tr("Quantity")), Column(tr("Rests on"), tip=basis), *_interval_columns(",.10g")),
        tuple(_estimate_rows(fit)),
    )
    caption = tr(
        "Count error, luck and runs are standard deviations. Yields are long-run averages, "
        "not quotas: the Cull plan page weighs the risk."
    )
    return Exhibit(tr("Estimates"), (table,), caption)


def by_year(fit: Posterior) -> Exhibit:
    series = fit.series
    low, middle, high = fit.true_numbers
    columns = [Column(tr("Year")), Column(tr("Counted"), "count"), *_interval_columns("count")]
    values = [series.years, series.total, middle, low, high]
    if series.share_seen < 1:
        columns.append(Column(tr("Real animals"), "count"))
        values.append(middle / series.share_seen)
    rows = tuple(
        tuple(None if math.isnan(value) else value for value in row)
        for row in zip(*(column.tolist() for column in values), strict=True)
    )
    table = Table("true_numbers_table", tr("Likely true numbers by year"), tuple(columns), rows)
    return Exhibit(tr("By year"), (table,), detail=True)
