"""The region's tables: a row for each colony, the totals by year, and what a round changed."""

from collections.abc import Sequence
from dataclasses import replace

from ibexgui.analysis.region.results import Total
from ibexgui.census.classes import QUOTA_CLASSES
from ibexgui.census.trend import recent_trend
from ibexgui.presentation.census.words import signed_percent
from ibexgui.presentation.plan.quotas import class_columns
from ibexgui.presentation.region.standing import Standing
from ibexgui.presentation.region.yearly_round import count_title
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr
from ibexgui.study.plan_keeping import Check, shown_saved

COLONIES = "region_colonies"
NOTES_COLUMN, BAND_COLUMN, TARGET_COLUMN = 3, 4, 5
FIRST_QUOTA_COLUMN = TARGET_COLUMN + 1
_NO_QUOTA: tuple[Cell, ...] = ("",) * (len(QUOTA_CLASSES) + 1)


def quota_title(year: int | None) -> str:
    return tr("Animals to take in {year}", year=year) if year else tr("Quotas")


def colonies_table(standings: Sequence[Standing], *, waiting: str = "") -> Table:
    """In the order given, then the sums. `waiting` is said of those that have no result yet."""
    years, hunt = {one.last_year for one in standings if one.counts}, standings[0].hunt_year
    *classes, taken = class_columns()
    columns = (
        Column(tr("Colony")),
        Column(count_title(years.pop() or 0) if len(years) == 1 else tr("Last count"), "count"),
        Column(tr("Trend"), tip=tr("Which way the counts have gone in the last ten years.")),
        Column(tr("Signals")),
        Column(
            tr("Against the saved plan"),
            tip=tr("Whether the last count fell inside the band that the saved plan foresaw."),
        ),
        Column(tr("Target"), "count", tr("Animals counted. Without one, no cull is assumed.")),
        replace(taken, title=tr("Quota {year}", year=hunt)) if hunt else taken,
        *classes,
    )
    rows = [_row(standing, waiting) for standing in standings]
    sums = [_sums(standings)] * (len({one.case.colony.species for one in standings}) == 1)
    marked = frozenset({len(rows)} if sums else ())
    return Table(COLONIES, _titled(tr("All colonies"), standings), columns, (*rows, *sums), marked)


def paper_tables(standings: Sequence[Standing]) -> tuple[Table, Table]:
    """The same in two, each of which fits a page or a terminal: the state, then the quotas."""
    table = colonies_table(standings)
    quotas = _with_columns(table, [0, *range(FIRST_QUOTA_COLUMN, len(table.columns))])
    title = _titled(quota_title(standings[0].hunt_year), standings)
    return _with_columns(table, _filled(table, FIRST_QUOTA_COLUMN)), replace(
        quotas, key="region_quotas", title=title
    )


def _titled(title: str, standings: Sequence[Standing]) -> str:
    return tr("{name} (simulated)", name=title) if standings[0].all_simulated else title


def _filled(table: Table, before: int) -> list[int]:
    """Which of the first columns hold anything."""
    return [at for at in range(before) if any(row[at] not in (None, "") for row in table.rows)]


def _with_columns(table: Table, kept: list[int]) -> Table:
    rows = tuple(tuple(row[at] for at in kept) for row in table.rows)
    return replace(table, columns=tuple(table.columns[at] for at in kept), rows=rows)


def _row(standing: Standing, waiting: str) -> tuple[Cell, ...]:
    quota, result = standing.quota, standing.result
    taken = _by_class(quota) if quota else _NO_QUOTA
    return (
        standing.name,
        standing.counts.get(standing.last_year or 0),
        _trend(standing),
        ", ".join(filter(None, (signals_text(standing), "" if result else waiting))),
        _side(standing.checked[1]) if standing.checked else "",
        standing.case.settings.plan.target,
        *((None, *taken[1:]) if result and not quota else taken),
    )


def signals_text(standing: Standing) -> str:
    return ", ".join(note.short for note in standing.notes if note.short)


def _by_class(quota: dict[str, int]) -> tuple[Cell, ...]:
    return (sum(quota.values()), *(quota[name] for name in QUOTA_CLASSES))


def _trend(standing: Standing) -> str:
    trend = recent_trend(standing.case.colony)
    if trend and trend.clear:
        return tr("{change} a year", change=signed_percent(trend.yearly_change))
    return tr("None clear") if trend else ""


def _side(check: Check) -> str:
    if check.inside:
        return tr("Inside the band")
    return tr("Below the band") if check.count < check.low else tr("Above the band")


def _sums(standings: Sequence[Standing]) -> tuple[Cell, ...]:
    """A sum that would lack a colony, or mix years, is left unknown."""
    counts = [one.counts.get(one.count_year or 0) for one in standings if one.counts]
    targets = [one.case.settings.plan.target for one in standings]
    quotas = [one.quota for one in standings if one.quota]
    taken = {name: sum(quota[name] for quota in quotas) for name in QUOTA_CLASSES}
    return (
        tr("In all"),
        None if None in counts or not counts else sum(filter(None, counts)),
        *("",) * 3,
        None if None in targets else sum(filter(None, targets)),
        *(_by_class(taken) if all(one.result for one in standings) else _NO_QUOTA),
    )


def total_table(total: Total) -> Table:
    band = tr("Nine runs in ten lie between these two.")
    lines = (total.quantiles[percent].tolist() for percent in (50, 5, 95))
    rows = tuple(
        (year, *numbers, *(_by_class(dict(q)) if (q := total.quotas.get(year)) else _NO_QUOTA))
        for year, *numbers in zip(total.years.tolist(), *lines, strict=True)
    )
    *classes, taken = class_columns()
    columns = (
        Column(tr("Year")),
        Column(tr("Most likely"), "about", tr("Animals counted before the cull.")),
        Column(tr("At least"), "about", band),
        Column(tr("At most"), "about", band),
        replace(taken, title=tr("Quota")),
        *classes,
    )
    return Table("region_years", tr("The region’s numbers and quotas, by year"), columns, rows)


def changes_table(standings: Sequence[Standing]) -> Table:
    """Each updated plan beside the one that it replaces."""
    counted, hunt = standings[0].count_year or 0, standings[0].hunt_year or 0
    columns = (
        Column(tr("Colony")),
        Column(count_title(counted - 1), "count"),
        Column(count_title(counted), "count"),
        Column(tr("Against the saved plan")),
        Column(tr("Quota {year}, as saved", year=hunt), "count"),
        Column(tr("Quota {year}, updated", year=hunt), "count"),
        Column(tr("Signals")),
    )
    rows = tuple(
        (
            one.name,
            one.counts.get(counted - 1),
            one.counts.get(counted),
            _side_and_band(one.checked[1]) if one.checked else "",
            _saved_quota(one, hunt),
            sum(one.quota.values()) if one.quota else None,
            signals_text(one),
        )
        for one in standings
    )
    marked = frozenset(
        n for n, one in enumerate(standings) if one.checked and not one.checked[1].inside
    )
    table = Table("region_changes", tr("What changed"), columns, rows, marked)
    return _with_columns(table, _filled(table, len(columns)))


def _side_and_band(check: Check) -> str:
    return tr(
        "{side} ({low:count}–{high:count})", side=_side(check), low=check.low, high=check.high
    )


def _saved_quota(standing: Standing, year: int) -> int | None:
    saved = shown_saved(standing.case.settings.plan)
    return saved.kept.plan.quota(year).total if saved and year in saved.kept.plan.years else None
