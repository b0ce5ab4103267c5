"""What follows from the plan that is shown."""

from ibexgui.analysis.plan import Planning
from ibexgui.census.series import Series
from ibexgui.presentation.chart import Chart, Guide, Line
from ibexgui.presentation.fans import animals_axis, counts, fan, year_axis
from ibexgui.presentation.names import class_name
from ibexgui.presentation.plan.options import option_name
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr
from ibexgui.simulation.planner.criteria import MALE_CLASSES
from ibexgui.simulation.planner.proposal import NO_CULL

PAST_YEARS = 15


def course_chart(planning: Planning, series: Series) -> Chart:
    trial, goal = planning.trial, planning.proposal.goal
    projection, unculled = trial.projection, planning.options[NO_CULL].projection
    left_alone = Line(unculled.years, unculled.total[50], option_name(NO_CULL), "muted", "dash_dot")
    return Chart(
        "plan_course",
        tr("The colony under this plan, and under its rule afterwards"),
        year_axis(),
        animals_axis(),
        (
            *fan(projection.years, projection.total),
            left_alone,
            counts(series.between(series.last_year - PAST_YEARS, None)),
            Guide("x", trial.plan.years.stop, tr("End of the plan"), "muted", "dotted"),
            Guide("y", goal.target, tr("Target"), "muted", "solid", setting="plan.target"),
            Guide("y", goal.floor, tr("Floor"), setting="plan.floor"),
        ),
    )


def structure_table(planning: Planning) -> Table:
    end = planning.trial.plan.years.stop
    names = [tr("Females, of all but kids")]
    names += [tr("{name}, of the males", name=class_name(name)) for name in MALE_CLASSES]
    shares = (
        planning.trial.structure,
        planning.options[NO_CULL].structure,
        planning.outlook.natural,
    )
    return Table(
        "plan_structure",
        tr("Sexes and ages"),
        (
            Column(tr("Share")),
            Column(tr("{year}, this plan", year=end), "percent"),
            Column(tr("{year}, no cull", year=end), "percent"),
            Column(tr("Natural"), "percent", tr("After many years with no cull.")),
        ),
        tuple(zip(names, *(share.tolist() for share in shares), strict=True)),
    )
