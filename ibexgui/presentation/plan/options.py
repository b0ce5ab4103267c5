"""The plans on offer, side by side on the three criteria."""

from collections.abc import Callable

from ibexgui.presentation.chart import Axis, Chart, Dash, Guide, Ink, Line
from ibexgui.presentation.fans import animals_axis, year_axis
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import mark, tr
from ibexgui.simulation.planner.criteria import Criteria
from ibexgui.simulation.planner.goal import RISK_YEARS
from ibexgui.simulation.planner.trial import Trial
from ibexgui.study.plan import Planning

_OPTIONS: dict[str, tuple[str, Ink, Dash]] = {
    "recommended": (mark("Recommended plan"), "accent", "solid"),
    "lighter": (mark("Lighter cull"), "series1", "dashed"),
    "heavier": (mark("Heavier cull"), "series2", "dotted"),
    "cautious": (mark("More cautious"), "series3", "dash_dot"),
    "unlimited": (mark("Held at the target"), "series4", "dashed"),
    "no_cull": (mark("No cull"), "muted", "dash_dot"),
    "recent": (mark("As in recent years"), "muted", "dotted"),
    "edited": (mark("Your own plan"), "data", "solid"),
}


def option_name(key: str) -> str:
    return tr(_OPTIONS[key][0])


def criteria_columns() -> tuple[Column, ...]:
    return (
        Column(tr("Risk"), "chance", tr("The chance of falling below the floor.")),
        Column(
            tr("Above target"),
            "count",
            tr("The load on the habitat: counted animals above the target, on average."),
        ),
        Column(
            tr("Structure gap"),
            "percent1",
            tr(
                "How far the share of females and the ages of the males are from those of a "
                "colony left alone. Chance alone makes a small gap."
            ),
        ),
        Column(tr("Taken a year"), "count", tr("Real animals, on average.")),
        Column(
            tr("Swing"), "count", tr("How much the cull changes from year to year, on average.")
        ),
    )


def criteria_cells(criteria: Criteria) -> tuple[Cell, ...]:
    return (criteria.risk, criteria.excess, criteria.structure, criteria.taken, criteria.swing)


def long_table(planning: Planning) -> Table:
    title = tr("Over {years} years", years=RISK_YEARS)
    return _table(planning, "options", title, lambda trial: trial.long)


def own_table(planning: Planning) -> Table:
    title = tr("Over the years of the plan")
    return _table(planning, "options_own_years", title, lambda trial: trial.own)


def _table(planning: Planning, key: str, title: str, span: Callable[[Trial], Criteria]) -> Table:
    options = planning.options
    end = Column(
        tr("Count in {year}", year=planning.trial.plan.years.stop),
        "about",
        tr("The most likely count after the last quota."),
    )
    kept = Column(tr("Limits"), tip=tr("Whether the plan keeps every limit and meets the target."))
    rows = (
        (
            option_name(name),
            _verdict(planning, trial),
            trial.ending(50),
            *criteria_cells(span(trial)),
        )
        for name, trial in options.items()
    )
    return Table(
        key,
        title,
        (Column(tr("Plan")), kept, end, *criteria_columns()),
        tuple(rows),
        marked=frozenset({list(options).index(planning.chosen)}),
        setting="plan.chosen",
        choices=tuple(options),
    )


def _verdict(planning: Planning, trial: Trial) -> str:
    faults = len(planning.proposal.broken(trial))
    if not faults:
        return tr("Kept", "limits")
    return tr("Off target") if faults == 1 and not trial.reaches_target else tr("Broken", "limits")


def options_chart(planning: Planning) -> Chart:
    lines = []
    for key, trial in planning.options.items():
        _, ink, dash = _OPTIONS[key]
        years, median = trial.projection.years, trial.projection.total[50]
        lines.append(Line(years, median, option_name(key), ink, dash))
    target = Guide("y", planning.proposal.goal.target, tr("Target"), "muted")
    return Chart(
        "options_over_time",
        tr("The most likely course under each plan"),
        year_axis(),
        Axis(animals_axis().label, "whole"),
        (target, *lines),
    )
