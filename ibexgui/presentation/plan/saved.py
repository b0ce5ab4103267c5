"""A saved plan, against the counts made since."""

from dataclasses import replace

import numpy as np

from ibexgui.census.series import Series
from ibexgui.presentation.chart import Chart, Guide
from ibexgui.presentation.fans import animals_axis, counts, fan, year_axis
from ibexgui.presentation.plan.outcome import PAST_YEARS
from ibexgui.presentation.plan.quotas import quota_table, rule_caption
from ibexgui.presentation.reading import Exhibit
from ibexgui.presentation.signals import signal_name
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import mark, tr
from ibexgui.simulation.projection import by_percent
from ibexgui.study.plan_keeping import Check, checks
from ibexgui.study.settings.plan import Overruling, SavedPlan

_VERDICTS = (
    mark(
        "The {year} count of {count:count} is below the band of “{name}” ({low:count} to "
        "{high:count}). Replace that plan with this updated one."
    ),
    mark(
        "The {year} count of {count:count} is inside the band of “{name}” ({low:count} to "
        "{high:count}), whose quota, adjusted to it, is {quota:count}. The plan shown here is "
        "updated with that count."
    ),
    mark(
        "The {year} count of {count:count} is above the band of “{name}” ({low:count} to "
        "{high:count}). Replace that plan with this updated one."
    ),
)


def _side(check: Check) -> int:
    return 1 if check.inside else 0 if check.count < check.low else 2


def verdict(saved: SavedPlan, check: Check) -> str:
    if check.hold:
        return tr(
            "The {year} count of {count:count} raises the signal “{signal}”, so “{name}” is "
            "suspended: take no animals under it.",
            year=check.year,
            count=check.count,
            signal=signal_name(check.hold.code),
            name=saved.name,
        )
    return tr(_VERDICTS[_side(check)], name=saved.name, **vars(check))


def saved_exhibits(
    saved: SavedPlan, series: Series, despite: tuple[Overruling, ...] = ()
) -> list[Exhibit]:
    found = checks(saved, series, despite)
    quotas = replace(
        quota_table(saved.kept.plan),
        key="saved_quotas",
        title=tr("Animals to take under “{name}”", name=saved.name),
    )
    chart = _chart(saved, series)
    if not found:
        caption = tr("Each new count will be compared with this plan.")
        return [Exhibit(tr("Saved plan"), (quotas, chart), caption, stacked=True)]
    caption = tr("When the plan was saved, nine counts in ten were expected inside the band.")
    return [
        Exhibit(tr("Saved plan"), (quotas,), rule_caption(saved.kept.plan)),
        Exhibit(tr("New counts"), (_checks_table(found), chart), caption, stacked=True),
    ]


def _chart(saved: SavedPlan, series: Series) -> Chart:
    last = max(saved.kept.plan.years.stop, series.last_year)
    years = [year for year in sorted(saved.expected) if year <= last] or [min(saved.expected)]
    band = by_percent(np.array(saved.expected[year], dtype=float) for year in years)
    return Chart(
        "saved_plan",
        tr("The counts, and those expected under “{name}”", name=saved.name),
        year_axis(),
        animals_axis(),
        (
            *fan(years, band),
            counts(series.between(series.last_year - PAST_YEARS, None)),
            Guide("y", saved.kept.target, tr("Target"), "data"),
        ),
    )


def _checks_table(found: list[Check]) -> Table:
    sides = (tr("Below the band"), tr("Inside the band"), tr("Above the band"))

    def result(check: Check) -> str:
        return signal_name(check.hold.code) if check.hold else sides[_side(check)]

    return Table(
        "saved_plan_counts",
        tr("Counts since the plan was saved"),
        (
            Column(tr("Result")),
            Column(tr("Year")),
            Column(tr("Animals counted"), "count"),
            Column(tr("Band from"), "count"),
            Column(tr("Band to"), "count"),
            Column(tr("Quota"), "count", tr("The plan’s quota, adjusted to that count.")),
            Column(tr("Culled"), "count"),
        ),
        tuple((result(c), c.year, c.count, c.low, c.high, c.quota, c.culled) for c in found),
    )
