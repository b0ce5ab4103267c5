"""Which winters were hard. Read again at each move of the threshold, so it resamples nothing."""

from collections.abc import Iterator
from dataclasses import replace

from ibexgui.analysis import regression
from ibexgui.analysis.regression_detail import SnowRecord, snow_record
from ibexgui.models.regression.candidates import Rate
from ibexgui.presentation.chart import Axis, Bars, Chart, Guide
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.regression.curves import winter_points
from ibexgui.presentation.regression.names import known, snow_axis, symbols_key, threshold_guide
from ibexgui.presentation.regression.tables import leaders_table
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr, trn
from ibexgui.study.study import Case


def read(case: Case) -> Reading:
    record = snow_record(case)
    series, settings = case.series, case.settings.regression
    snow = _snow_chart(record)
    exhibits = [Exhibit(tr("Snow"), (snow,), tr("A winter bears the year in which it begins."))]
    if record.counted.any():
        caption = tr("Each point is a winter. Culls and releases are allowed for.")
        exhibits.append(Exhibit(tr("Growth"), (_growth_chart(record),), caption))
    if not regression.rate_obstacle(series, Rate.TOTAL, settings):
        ranked = regression.ranking(series, Rate.TOTAL, settings)
        if ranked.seen.with_snow:
            both = (replace(snow, key="snow-beside-ranking"), leaders_table(ranked))
            exhibits.append(Exhibit(tr("Ranking"), both, symbols_key(by_class=False), detail=True))
    exhibits.append(Exhibit(tr("Table"), (_table(record),), detail=True))
    return Reading(_headline(record), tuple(_sentences(record)), exhibits=tuple(exhibits))


def _headline(record: SnowRecord) -> str:
    values = {"all": len(record.years), "depth": record.threshold.cm}
    if not (hard := int(record.hard.sum())):
        return tr("No winter was hard: none had {depth:.4g} cm of snow or more.", **values)
    return trn(
        "{n} of the {all} winters was hard, with {depth:.4g} cm of snow or more.",
        "{n} of the {all} winters were hard, with {depth:.4g} cm of snow or more.",
        hard,
        **values,
    )


def _sentences(record: SnowRecord) -> Iterator[str]:
    hard, ordinary = record.mean_growth(record.hard), record.mean_growth(~record.hard)
    if hard is not None and ordinary is not None:
        yield tr(
            "On average the colony changed by {hard:+.0f}% over a hard winter, and by "
            "{ordinary:+.0f}% over an ordinary one.",
            hard=100 * hard,
            ordinary=100 * ordinary,
        )
    deepest = record.snow_cm.argmax()
    yield tr(
        "The deepest snow was in the winter of {year}: {depth:count} cm on average.",
        year=int(record.years[deepest]),
        depth=record.snow_cm[deepest],
    )
    if (trend := record.trend_cm_per_decade) is not None:
        if trend < 0:
            yield tr("Snow has been declining by about {depth:count} cm a decade.", depth=-trend)
        else:
            yield tr("Snow has been increasing by about {depth:count} cm a decade.", depth=trend)


def _snow_chart(record: SnowRecord) -> Chart:
    years, snow_cm, hard = record.years, record.snow_cm, record.hard
    layers = (
        Bars(years[~hard], snow_cm[~hard], tr("Ordinary winters"), "snow"),
        Bars(years[hard], snow_cm[hard], tr("Hard winters"), "warning", hatched=True),
        threshold_guide("y", record.threshold),
    )
    return Chart("snow", tr("Snow by winter"), Axis(tr("Winter"), "year"), snow_axis(), layers)


def _growth_chart(record: SnowRecord) -> Chart:
    layers = (
        Guide("y", 0, ink="muted", dash="dotted"),
        *winter_points(record.snow_cm, record.growth, record.hard),
        threshold_guide("x", record.threshold),
    )
    growth = Axis(tr("Change to the next count"), "percent")
    return Chart("growth-and-snow", tr("Growth against snow"), snow_axis(), growth, layers)


def _table(record: SnowRecord) -> Table:
    columns = (
        Column(tr("Winter")),
        Column(tr("Mean snow depth (cm)"), "count"),
        Column(tr("Change to the next count"), "percent1"),
        Column(tr("Kind of winter")),
    )
    kinds = {True: tr("Hard", "winter"), False: tr("Ordinary", "winter")}
    rows = zip(
        record.years.tolist(),
        record.snow_cm.tolist(),
        map(known, record.growth),
        [kinds[hard] for hard in record.hard.tolist()],
        strict=True,
    )
    marked = frozenset(record.hard.nonzero()[0].tolist())
    return Table("winters", tr("Winters"), columns, tuple(rows), marked, sortable=True)
