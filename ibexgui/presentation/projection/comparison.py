"""Scenarios side by side, on the same random winters."""

from ibexgui.analysis.projection import Difference, Outlook, comparison, second_opinion
from ibexgui.presentation.chart import Band, Chart, Dash, Ink, Layer, Line
from ibexgui.presentation.fans import animals_axis, counts, year_axis
from ibexgui.presentation.names import model_name
from ibexgui.presentation.projection.assumptions import scenario_name
from ibexgui.presentation.projection.exhibits import risk_axis
from ibexgui.presentation.projection.reading import cautions
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.signals import census_cautions
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import listed, tr
from ibexgui.study.study import Case

_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dotted", "dash_dot")
MOST_BANDS = 3
NOTABLE_DIFFERENCE = 0.02


def read(case: Case) -> Reading:
    outlooks, differences = comparison(case)
    names = [scenario_name(each.scenario, index) for index, each in enumerate(outlooks)]
    largest = max(range(len(differences)), key=lambda index: abs(differences[index].middle))
    difference = differences[largest]
    sentences = []
    if difference.low == difference.high == 0:
        sentences.append(tr("Change one thing in a scenario to see what it does."))
    elif difference.low is not None:
        sentences.append(
            tr(
                "On the same winters, the difference is from {low:+,.0f} to {high:+,.0f} in nine "
                "runs in ten.",
                low=difference.low,
                high=difference.high,
            )
        )
    risks = (
        tr(
            "{risk:chance} for “{name}” (floor {floor:count}, until {year})",
            year=each.projection.years[-1],
            risk=each.projection.risk[-1],
            name=name,
            floor=each.projection.floor,
        )
        for name, each in zip(names, outlooks, strict=True)
    )
    sentences.append(tr("The risk of falling below the floor is {risks}.", risks=listed(risks)))
    return Reading(
        _headline(difference, names[largest + 1], names[0], outlooks[0]),
        tuple(sentences),
        (
            *census_cautions(case.series),
            *dict.fromkeys(text for each in outlooks for text in cautions(each)),
        ),
        (
            _fans(case, names, outlooks),
            _risks(names, outlooks),
            _table(case, names, outlooks, differences),
        ),
    )


def _headline(difference: Difference, name: str, first_name: str, first: Outlook) -> str:
    projection = first.projection
    size = projection.total[50][difference.year - projection.years[0]]
    if abs(difference.middle) < max(NOTABLE_DIFFERENCE * size, 2):
        return tr("In {year} the scenarios leave about the same numbers.", year=difference.year)
    values = {"year": difference.year, "name": name, "first": first_name}
    if difference.middle < 0:
        return tr(
            "In {year}, “{name}” leaves about {animals:about} fewer animals than “{first}”.",
            animals=-difference.middle,
            **values,
        )
    return tr(
        "In {year}, “{name}” leaves about {animals:about} more animals than “{first}”.",
        animals=difference.middle,
        **values,
    )


def _style(index: int) -> tuple[Ink, Dash]:
    return f"series{index}", _DASHES[index % len(_DASHES)]


def _fans(case: Case, names: list[str], outlooks: list[Outlook]) -> Exhibit:
    bands: list[Layer] = []
    lines: list[Layer] = []
    for index, (name, each) in enumerate(zip(names, outlooks, strict=True)):
        years, total = each.projection.years, each.projection.total
        ink, dash = _style(index)
        bands.append(Band(years, total[5], total[95], name, ink, opacity=0.13))
        lines.append(Line(years, total[50], name, ink, dash))
    caption = tr("Lines are the most likely numbers; each band holds nine runs in ten.")
    if len(outlooks) > MOST_BANDS:
        bands, caption = [], tr("Lines are the most likely numbers. Their ranges are in the table.")
    layers = (*bands, *lines, counts(case.series))
    chart = Chart("comparison", tr("Scenarios side by side"), year_axis(), animals_axis(), layers)
    return Exhibit(tr("Chart"), (chart,), caption)


def _risks(names: list[str], outlooks: list[Outlook]) -> Exhibit:
    lines = tuple(
        Line(each.projection.years, each.projection.risk, name, *_style(i))
        for i, (name, each) in enumerate(zip(names, outlooks, strict=True))
    )
    axis = risk_axis(max(each.projection.risk[-1] for each in outlooks))
    title = tr("Risk of falling below the floor")
    return Exhibit(tr("Risk"), (Chart("comparison_risk", title, year_axis(), axis, lines),))


def _table(
    case: Case, names: list[str], outlooks: list[Outlook], differences: list[Difference]
) -> Exhibit:
    columns: tuple[Column, ...] = (
        Column(tr("Scenario")),
        Column(tr("Model")),
        Column(tr("Until")),
        Column(tr("Most likely"), "count"),
        Column(tr("Very low (5%)"), "count"),
        Column(tr("Very high (95%)"), "count"),
        Column(
            tr("Difference in {year}", year=differences[0].year),
            "+,.0f",
            tr("From the first scenario"),
        ),
        Column(tr("Risk"), "percent1", tr("Risk of falling below the floor")),
        Column(tr("Culled in all"), "count"),
    )
    rows: list[tuple[Cell, ...]] = []
    for name, each, difference in zip(names, outlooks, [None, *differences], strict=True):
        projection = each.projection
        rows.append(
            (
                name,
                model_name(each.model),
                int(projection.years[-1]),
                *(round(projection.total[percent][-1]) for percent in (50, 5, 95)),
                round(difference.middle) if difference else None,
                float(projection.risk[-1]),
                round(projection.culled.sum()),
            )
        )
    seconds = [second_opinion(case, each) for each in outlooks]
    if any(seconds):
        why = tr("The risk of that cull under the model on which cull plans rest")
        columns += (Column(tr("Risk by age and sex"), "percent1", why),)
        risks = (float(second.risk[-1]) if second else None for second in seconds)
        rows = [(*row, risk) for row, risk in zip(rows, risks, strict=True)]
    table = Table("comparison_table", tr("How the scenarios differ"), columns, tuple(rows))
    return Exhibit(tr("Differences"), (table,))
