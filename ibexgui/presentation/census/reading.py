"""The census in words: what was counted, which way it is going, and what looks wrong."""

from ibexgui.census.colony import Colony
from ibexgui.census.editing import in_order, used_columns
from ibexgui.census.findings import findings
from ibexgui.census.trend import counts_of, recent_trend
from ibexgui.presentation.census.charts import classes_chart, shares_chart, totals_chart
from ibexgui.presentation.census.sheet import cell_of
from ibexgui.presentation.census.words import column_name, column_tip, season_name
from ibexgui.presentation.names import colony_name
from ibexgui.presentation.problems import explain
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.signals import census_cautions
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr, trn
from ibexgui.problems import Refusal
from ibexgui.study.study import Case


def read(case: Case) -> Reading:
    colony = case.colony
    counts = counts_of(colony, colony.season)
    if not counts:
        raise Refusal("no_counts")
    last_year = max(counts)
    headline = trn(
        "The last count of {colony}, in {year}, found {n:count} animal.",
        "The last count of {colony}, in {year}, found {n:count} animals.",
        round(counts[last_year]),
        colony=colony_name(colony),
        year=last_year,
    )
    sentences = (_extent(counts), trend_sentence(colony), *_choices(colony))
    cautions = (*census_cautions(case.series), *_cautions(colony))
    return Reading(headline, tuple(filter(None, sentences)), cautions, _exhibits(case))


def _extent(counts: dict[int, float]) -> str:
    if len(counts) == 1:
        return tr("It is the only count.")
    return tr(
        "There are {n} counts from {first} to {last}, "
        "between {low:count} and {high:count} animals.",
        n=len(counts),
        first=min(counts),
        last=max(counts),
        low=min(counts.values()),
        high=max(counts.values()),
    )


def trend_sentence(colony: Colony) -> str:
    trend = recent_trend(colony)
    if trend is None:
        return ""
    values = {"year": trend.first_year, "change": abs(trend.yearly_change)}
    if not trend.clear:
        return tr("Since {year} the counts show no clear rise or fall.", year=trend.first_year)
    if trend.yearly_change > 0:
        return tr("Since {year} the counts have risen by about {change:percent} a year.", **values)
    return tr("Since {year} the counts have fallen by about {change:percent} a year.", **values)


def _choices(colony: Colony) -> list[str]:
    """What the user decided about the counts. A reader of the report must know it."""
    said = []
    if excluded := [row.year for row in colony.analysed_rows if row.excluded]:
        said.append(
            trn(
                "The count of {years} is excluded.",
                "The counts of {years} are excluded.",
                len(excluded),
                years=excluded,
            )
        )
    if any(row.season != colony.season for row in colony.rows):
        said.append(tr("Season analysed: {season}.", season=season_name(colony.season)))
    if changed := [row.year for row in colony.analysed_rows if row.new_method]:
        said.append(tr("The way of counting changed in {years}.", years=changed))
    if any(row.classes_sampled and row.has_classes(colony.scheme) for row in colony.analysed_rows):
        said.append(tr("Classes from a sample give shares, not numbers."))
    if colony.counted_before_births:
        said.append(tr("The colony is counted before the births."))
    if colony.share_seen < 1:
        share = colony.share_seen
        said.append(tr("A count is taken to see {share:percent} of the animals.", share=share))
    return said


def _cautions(colony: Colony) -> tuple[str, ...]:
    if not (found := findings(colony)):
        return ()
    return (
        trn(
            "{n} point in the census needs a look.",
            "{n} points in the census need a look.",
            len(found),
        ),
    )


def _exhibits(case: Case) -> tuple[Exhibit, ...]:
    colony = case.colony
    exhibits = [Exhibit(tr("Totals"), (totals_chart(colony),))]
    if any(row.classes_sampled for row in colony.analysed_rows) and case.series.samples:
        exhibits.append(Exhibit(tr("Classes"), (shares_chart(case.series),)))
    elif case.series.has_classes:
        exhibits.append(Exhibit(tr("Classes"), (classes_chart(case.series),)))
    if findings(colony):
        exhibits.append(Exhibit(tr("To check"), (_findings_table(colony),)))
    exhibits.append(Exhibit(tr("Table"), (_census_table(colony),), detail=True))
    return tuple(exhibits)


def _findings_table(colony: Colony) -> Table:
    return Table(
        "findings",
        tr("Points to check in the census"),
        (Column(tr("Year")), Column(tr("What was found"))),
        tuple((int(str(found.values["year"])), explain(found)) for found in findings(colony)),
    )


def _census_table(colony: Colony) -> Table:
    names = used_columns([colony])
    columns = tuple(Column(column_name(name), tip=column_tip(name)) for name in names)
    rows = tuple(
        tuple(cell_of(row, name, colony.scheme) for name in names) for row in in_order(colony).rows
    )
    return Table("census", tr("The census, year by year"), columns, rows)
