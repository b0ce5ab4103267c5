"""How close each model comes when it is replayed from a past year."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle

import numpy as np

from ibexgui.analysis.hindcast import Hindcast, hindcast
from ibexgui.models.regression.candidates import Rate
from ibexgui.presentation.chart import Axis, Chart, Dash, Line
from ibexgui.presentation.fans import year_axis
from ibexgui.presentation.names import model_name
from ibexgui.presentation.numbers import written
from ibexgui.presentation.problems import explain
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.regression import replays
from ibexgui.presentation.regression.names import candidate_name, known
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr
from ibexgui.simulation.regression_runs import RegressionForecaster
from ibexgui.study.study import Case

MOST_CHARTS = 6
_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dash_dot")


def read(case: Case) -> Reading:
    found, series = hindcast(case), case.series
    charts = [
        replays.replay_chart(f"hindcast-{key}", model_name(key), run, series, series.total)
        for key, run in found.replays.items()
    ]
    title = tr("{model}, replayed from {split}", model=charts[0].title, split=found.split)
    caption = replays.bands_caption(
        found.chosen,
        tr("The runs know the snow and culls that followed the split, but none of the counts."),
    )
    exhibits = [Exhibit(tr("Replay"), (replace(charts[0], key="hindcast", title=title),), caption)]
    if len(charts) > 1:
        alike = replays.on_one_scale(charts, found.replays.values(), series.total)
        note = tr("The first six models. The scores list all.") if alike[MOST_CHARTS:] else ""
        exhibits.append(Exhibit(tr("Side by side"), tuple(alike[:MOST_CHARTS]), note, detail=True))
    exhibits += [
        Exhibit(
            tr("Scores"),
            (scores_table(found),),
            tr("“No change” repeats the count of the split year. One replay is one case only."),
        ),
        Exhibit(
            tr("Error over time"),
            (_running_chart(found),),
            tr("The typical miss (RMSE) from the split up to each year."),
            detail=True,
        ),
        Exhibit(tr("Table"), (years_table(found),), detail=True),
    ]
    headline = tr(
        "Replayed from {split}, this model misses the later counts by about {miss:about} "
        "animals, against {plain:about} for “no change”.",
        split=found.split,
        miss=found.chosen.rmse,
        plain=found.no_change.rmse,
    )
    cautions = tuple(map(explain, found.cautions))
    return Reading(headline, tuple(_sentences(case, found)), cautions, tuple(exhibits))


def _sentences(case: Case, found: Hindcast) -> Iterator[str]:
    yield tr(
        "Counts inside its wide band: {inside} of {counts}.",
        inside=found.chosen.inside,
        counts=found.chosen.scored,
    )
    if case.settings.model == "total" and isinstance(found.fitted, RegressionForecaster):
        name = candidate_name(found.fitted.system.equations[Rate.TOTAL].candidate)
        if case.settings.regression.chosen.total:
            yield tr("Your equation, “{name}”, was refitted on the earlier counts.", name=name)
        else:
            yield tr("The best equation on the earlier counts alone was “{name}”.", name=name)
    if len(found.replays) > 1:
        closest = min(found.replays, key=lambda key: found.replays[key].rmse)
        if found.replays[closest].rmse < found.no_change.rmse:
            yield tr("Of the models compared, “{model}” comes closest.", model=model_name(closest))
        else:
            yield tr("None of the models compared does better than “no change” here.")


def scores_table(found: Hindcast) -> Table:
    rows = [(model_name(key), *replays.scores(run)) for key, run in found.replays.items()]
    return Table(
        "hindcast-scores",
        tr("Replay from {split}", split=found.split),
        (Column(tr("Model")), *replays.score_columns()),
        (*rows, (tr("No change"), *replays.scores(found.no_change))),
        marked=frozenset({0}),
        sortable=True,
    )


def years_table(found: Hindcast) -> Table:
    run = found.chosen
    columns = (
        Column(tr("Year")),
        Column(tr("Counts"), "count"),
        Column(tr("Reference run"), "count"),
        *(Column(written(percent / 100, "percent"), "count") for percent in run.quantiles),
        Column(tr("Typical miss so far"), "count"),
    )
    lines = (run.observed, run.reference, *run.quantiles.values(), run.running_rmse)
    rows = zip(run.years.tolist(), *(map(known, line) for line in lines), strict=True)
    return Table("hindcast-years", tr("Replay year by year"), columns, tuple(rows))


def _running_chart(found: Hindcast) -> Chart:
    plain = found.no_change
    lines = [
        Line(run.years, run.running_rmse, model_name(key), f"series{index % 6}", dash, index > 2)
        for (index, (key, run)), dash in zip(enumerate(found.replays.items()), cycle(_DASHES))
    ]
    lines.append(Line(plain.years, plain.running_rmse, tr("No change"), "muted", "dotted"))
    y = replays.bounded(
        Axis(tr("Typical miss so far"), "whole", low=0),
        max(float(np.nanmax(line.y)) for line in lines),
        np.nanmax(plain.observed),
    )
    return Chart("hindcast-error", tr("Error over time"), year_axis(), y, tuple(lines))
