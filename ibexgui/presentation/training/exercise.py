"""What the trainee is shown each year of the exercise: only what wardens could know."""

from collections.abc import Mapping

from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import series_of
from ibexgui.presentation.census.charts import classes_chart
from ibexgui.presentation.census.words import column_name
from ibexgui.presentation.chart import Axis, Bars, Chart, Guide, Layer, Line
from ibexgui.presentation.fans import animals_axis, counts, year_axis
from ibexgui.presentation.names import class_name
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr, trn
from ibexgui.simulation.planner.goal import Goal
from ibexgui.simulation.planner.plan import females_among
from ibexgui.training.exercise import (
    FIRST_YEAR,
    HARD_WINTER_CM,
    YEARS,
    Game,
    census_of,
    culled_in,
)


def read_turn(game: Game) -> Reading:
    colony, goal = census_of(game), game.valley.goal
    *_, before, count = colony.rows
    total = count.values["total"]
    headline = trn(
        "{year}: you counted {n:count} animal. How many will you take?",
        "{year}: you counted {n:count} animals. How many will you take?",
        total,
        year=game.year,
    )
    task = tr(
        "Your task: bring the colony to about {target:count} and hold it there, never let it fall "
        "below {floor:count}, and keep its sexes and ages natural.",
        target=goal.target,
        floor=goal.floor,
    )
    cautions = []
    if game.quotas and (lacking := sum(game.quotas[-1].values()) - _culled(before)):
        cautions.append(
            trn(
                "{n:count} animal of last year’s quota was not there to be taken.",
                "{n:count} animals of last year’s quota were not there to be taken.",
                lacking,
            )
        )
    if total < goal.floor:
        cautions.append(tr("The count is below the floor."))
    return Reading(
        headline,
        (_last_winter(before.values["snow_cm"]), *_kids(count), task),
        tuple(cautions),
        (
            Exhibit(
                tr("Counts"),
                (_counts_chart(colony, goal),),
                tr("A count is never exact. One high or low count may be luck; three are a trend."),
            ),
            Exhibit(tr("Classes"), (classes_chart(series_of(colony)),)),
            Exhibit(tr("Winters"), (winters_chart(colony),)),
            Exhibit(tr("Table"), (_census_table(colony),)),
        ),
    )


def quota_summary(game: Game, quotas: Mapping[str, int]) -> str:
    total, count = sum(quotas.values()), census_of(game).rows[-1].values["total"]
    if not total or not count:
        return ""
    return tr(
        "{share:percent1} of the count; {females:percent} of them females.",
        share=total / count,
        females=females_among(quotas) / total,
    )


def quota_caution(game: Game, quotas: Mapping[str, int]) -> str:
    """The trainee may break the planner's limits, but not unawares."""
    total, count = sum(quotas.values()), census_of(game).rows[-1].values["total"]
    goal = game.valley.goal
    if total > goal.max_share * count:
        return tr("The planner never takes more than {share:percent}.", share=goal.max_share)
    if females_among(quotas) < goal.rules.min_female_share * total:
        return tr("Swiss rules ask for at least half females.")
    return ""


def goal_guides(goal: Goal) -> tuple[Layer, ...]:
    return (
        Guide("y", goal.target, tr("Target"), "data", "dotted"),
        Guide("y", goal.floor, tr("Floor")),
    )


def winters_chart(colony: Colony) -> Chart:
    snow = colony.snow_cm
    return Chart(
        "exercise_winters",
        tr("Snow of the winter after each count"),
        year_axis(),
        Axis(column_name("snow_cm"), "whole", low=0),
        (
            Bars(list(snow), list(snow.values()), ink="snow"),
            Guide("y", HARD_WINTER_CM, tr("Hard winter")),
        ),
    )


def _culled(row: Row) -> float:
    return sum(culled_in(row).values())


def _kids(count: Row) -> list[str]:
    if not (females := count.values["females"]):
        return []
    kids = 100 * count.values["kids"] / females
    return [tr("Kids seen for 100 females: {kids:count}.", kids=kids)]


def _last_winter(snow_cm: float) -> str:
    if snow_cm >= HARD_WINTER_CM:
        return tr("Last winter was hard, with {snow} cm of snow.", snow=snow_cm)
    return tr("Last winter was not hard, with {snow} cm of snow.", snow=snow_cm)


def _counts_chart(colony: Colony, goal: Goal) -> Chart:
    series = series_of(colony)
    return Chart(
        "exercise_counts",
        tr("Counts over time"),
        Axis(tr("Year"), "year", high=FIRST_YEAR + YEARS + 1),
        animals_axis(),
        (
            Bars(series.years, series.removed, tr("Culled"), "muted"),
            *goal_guides(goal),
            Line(series.years, series.total, ink="data", thin=True),
            counts(series),
        ),
    )


def _census_table(colony: Colony) -> Table:
    counted = ("total", *colony.scheme.classes)
    columns = (
        Column(tr("Year")),
        *(Column(class_name(name), "count") for name in counted),
        *(Column(column_name(name), "count") for name in ("culled", "snow_cm")),
    )
    rows = (
        (
            row.year,
            *(row.values[name] for name in counted),
            None if row is colony.rows[-1] else _culled(row),
            row.values.get("snow_cm"),
        )
        for row in reversed(colony.rows)
    )
    return Table("exercise_census", tr("Census"), columns, tuple(rows))
