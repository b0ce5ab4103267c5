"""The plans on offer, side by side on the three criteria."""

from collections.abc import Callable

from ibexgui.analysis.plan import Planning
from ibexgui.presentation.chart import Axis, Chart, Dash, Guide, Ink, Layer, Line, Points, Symbol
from ibexgui.presentation.fans import animals_axis, year_axis
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import mark, tr
from ibexgui.simulation.planner.criteria import Criteria
from ibexgui.simulation.planner.goal import RISK_YEARS
from ibexgui.simulation.planner.proposal import NO_CULL
from ibexgui.simulation.planner.trial import Trial

_OPTIONS: dict[str, tuple[str, Ink, Dash, Symbol | None]] = {
    "recommended": (mark("Recommended plan"), "accent", "solid", None),
    "lighter": (mark("Lighter cull"), "series1", "dashed", "triangle"),
    "heavier": (mark("Heavier cull"), "series2", "dotted", "square"),
    "cautious": (mark("More cautious"), "series3", "dash_dot", "diamond"),
    "unlimited": (mark("Held at the target"), "series4", "dashed", "cross"),
    "no_cull": (mark("No cull"), "muted", "dash_dot", None),
    "recent": (mark("Recent share of the count"), "muted", "dotted", None),
    "edited": (mark("Your own plan"), "data", "solid", "ring"),
}
_SYMBOLS_ON_A_LINE = 5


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
        Column(tr("Taken a year"), "count", tr("On average.")),
        Column(
            tr("Swing"), "count", tr("How much the cull changes from year to year, on average.")
        ),
    )


def criteria_cells(criteria: Criteria) -> tuple[Cell, ...]:
    return (criteria.risk, criteria.excess, criteria.structure, criteria.taken, criteria.swing)


def long_table(planning: Planning) -> Table:
    title = tr("The plans compared over {years} years", years=RISK_YEARS)
    why = tr("All hunts together, on average: those of the plan, then adjusted quotas.")
    taken = Column(tr("Taken in {years} years", years=RISK_YEARS), "about", why)
    return _table(
        planning, "options", title, lambda t: t.long, taken, lambda t: RISK_YEARS * t.long.taken
    )


def own_table(planning: Planning) -> Table:
    title = tr("The plans compared over their own years")
    taken = Column(tr("Quotas in all"), "count")
    return _table(
        planning, "options_own_years", title, lambda t: t.own, taken, lambda t: t.plan.total
    )


def _table(
    planning: Planning,
    key: str,
    title: str,
    span: Callable[[Trial], Criteria],
    taken: Column,
    animals: Callable[[Trial], float],
) -> Table:
    """The only yearly cull in it is the quota: an average would pass for another quota."""
    options = planning.options
    end = Column(
        tr("Count in {year}", year=planning.trial.plan.years.stop),
        "about",
        tr("The most likely count after the last quota."),
    )
    kept = Column(tr("Limits"), tip=tr("Whether the plan keeps every limit and meets the target."))
    added = Column(tr("Added risk"), "percent", tr("The risk, less that of no cull."))
    risk, excess, structure, _, swing = criteria_columns()
    quota = Column(tr("Quota {year}", year=planning.trial.plan.first_year), "count")
    rows = (
        (
            option_name(name),
            _verdict(planning, trial),
            trial.plan.table[0].total,
            trial.ending(50),
            *_risk_cells(planning, span(trial).risk, span(options[NO_CULL]).risk),
            span(trial).excess,
            span(trial).structure,
            animals(trial),
            span(trial).swing,
        )
        for name, trial in options.items()
    )
    return Table(
        key,
        title,
        (Column(tr("Plan")), kept, quota, end, risk, added, excess, structure, taken, swing),
        tuple(rows),
        marked=frozenset({list(options).index(planning.chosen)}),
        setting="plan.chosen",
        choices=tuple(options),
    )


def _risk_cells(planning: Planning, risk: float, unculled: float) -> tuple[Cell, Cell]:
    return (None, None) if planning.has_tiny_floor else (risk, max(risk - unculled, 0.0))


def _verdict(planning: Planning, trial: Trial) -> str:
    if planning.proposal.breaks_a_limit(trial):
        return tr("Broken", "limits")
    return tr("Kept", "limits") if trial.reaches_target else tr("Off target")


def options_chart(planning: Planning) -> Chart:
    lines: list[Layer] = []
    for key, trial in planning.options.items():
        _, ink, dash, symbol = _OPTIONS[key]
        years, median = trial.projection.years, trial.projection.total[50]
        lines.append(Line(years, median, option_name(key), ink, dash))
        if symbol:
            step = len(years) // _SYMBOLS_ON_A_LINE
            lines.append(
                Points(years[step::step], median[step::step], option_name(key), ink, symbol)
            )
    target = Guide("y", planning.proposal.goal.target, tr("Target"), "muted")
    return Chart(
        "options_over_time",
        tr("The most likely course under each plan"),
        year_axis(),
        Axis(animals_axis().label, "whole"),
        (target, *lines),
    )
