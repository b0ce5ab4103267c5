"""Which count, class or cull is not to be believed, judged by the years around it.

The Census page, the models and the plan all ask here, so they blame the same cell. Each doubt
names it by `year` and `column`.
"""

from functools import lru_cache

from ibexgui.census.doubts.classes import odd_classes
from ibexgui.census.doubts.counts import odd_counts
from ibexgui.census.doubts.culls import odd_culls
from ibexgui.census.doubts.stretch import stretches, year_of
from ibexgui.census.series import Series
from ibexgui.problems import Problem

__all__ = ["doubts", "explains_last_change", "latest_doubts", "year_of"]


@lru_cache(maxsize=64)
def doubts(series: Series) -> tuple[Problem, ...]:
    """By year. One slip raises one doubt, and none of the good cells beside it."""
    culls = list(odd_culls(series))
    found = list(culls)
    for stretch in stretches(series, in_place_of=culls):
        counts = list(odd_counts(stretch))
        if classes := list(odd_classes(stretch, counts)):
            counts = list(odd_counts(stretch.without(set(map(year_of, classes)))))
        found += [*classes, *counts]
    return tuple(sorted(found, key=year_of))


def explains_last_change(series: Series) -> bool:
    """A doubt or a new method accounts for it, so a model must not blame the last count anew."""
    before = int(series.count_years[-2:][0])
    return any(before < year <= series.last_year for year in series.new_methods) or any(
        before <= year_of(doubt) <= series.last_year - (doubt.values["column"] == "culled")
        for doubt in doubts(series)
    )


def latest_doubts(series: Series) -> tuple[Problem, ...]:
    """Those on which a projection or plan rests: the last count, and the culls on either side."""
    return tuple(
        doubt
        for doubt in doubts(series)
        if year_of(doubt) >= series.last_year - (doubt.values["column"] == "culled")
    )
