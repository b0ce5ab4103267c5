"""The region's total, and a small chart of each colony."""

from collections.abc import Sequence

from ibexgui.analysis.region.results import Total
from ibexgui.presentation.chart import Chart, Guide, Layer, Points
from ibexgui.presentation.fans import animals_axis, fan, year_axis
from ibexgui.presentation.plan.outcome import PAST_YEARS
from ibexgui.presentation.region.standing import Standing
from ibexgui.presentation.text import tr

_YEARS_AHEAD = 4


def total_chart(total: Total, standings: Sequence[Standing]) -> Chart:
    """Past totals are drawn for the years in which every colony was counted."""
    members = [one for one in standings if one.case.colony.name in total.colonies]
    last = int(total.years[0])
    years = [y for y in range(last - PAST_YEARS, last + 1) if all(y in m.counts for m in members)]
    sums = [sum(one.counts[year] for one in members) for year in years]
    counted = [Points(years, sums, tr("Counts"))] * bool(years)
    layers = (*fan(total.years, total.quantiles), *counted)
    return Chart("region_total", tr("All colonies together"), year_axis(), animals_axis(), layers)


def small_chart(standing: Standing) -> Chart:
    first = (standing.last_year or 0) - PAST_YEARS
    counts = {year: count for year, count in standing.counts.items() if year >= first}
    layers: list[Layer] = []
    if standing.result and (projection := standing.result.projection):
        end = max(standing.result.quotas, default=int(projection.years[0]) + _YEARS_AHEAD - 1) + 1
        shown = projection.years <= end
        layers += fan(projection.years[shown], {p: q[shown] for p, q in projection.total.items()})
    if target := standing.case.settings.plan.target:
        layers.append(Guide("y", target, tr("Target")))
    layers.append(Points(list(counts), list(counts.values()), tr("Counts")))
    return Chart("region_colony", standing.name, year_axis(), animals_axis(), tuple(layers))
