"""The tables that a manager acts on."""

import math

import numpy as np

from ibexgui.census.classes import QUOTA_CLASSES
from ibexgui.presentation.names import class_name
from ibexgui.presentation.table import Cell, Column, Table
from ibexgui.presentation.text import tr
from ibexgui.simulation.planner.plan import Plan
from ibexgui.simulation.planner.splits import animals_for
from ibexgui.simulation.planner.trial import Trial

QUOTAS = "quotas"
_TYPED_COLUMNS = (None, None, *QUOTA_CLASSES, "total")
_RULE_YEARS = 6
_RULE_ROWS = 9


def quota_table(plan: Plan) -> Table:
    """A row for each year, then their sums."""
    rows: list[tuple[Cell, ...]] = [
        (year, quota.expected_count, *(quota.animals[name] for name in QUOTA_CLASSES), quota.total)
        for year, quota in zip(plan.years, plan.table, strict=True)
    ]
    sums = (sum(quota.animals[name] for quota in plan.table) for name in QUOTA_CLASSES)
    expected = Column(
        tr("Expected count"),
        "count",
        tr("Animals counted before the cull. If the count differs, adjust the quota."),
    )
    return Table(
        QUOTAS,
        tr("Real animals to take"),
        (Column(tr("Year")), expected, *class_columns()),
        (*rows, (tr("In all"), "", *sums, plan.total)),
        marked=frozenset({len(rows)}),
    )


def place_of(table: Table, row: int, column: int) -> tuple[int, str] | None:
    """The year and the class, or `total`, of a cell that holds one of the plan's quotas."""
    if table.key != QUOTAS or not 0 <= row < len(table.rows):
        return None
    year, name = table.rows[row][0], _TYPED_COLUMNS[column]
    return (year, name) if name and isinstance(year, int) else None


def class_columns() -> tuple[Column, ...]:
    young = tr("Aged 1 and 2.")
    tips = {"young_females": young, "young_males": young, "females": tr("Aged 3 and over.")}
    classes = (Column(class_name(name), "count", tips.get(name, "")) for name in QUOTA_CLASSES)
    return (*classes, Column(class_name("total"), "count"))


def next_count_year(trial: Trial) -> int:
    """The first year with a quota whose count is still to come, or the one after the table."""
    plan = trial.plan
    open_years = (y for y in plan.years if y > trial.projection.years[0] and plan.quota(y).total)
    return next(open_years, plan.years.stop)


def likely_counts(trial: Trial, first_year: int, last_year: int, rows: int) -> list[int]:
    """Round numbers that span the counts to be expected in those years."""
    counts, start = trial.projection.counts, int(trial.projection.years[0])
    span = slice(first_year - start, last_year - start + 1)
    low, high = counts[5][span].min(), counts[95][span].max()
    rough = max((high - low) / rows, 1)
    unit = 10 ** math.floor(math.log10(rough))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= rough)
    return [step * n for n in range(math.floor(low / step), math.ceil(high / step) + 1)]


def adjustment_sentence(trial: Trial) -> str:
    year, start = next_count_year(trial), int(trial.projection.years[0])
    counts = [round(trial.projection.counts[percent][year - start]) for percent in (5, 95)]
    counts = [int(float(f"{count:.2g}")) for count in counts]
    plan = trial.plan
    middle = plan.quota(year).expected_count if year in plan.years else sum(counts) // 2
    takes = plan.total_for(year, np.array([middle, *counts], dtype=float))
    return tr(
        "If you count {count:count} in {year}, take {take:count}; if {low:count}, take "
        "{low_take:count}; if {high:count}, take {high_take:count}.",
        year=year,
        count=middle,
        take=takes[0],
        low=counts[0],
        low_take=takes[1],
        high=counts[1],
        high_take=takes[2],
    )


def stop_sentences(trial: Trial) -> list[str]:
    """Where the next count, if low, stops the rule sooner than the rule itself would."""
    plan, year = trial.plan, next_count_year(trial)
    least = plan.fall_below(year)
    if least <= plan.stop_below or not plan.total_for(year, np.array(float(least))):
        return []
    return [tr("Below {least:count}, take none: the colony would be falling.", least=least)]


def next_year_table(trial: Trial, year: int | None = None) -> Table:
    plan, year = trial.plan, year or next_count_year(trial)
    rows = []
    for count in likely_counts(trial, year, year, _RULE_ROWS):
        animals = animals_for(plan, year, count, trial.goal.rules.min_female_share)
        rows.append((count, *animals.values(), sum(animals.values())))
    return Table(
        "quotas_by_count",
        tr("Real animals to take in {year}, for each count", year=year),
        (Column(tr("Animals counted"), "count"), *class_columns()),
        tuple(rows),
    )


def rule_table(trial: Trial) -> Table:
    plan = trial.plan
    years = [year for year in plan.years if year > trial.projection.years[0]][:_RULE_YEARS]
    after = plan.years.stop
    counts = likely_counts(trial, min(years, default=after), max(years, default=after), _RULE_ROWS)
    totals = [plan.total_for(year, np.array(counts, dtype=float)) for year in (*years, after)]
    return Table(
        "totals_by_count",
        tr("Real animals to take in all, by count and year"),
        (
            Column(tr("Animals counted"), "count"),
            *(Column(str(year), "count") for year in years),
            Column(tr("From {year}", year=after), "count"),
        ),
        tuple(zip(counts, *(total.astype(int).tolist() for total in totals), strict=True)),
    )


def rule_caption(plan: Plan) -> str:
    rule = tr(
        "For every 10 animals counted above or below the expected count, take {step:.3g} more or "
        "fewer, in the same proportions. Take at most {percent}% of the count, and none "
        "at a count below {least:count}.",
        step=10 * plan.response,
        percent=100 * plan.max_share,
        least=plan.stop_below,
    )
    stop = tr("Enter each count before the hunt: if it shows a fall or few kids, the rule stops.")
    return f"{rule} {stop}"
