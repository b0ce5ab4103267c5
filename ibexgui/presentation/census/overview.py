"""All the colonies of a study at a glance."""

from collections.abc import Sequence

from ibexgui.census.colony import Colony
from ibexgui.census.findings import findings
from ibexgui.census.series import series_of
from ibexgui.census.signals import census_signals
from ibexgui.census.trend import counts_of, recent_trend
from ibexgui.presentation.names import colony_name
from ibexgui.presentation.plan.signals import signal_name
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr
from ibexgui.progress import each


def overview(colonies: Sequence[Colony]) -> Table:
    columns = (
        Column(tr("Colony")),
        Column(tr("Trend"), tip=tr("Which way the counts have gone in the last ten years.")),
        Column(
            tr("Change a year"),
            "percent1",
            tr("The slope of a line through the logarithms of those counts."),
        ),
        Column(tr("Counts"), "count"),
        Column(tr("First year")),
        Column(tr("Last year")),
        Column(tr("Last count"), "count"),
        Column(tr("Signals"), tip=tr("What should give pause before a cull.")),
        Column(tr("To check"), "count", tr("The number of points that need a look.")),
    )
    rows = tuple(each(colonies, _row))
    return Table("colonies", tr("All colonies"), columns, rows, sortable=True)


def _row(colony: Colony) -> tuple[Cell, ...]:
    counts = counts_of(colony, colony.season)
    first_year, last_year = min(counts, default=None), max(counts, default=None)
    trend = recent_trend(colony)
    signals = census_signals(series_of(colony)) if counts else ()
    if trend is None:
        direction = None
    elif not trend.clear:
        direction = tr("No clear trend")
    else:
        direction = tr("Rising") if trend.yearly_change > 0 else tr("Falling")
    return (
        colony_name(colony),
        direction,
        trend.yearly_change if trend else None,
        len(counts),
        first_year,
        last_year,
        counts[last_year] if last_year else None,
        ", ".join(signal_name(signal.code) for signal in signals) or None,
        len(findings(colony)),
    )
