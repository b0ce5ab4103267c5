"""The carrying capacity by the Sim-Ibex method, with the recommended model's beside it."""

from collections.abc import Iterator

import numpy as np

from ibexgui import progress
from ibexgui.analysis.capacity import Capacity, capacity, cautions_beside, recommended_capacity
from ibexgui.analysis.recommended import posterior
from ibexgui.census.series import Series
from ibexgui.models.state_space.posterior import Posterior
from ibexgui.presentation import fans
from ibexgui.presentation.chart import Axis, Band, Chart, Guide, Layer, Line, Points
from ibexgui.presentation.problems import explain
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr
from ibexgui.study.study import Case


def read(case: Case) -> Reading:
    found = capacity(case.series, case.settings)
    with progress.portion(0, 0.9):
        fit = posterior(case.series, case.settings.seed)
    return Reading(
        _headline(found),
        tuple(_sentences(case, found, fit)),
        tuple(map(explain, cautions_beside(found, fit))),
        (
            _counts(case.series, found, fit),
            _production(found, fit),
            Exhibit(
                tr("Estimates"),
                (estimates_table(found, fit),),
                tr(
                    "Sim-Ibex takes the growth in an empty range as known, so its interval is "
                    "narrower than the counts justify. The recommended model estimates that "
                    "growth too, and allows for count error."
                ),
            ),
        ),
    )


def _headline(found: Capacity) -> str:
    if found.given:
        return tr("You have set the carrying capacity at {k:count} counted animals.", k=found.given)
    if not found.estimate:
        return tr("No limit shows yet, so the Sim-Ibex method gives no carrying capacity.")
    if not found.credible:
        return tr("The Sim-Ibex method gives no credible carrying capacity for this colony.")
    if found.high is None:
        return tr(
            "By the Sim-Ibex method the range can hold about {k:about} counted animals, but the "
            "counts cannot rule out far more.",
            k=found.estimate,
        )
    return tr(
        "By the Sim-Ibex method the range can hold about {k:about} counted animals "
        "({low:about} to {high:about}).",
        k=found.estimate,
        low=found.low,
        high=found.high,
    )


def _sentences(case: Case, found: Capacity, fit: Posterior) -> Iterator[str]:
    if found.given and found.estimate:
        yield tr("The Sim-Ibex method gives about {k:about}.", k=found.estimate)
    if fit.limit_seen:
        yield tr(
            "The recommended model gives about {middle:about} ({low:about} to {high:about}).",
            **fit.capacity._asdict(),
        )
    else:
        yield tr("The recommended model sees no limit yet.")
    if case.settings.life_cycle.fixed_r:
        yield tr(
            "Age-and-sex projections use the fixed r and the capacity above; cull plans use the "
            "recommended model’s estimate."
        )
    elif found.given:
        yield tr("Your number is used only by the age-and-sex model, with the paper’s fixed r.")
    else:
        yield tr("Age-and-sex projections and cull plans follow the recommended model.")


def _counts(series: Series, found: Capacity, fit: Posterior) -> Exhibit:
    layers: list[Layer] = []
    ends = [series.first_year, series.last_year]
    if found.low and found.high and not found.given:
        layers.append(Band(ends, [found.low] * 2, [found.high] * 2, tr("95% interval of K")))
    if found.used and found.curve is not None:
        layers.append(Line(ends, [found.used] * 2, tr("Carrying capacity K"), dash="dashed"))
        layers.append(Line(series.years, found.curve, tr("Logistic curve")))
    if fit.limit_seen:
        label = tr("K of the recommended model")
        layers.append(Line(ends, [fit.capacity.middle] * 2, label, "series1", "dotted"))
    chart = Chart(
        "capacity-counts",
        tr("The counts and the carrying capacity"),
        fans.year_axis(),
        fans.animals_axis(),
        (*layers, fans.counts(series)),
    )
    return Exhibit(tr("Counts"), (chart,), _curve_caption(found))


def _curve_caption(found: Capacity) -> str:
    if found.curve is None:
        return tr("Without a carrying capacity there is no logistic curve to draw.")
    start = tr("The curve starts from the first count and loses the recorded culls.")
    if found.explained is None:
        return start
    if found.explained <= 0:
        return f"{start} {tr('It follows the counts no better than their mean does.')}"
    explained = tr("It explains {share:percent} of their variance.", share=found.explained)
    return f"{start} {explained}"


def _production(found: Capacity, fit: Posterior) -> Exhibit:
    points = found.production
    centre = points.count.mean(), points.rate.mean()
    reach = 1.05 * max(points.count.max(), min(found.used or 0, 3 * points.count.max()))
    animals = np.linspace(0, reach, 30)
    slope = -found.r / found.used if found.used else (centre[1] - found.r) / centre[0]
    mean = tr("Mean of the points")
    layers = (
        Guide("y", 0, ink="muted", dash="solid"),
        Points(points.count, points.rate, tr("One year")),
        Line(animals, found.r + slope * animals, tr("Line from r = {r}", r=found.r)),
        Line(
            animals,
            [fit.growth_at(number).middle for number in animals],
            tr("Recommended model"),
            "series1",
            "dotted",
        ),
        Line([0, centre[0]], [centre[1]] * 2, mean, "kids", "dashed"),
        Points([centre[0]], [centre[1]], mean, "kids", "diamond"),
    )
    chart = Chart(
        "capacity-production",
        tr("Production against the size of the colony"),
        fans.animals_axis(),
        Axis(tr("Production in a year"), "percent"),
        layers,
    )
    caption = tr(
        "Production is a year’s growth with the culled animals added back. The Sim-Ibex method "
        "draws a line from r through the mean of the points: the carrying capacity is where it "
        "meets zero."
    )
    return Exhibit(tr("Production"), (chart,), caption)


def estimates_table(found: Capacity, fit: Posterior) -> Table:
    low, middle, high = recommended_capacity(fit)
    rows: list[tuple[Cell, ...]] = [
        ("Sim-Ibex", found.r, found.estimate, found.low, found.high, found.low and 0.95),
        (tr("Recommended"), fit.growth_at(0).middle, middle, low, high, high and 0.9),
    ]
    if found.given:
        rows.append((tr("Set by you"), found.r, found.given, None, None, None))
    columns = (
        Column(tr("Method")),
        Column(
            tr("Growth when empty"),
            "percent",
            tr("The share by which a colony grows in a year while it has ample room."),
        ),
        Column(tr("Carrying capacity"), "count", tr("In counted animals.")),
        Column(tr("Low"), "count"),
        Column(tr("High"), "count"),
        Column(tr("Interval covers"), "percent"),
    )
    return Table("capacity", tr("Estimates of the carrying capacity"), columns, tuple(rows))
