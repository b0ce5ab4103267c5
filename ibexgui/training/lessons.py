"""What each lesson asks for, and whether it has been done. The lessons themselves are data."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cache
from typing import Any

import numpy as np

from ibexgui.analysis import plan, projection
from ibexgui.analysis.recommended import posterior
from ibexgui.census import editing
from ibexgui.fields import value_at
from ibexgui.paths import resource_table
from ibexgui.simulation.projection import Projection
from ibexgui.study.scenarios import with_copied_scenario
from ibexgui.study.study import Case, Study
from ibexgui.training.examples import SHORT_COUNT_YEAR, example


@dataclass(frozen=True, eq=False)
class Step:
    """A choice if it has `right`, a number to read if it has `figure`, otherwise a task."""

    key: str
    page: str
    topic: str = ""
    right: int = 0
    """The right choice, counted from 1."""
    figure: str = ""
    colony: str = ""
    excluded: int | None = None
    scenarios: int = 1
    settings: Mapping[str, Any] = field(default_factory=dict)
    """By path: the value asked for, or a list of the lowest and highest accepted."""

    @property
    def is_task(self) -> bool:
        return not (self.right or self.figure)

    def is_shown(self, page: str, topic: str) -> bool:
        return page == self.page and self.topic in ("", topic)

    def is_met(self, case: Case, page: str, topic: str) -> bool:
        excluded = {row.year for row in case.colony.rows if row.excluded}
        return (
            self.is_shown(page, topic)
            and self.colony in ("", case.colony.name)
            and (self.excluded is None or self.excluded in excluded)
            and len(case.settings.scenarios) >= self.scenarios
            and all(_holds(case, path, wanted) for path, wanted in self.settings.items())
        )

    def done_on(self, case: Case) -> Case:
        colony = case.colony
        rows = {editing.key_of(row) for row in colony.rows if row.year == self.excluded}
        case = replace(case, colony=editing.with_excluded(colony, rows, True)) if rows else case
        while len(case.settings.scenarios) < self.scenarios:
            case = with_copied_scenario(case)
        for path, wanted in self.settings.items():
            if not _holds(case, path, wanted):
                case = case.with_setting(path, _value(case, path, wanted))
        return case


@dataclass(frozen=True, eq=False)
class Lesson:
    key: str
    example: str
    steps: tuple[Step, ...]

    def runs_on(self, study: Study) -> bool:
        """The study is the lesson's example, whatever has been set or excluded in it."""
        return _counts(study) == _counts(example(self.example))

    def done_until(self, end: int, study: Study) -> tuple[Study, int]:
        """The study with the tasks before step `end` done, and the colony then in view."""
        cases, shown = list(study.cases), 0
        names = [case.colony.name for case in cases]
        for step in self.steps[:end]:
            shown = names.index(step.colony) if step.colony else shown
            cases[shown] = step.done_on(cases[shown])
        return replace(study, cases=tuple(cases)), shown


@cache
def lessons() -> dict[str, Lesson]:
    return {
        key: Lesson(key, table["example"], tuple(Step(**step) for step in table["steps"]))
        for key, table in resource_table("lessons/lessons.toml").items()
    }


def reads_right(step: Step, case: Case, typed: float) -> bool:
    """Checked against the very result that the page shows, give or take its rounding."""
    read, share, units = _FIGURES[step.figure]
    value = read(case)
    return abs(typed - value) <= share * abs(value) + units


def _counts(study: Study) -> list[object]:
    return [
        (case.colony.name, [(row.year, row.values) for row in case.colony.rows])
        for case in study.cases
    ]


def _holds(case: Case, path: str, wanted: Any) -> bool:
    value = value_at(case.settings, path)
    if isinstance(wanted, list):
        return value is not None and wanted[0] <= value <= wanted[1]
    return value == _value(case, path, wanted)


def _value(case: Case, path: str, wanted: Any) -> Any:
    if isinstance(wanted, list):
        return sum(wanted) / 2
    if path.endswith(".split"):
        return case.colony.species.splits[wanted]
    present = value_at(case.settings, path)
    return type(present)(wanted) if isinstance(present, StrEnum) else wanted


def _projected(case: Case) -> Projection:
    return projection.outlook(case, projection.shown_scenario(case)).projection


def _second_quota_at_340(case: Case) -> float:
    shown = plan.planning(case).trial.plan
    return float(shown.total_for(shown.first_year + 1, np.array([340.0]))[0])


_FIGURES: dict[str, tuple[Callable[[Case], float], float, float]] = {
    "short_count_year": (lambda case: SHORT_COUNT_YEAR, 0, 0),
    "capacity": (lambda case: posterior(case.series, case.settings.seed).capacity.middle, 0.03, 0),
    "low_end": (lambda case: _projected(case).total[5][-1], 0.04, 0),
    "risk_percent": (lambda case: 100 * _projected(case).risk[-1], 0, 2),
    "scenario_gap": (lambda case: abs(projection.comparison(case)[1][0].middle), 0.06, 0),
    "first_quota": (lambda case: plan.planning(case).trial.plan.table[0].total, 0, 0),
    "second_quota_at_340": (_second_quota_at_340, 0, 0),
}
"""How each figure is found, and the share and the units by which an answer may miss it."""
