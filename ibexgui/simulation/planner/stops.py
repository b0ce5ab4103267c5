"""The count at which a plan's rule must stop, because it would show the colony falling."""

from bisect import bisect_left
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ibexgui.census.classes import ALL_BUT_KIDS
from ibexgui.census.series import Series
from ibexgui.census.signals.totals import falling
from ibexgui.simulation.planner.plan import Plan


@lru_cache(maxsize=32)
def with_stop(plan: Plan, series: Series) -> Plan:
    """Exact for the next count. Later ones stop at the same share of what is expected of them."""
    year = max(plan.first_year, series.last_year + 1)
    expected = plan.expected_count(year)
    if not expected or not (plan.total or plan.holding.split):
        return replace(plan, stop_share=0.0)
    taken = {y: {ALL_BUT_KIDS: float(plan.quota(y).total)} for y in plan.years if y < year}
    gap = np.full(year - series.last_year, np.nan)
    later = replace(
        series,
        classes=np.pad(series.classes, ((0, 0), (0, len(gap))), constant_values=np.nan),
        culls={**series.culls, **taken},
    )

    def is_safe(count: int) -> bool:
        return not falling(replace(later, total=np.concatenate([series.total, gap[1:], [count]])))

    return replace(plan, stop_share=bisect_left(range(expected), True, key=is_safe) / expected)
