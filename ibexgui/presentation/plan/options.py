"""The plans on offer, side by side on the three criteria."""

from collections.abc import Callable

from ibexgui.presentation.chart import Axis, Chart, Dash, Guide, Line
from ibexgui.presentation.fans import animals_axis, year_axis
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import mark, tr
from ibexgui.simulation.planner.criteria import Criteria
from ibexgui.simulation.planner.goal import RISK_YEARS
from ibexgui.simulation.planner.trial import Trial
from ibexgui.study.plan import Planning

_NAMES = {
    "recommended": mark("Recommended plan"),
    "lighter": mark("Lighter cull"),
    "heavier": mark("Heavier cull"),
    "cautious": mark("More cautious"),
    "unlimited": mark("Target at any cost"),
    "no_cull": mark("No cull"),
    "recent": mark("As in recent years"),
    "edited": mark("Your own plan"),
}
_DASHES: tuple[Dash, ...] = ("dashed", "dotted", "dash_dot")


def option_name(key: str) -> str:
    return tr(_NAMES[key])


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
            trial.ending(50),
            *criteria_cells(span(trial)),
            _verdict(planning, trial),
        )
        for name, trial in options.items()
    )
    return Table(
        key,
        title,
        (Column(tr("Plan")), end, *criteria_columns(), kept),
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
    others = [key for key in planning.options if key != planning.chosen]
    lines = []
    for index, key in enumerate([*others, planning.chosen]):
        projection = planning.options[key].projection
        line = (projection.years, projection.total[50], option_name(key))
        if key == planning.chosen:
            lines.append(Line(*line))
        else:
            dash = _DASHES[index % len(_DASHES)]
            lines.append(Line(*line, f"series{1 + index % 5}", dash, thin=index >= len(_DASHES)))
    target = Guide("y", planning.proposal.goal.target, tr("Target"), "muted", "solid")
    return Chart(
        "options_over_time",
        tr("The most likely course under each plan"),
        year_axis(),
        Axis(animals_axis().label, "whole"),
        (target, *lines),
    )
