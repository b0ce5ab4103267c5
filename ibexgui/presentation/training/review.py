"""The end of the exercise: the true numbers, and how the planner did with the same winters."""

from collections.abc import Iterator

import numpy as np

from ibexgui.census.series import series_of
from ibexgui.presentation.chart import Axis, Bars, Chart, Guide, Line, Points
from ibexgui.presentation.fans import year_axis
from ibexgui.presentation.names import class_name
from ibexgui.presentation.plan.options import criteria_cells, criteria_columns
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr
from ibexgui.presentation.training.exercise import goal_guides, winters_chart
from ibexgui.training.exercise import FIRST_YEAR, YEARS, Game, Outcome, Review, review

NOTABLE_STRUCTURE_GAP = 0.05
NOTABLE_SWING = 1.5
NOTABLE_CULL = 0.05
"""Of the target."""


def read_review(game: Game) -> Reading:
    result = review(game)
    return Reading(
        tr(
            "You kept the colony {own:count} animals from the target on average; the planner, "
            "{planner:count}.",
            own=result.trainee.criteria.miss,
            planner=result.planner.criteria.miss,
        ),
        (*_setback(result), _counts_verdict(result.trainee), *_advice(result)),
        tuple(_cautions(result)),
        (
            Exhibit(
                tr("True numbers"),
                (_truth_chart(result), _criteria_table(result)),
                tr(
                    "The planner met the same winters, saw only counts, as you did, and made a "
                    "new plan every four years. One game is partly luck: try another code."
                ),
                stacked=True,
            ),
            Exhibit(tr("Culled"), (_culls_chart(result),)),
            Exhibit(tr("Classes"), (_classes_table(result),)),
            Exhibit(tr("Winters"), (winters_chart(result.trainee.colony),)),
        ),
    )


def _managers(result: Review) -> dict[str, Outcome]:
    return {
        tr("You"): result.trainee,
        tr("Planner"): result.planner,
        tr("No cull"): result.unculled,
    }


def _setback(result: Review) -> Iterator[str]:
    if (setback := result.valley.setback) is None:
        return
    yield tr(
        "From {first} to {last} a disease killed {share:percent} of the kids. In those years you "
        "took {own:count} animals; the planner, {planner:count}.",
        first=setback.years[0],
        last=setback.years[-1],
        share=setback.lost,
        own=result.trainee.taken_in(setback.years),
        planner=result.planner.taken_in(setback.years),
    )


def _shot_on(result: Review) -> bool:
    """From the third bad year on, when the kids left no doubt."""
    plain = result.valley.setback.years[2:] if result.valley.setback else range(0)
    excused = result.planner.taken_in(plain) + NOTABLE_CULL * result.valley.goal.target
    return result.trainee.taken_in(plain) > excused


def _setback_guides(result: Review) -> list[Guide]:
    setback = result.valley.setback
    return [Guide("x", setback.years[0], tr("The kids fail"), "muted")] if setback else []


def _counts_verdict(outcome: Outcome) -> str:
    counted, true = series_of(outcome.colony).total[-YEARS - 1 :], outcome.numbers[-YEARS - 1 :]
    worst = int(np.abs(counted - true).argmax())
    return tr(
        "The count was furthest off in {year}: it found {count:count}, and there were "
        "{true:count}.",
        year=FIRST_YEAR + worst,
        count=counted[worst],
        true=true[worst],
    )


def _advice(result: Review) -> Iterator[str]:
    own, planner = result.trainee.criteria, result.planner.criteria
    if _shot_on(result):
        yield tr("You shot on while the kids were missing. Watch them: the total falls only later.")
    elif own.miss > planner.miss:
        if own.excess > own.miss / 2:
            yield tr("The colony stayed mostly too large: take more, above all females.")
        else:
            yield tr("The colony was mostly too small: take fewer once the counts near the target.")
    if own.swing > NOTABLE_SWING * planner.swing and not result.valley.setback:
        yield tr("Your quotas swung more than the planner’s: do not chase every count.")


def _cautions(result: Review) -> Iterator[str]:
    own, goal = result.trainee, result.valley.goal
    if own.lowest < goal.floor:
        yield tr(
            "Your colony fell to {lowest:count}, below the floor of {floor:count}.",
            lowest=own.lowest,
            floor=goal.floor,
        )
    others = max(result.planner.criteria.structure, result.unculled.criteria.structure)
    if own.criteria.structure > others + NOTABLE_STRUCTURE_GAP:
        yield tr("Your cull distorted the colony’s sexes and ages: compare the classes.")


def _truth_chart(result: Review) -> Chart:
    series = series_of(result.trainee.colony)
    years = series.years[-YEARS - 1 :]
    you, planner, unculled = (
        (years, outcome.numbers[-YEARS - 1 :], name) for name, outcome in _managers(result).items()
    )
    return Chart(
        "exercise_truth",
        tr("How many animals there really were"),
        year_axis(),
        Axis(tr("Animals"), "whole", low=0),
        (
            *goal_guides(result.valley.goal),
            *_setback_guides(result),
            Line(*unculled, "muted", "dash_dot"),
            Line(*planner, "series2", "dashed"),
            Line(*you),
            Points(years, series.total[-YEARS - 1 :], tr("Your counts"), "accent", "ring"),
        ),
    )


def _criteria_table(result: Review) -> Table:
    # A single run has no chance of falling below the floor: its lowest number stands for that.
    lowest = Column(tr("Lowest number"), "count", tr("It should stay well above the floor."))
    rows = (
        (name, outcome.criteria.miss, outcome.lowest, *criteria_cells(outcome.criteria)[1:])
        for name, outcome in _managers(result).items()
    )
    meaning = tr("Animals above or below the target, on average. The lowest wins.")
    score = Column(tr("Score: distance from target"), "count", meaning)
    columns = (Column(tr("Manager")), score, lowest, *criteria_columns()[1:])
    return Table("exercise_criteria", tr("Criteria"), columns, tuple(rows), marked=frozenset({0}))


def _culls_chart(result: Review) -> Chart:
    years = np.arange(FIRST_YEAR, FIRST_YEAR + YEARS)
    own, planner = (
        [float(now.culled[0]) for now in outcome.truth[-YEARS:]]
        for outcome in (result.trainee, result.planner)
    )
    return Chart(
        "exercise_culls",
        tr("Animals taken each year"),
        year_axis(),
        Axis(tr("Animals"), "whole", low=0),
        (
            Bars((years - 0.2).tolist(), own, tr("You"), width=0.4),
            Bars(
                (years + 0.2).tolist(), planner, tr("Planner"), "series2", width=0.4, hatched=True
            ),
        ),
    )


def _classes_table(result: Review) -> Table:
    classes = result.trainee.colony.scheme.classes
    rows: Iterator[tuple[Cell, ...]] = (
        (name, *(float(outcome.truth[-1].of(group)[0]) for group in classes.values()))
        for name, outcome in _managers(result).items()
    )
    title = tr("True numbers in {year}", year=FIRST_YEAR + YEARS)
    columns = (Column(title), *(Column(class_name(name), "count") for name in classes))
    return Table("exercise_classes", title, columns, tuple(rows), marked=frozenset({0}))
