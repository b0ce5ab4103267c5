"""Each year's rates against what the equations give for that year."""

from collections.abc import Iterator, Mapping

import numpy as np

from ibexgui.analysis.regression_detail import detail
from ibexgui.models.regression.candidates import Rate
from ibexgui.models.regression.effects import OneStep
from ibexgui.presentation.chart import Axis, Chart, Points
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.regression.names import candidate_name, rate_axis, rate_ink, rate_name
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr
from ibexgui.study.study import Case


def read(case: Case) -> Reading:
    found = detail(case)
    steps = {rate: found.one_step(rate) for rate in found.rankings}
    total = steps[Rate.TOTAL]
    caption = tr(
        "The bars hold 9 resamples in 10. They show parameter uncertainty only, so many years "
        "fall outside them."
    )
    exhibits = [Exhibit(tr("Total"), (_chart(total),), caption)]
    if by_class := tuple(_chart(step) for rate, step in steps.items() if rate is not Rate.TOTAL):
        exhibits.insert(
            int(case.settings.model != "classes"), Exhibit(tr("Classes"), by_class, caption)
        )
    columns = (
        Column(tr("Rate")),
        Column(tr("Equation")),
        Column(tr("Typical miss"), "percent1", tr("The root mean square of the relative errors.")),
        Column(tr("With a constant rate"), "percent1", tr("The miss without snow or crowding.")),
        Column(tr("Years within the bars"), "percent"),
    )
    rows = tuple(
        (
            rate_name(rate),
            candidate_name(found.fits[rate].candidate),
            step.miss,
            step.constant_miss,
            step.inside / step.seen.n,
        )
        for rate, step in steps.items()
    )
    table = Table("one-step", tr("One year ahead"), columns, rows)
    return Reading(
        tr(
            "One year ahead, the equation for the total misses the count by about "
            "{miss:percent}, against {constant:percent} for a constant rate.",
            miss=total.miss,
            constant=total.constant_miss,
        ),
        tuple(_sentences(steps)),
        exhibits=(*exhibits, Exhibit(tr("Scores"), (table,))),
    )


def _sentences(steps: Mapping[Rate, OneStep]) -> Iterator[str]:
    yield tr("Its largest miss follows the winter of {year}.", year=steps[Rate.TOTAL].worst_year)
    yield tr("It was fitted on these very years, so real forecasts will miss by more.")
    if misses := {rate: step.miss for rate, step in steps.items() if rate is not Rate.TOTAL}:
        worst = max(misses, key=misses.__getitem__)
        yield tr(
            "Of the class rates, “{rate}” is missed most, by about {miss:percent}.",
            rate=rate_name(worst),
            miss=misses[worst],
        )


def _chart(step: OneStep) -> Chart:
    rate, years = step.seen.rate, step.seen.years
    mean, low, high = np.exp([step.mean, step.low, step.high])
    layers = (
        Points(years, mean, tr("Equation"), rate_ink(rate), "ring", low, high),
        Points(years, np.exp(step.seen.log_rate), tr("Years counted")),
    )
    title = tr("{rate}, one year ahead", rate=rate_name(rate))
    return Chart(f"one-step-{rate}", title, Axis(tr("Winter"), "year"), rate_axis(rate), layers)
