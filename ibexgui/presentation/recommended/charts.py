"""Charts of what the recommended model learned."""

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.state_space.posterior import Posterior
from ibexgui.presentation.chart import Axis, Band, Chart, Guide, Layer, Line, Points
from ibexgui.presentation.fans import animals_axis, counts, year_axis
from ibexgui.presentation.reading import Exhibit
from ibexgui.presentation.text import tr

_CURVE_POINTS = 25


def _estimate(x: Floats, points: Floats, label: str) -> tuple[Layer, ...]:
    low, middle, high = points
    return (Band(x, low, high, tr("9 chances in 10")), Line(x, middle, label))


def true_numbers(fit: Posterior) -> Exhibit:
    series = fit.series
    layers = [
        *_estimate(series.years.astype(float), fit.true_numbers, tr("Likely true number")),
        counts(series),
    ]
    if fit.limit_seen:
        layers.append(Guide("y", fit.capacity.middle, tr("Carrying capacity"), ink="muted"))
    title = tr("The likely numbers behind the counts")
    return Exhibit(
        tr("Likely numbers"),
        (Chart("true_numbers", title, year_axis(), animals_axis(), tuple(layers)),),
        tr(
            "The line is what a count without error would have found. Animals that every count "
            "misses are not in it: the share seen, on the Census page, allows for those."
        ),
    )


def crowding(fit: Posterior) -> Exhibit:
    series = fit.series
    entering, after = series.entering_winter[:-1], series.total[1:]
    paired = (entering > 0) & (after > 0)
    sizes = np.linspace(0, 1.15 * fit.cloud.evidence.highest_count, _CURVE_POINTS)
    curve = np.array([fit.growth_at(size) for size in sizes.tolist()]).T
    layers = [
        Guide("y", 0, ink="muted", dash="dotted"),
        *_estimate(sizes, curve, tr("In an average year")),
        Points(entering[paired], after[paired] / entering[paired] - 1, tr("From count to count")),
    ]
    if fit.limit_seen and fit.capacity.middle < sizes[-1]:
        layers.append(Guide("x", fit.capacity.middle, tr("Carrying capacity"), ink="muted"))
    chart = Chart(
        "crowding",
        tr("Growth against the size of the colony"),
        Axis(tr("Counted animals entering the winter"), "whole", low=0),
        Axis(tr("Growth in a year"), "percent"),
        tuple(layers),
    )
    caption = tr(
        "Growth slows as the range fills, and stops at the carrying capacity. The points also "
        "carry count error and each year’s luck, so they scatter more than the band."
    )
    return Exhibit(tr("Crowding"), (chart,), caption)


def snow(fit: Posterior) -> Exhibit:
    known = list(fit.series.winters_m.values())
    depths = np.linspace(min(known), max(known), _CURVE_POINTS)
    full = fit.cloud.evidence.highest_count

    def losses(size: float) -> Floats:
        return np.array([fit.winter_loss(depth, size) for depth in depths.tolist()]).T

    def label(size: float) -> str:
        return tr("With {animals:about} animals", animals=size)

    layers = (
        Guide("y", 0, ink="muted", dash="dotted"),
        *_estimate(100 * depths, losses(full), label(full)),
        Line(100 * depths, losses(full / 2)[1], label(full / 2), ink="data", dash="dashed"),
        Guide("x", 100 * fit.hard_winter_m, tr("One winter in ten"), ink="snow"),
    )
    chart = Chart(
        "winter_cost",
        tr("What a winter costs, against one of average depth"),
        Axis(tr("Mean snow depth (cm)")),
        Axis(tr("Share of the colony lost"), "percent"),
        layers,
    )
    caption = tr(
        "Below zero, a mild winter spares animals. The chance that snow matters here at all is "
        "{chance:chance}; before the counts were seen, it was taken as even.",
        chance=fit.snow_chance,
    )
    return Exhibit(tr("Snow"), (chart,), caption)
