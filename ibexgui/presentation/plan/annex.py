"""What art. 4a of the Swiss hunting ordinance asks a canton's request to state."""

import math
from dataclasses import replace

from ibexgui.analysis import plan as analysis
from ibexgui.census.classes import Scheme
from ibexgui.census.series import Series
from ibexgui.presentation.names import class_name, colony_name
from ibexgui.presentation.plan.quotas import quota_table
from ibexgui.presentation.plan.reading import limit_cautions
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import mark, tr
from ibexgui.simulation.planner.plan import females_among
from ibexgui.simulation.planner.proposal import NO_CULL
from ibexgui.study.settings.plan import Measure
from ibexgui.study.study import Case

_PAST_YEARS = 3
MEASURES = {
    Measure.CULL: mark("Shooting"),
    Measure.CAPTURE: mark("Capture and relocation"),
    Measure.BOTH: mark("Shooting and capture"),
}


def annex_title() -> str:
    return tr("Annex: request under art. 4a of the Swiss hunting ordinance")


def has_annex(case: Case) -> bool:
    return case.settings.plan.target is not None and analysis.rules_name(case) == analysis.SWISS


def read_annex(case: Case) -> Reading:
    planning, asked = analysis.planning(case), case.settings.plan
    plan, subject = planning.trial.plan, colony_name(case.colony)
    sentences = [
        tr("Kind of measure: {measure}", measure=tr(MEASURES[asked.measure])),
        tr("Reason: {reason}", reason=asked.reason.strip() or "…"),
    ]
    if plan.total:
        females = sum(females_among(quota.animals) for quota in plan.table)
        sentences.append(
            tr(
                "Females make up {share:percent} of the animals to be taken. The gap to the "
                "natural structure averages {gap:percent} over the plan, against "
                "{unculled:percent} with no cull.",
                share=females / plan.total,
                gap=planning.trial.own.structure,
                unculled=planning.options[NO_CULL].own.structure,
            )
        )
    sentences.append(tr("This annex is an aid, not an official form."))
    census = _last_counts(case.series)
    cautions = limit_cautions(planning)
    if any(None in row for row in census.rows):
        cautions.append(
            tr("The request needs the last three years in all six classes: some are missing.")
        )
    if not asked.reason.strip():
        cautions.append(tr("The request needs a reason. Write one on the Cull plan page."))
    headline = tr(
        "{colony}: target population of {target:count} counted animals, {first}–{last}.",
        colony=subject,
        target=asked.target,
        first=plan.first_year,
        last=plan.years[-1],
    )
    tables = {tr("Counts"): census, tr("Quotas"): replace(quota_table(plan), key="annex_quotas")}
    exhibits = (Exhibit(label, (replace(t, subject=subject),)) for label, t in tables.items())
    return Reading(headline, tuple(sentences), tuple(cautions), tuple(exhibits))


def _last_counts(series: Series) -> Table:
    names = list(Scheme.SIX.classes)
    rows: list[tuple[Cell, ...]] = []
    for year in range(series.last_year - _PAST_YEARS + 1, series.last_year + 1):
        counted = [math.nan] * (len(names) + 1)
        if (index := year - series.first_year) >= 0:
            counted[-1] = series.total[index]
            if series.scheme is Scheme.SIX:
                counted[:-1] = series.classes[:, index]
        rows.append((year, *(None if math.isnan(n) else round(n) for n in counted)))
    return Table(
        "annex_counts",
        tr("Animals counted in the last three years"),
        (Column(tr("Year")), *(Column(class_name(name), "count") for name in (*names, "total"))),
        tuple(rows),
    )
