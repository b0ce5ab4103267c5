"""A closed colony, or linked ones: the unit that is computed, cached and sent to a helper."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ibexgui.analysis.plan import Planning
from ibexgui.analysis.region.results import ColonyResult, LinkResult
from ibexgui.census.classes import Group
from ibexgui.models.region.shared_years import Luck
from ibexgui.problems import Problem
from ibexgui.simulation.dynamics import Forecaster, Herd, Streams
from ibexgui.simulation.loop import first_open_year
from ibexgui.simulation.region.adding import Spread
from ibexgui.study.settings import Settings
from ibexgui.study.settings.link import Link
from ibexgui.study.settings.plan import PlanSettings
from ibexgui.study.study import Case

YEARS_BEHIND = 10
"""A colony whose last count is older than another's by more is neither linked nor added to it."""


@dataclass(frozen=True)
class Neighbourhood:
    cases: tuple[Case, ...]
    links: tuple[Link, ...] = ()


@dataclass(frozen=True, eq=False)
class Sum:
    """What a neighbourhood brings to the region's total."""

    number: Spread
    count: Spread
    independent: Spread
    """`number`, had its colonies shared no years."""


@dataclass(frozen=True, eq=False)
class Outcome:
    colonies: tuple[ColonyResult, ...]
    sum: Sum | None = None
    lucks: tuple[Luck, ...] = ()
    links: Mapping[Link, LinkResult] = field(default_factory=dict)


def essence(case: Case) -> Case:
    """Without what no plan depends on, so that saving a plan, say, computes nothing anew."""
    own, plain = case.settings, PlanSettings()
    plan = replace(own.plan, saved=(), shown_saved=0, measure=plain.measure, reason=plain.reason)
    return Case(case.colony, Settings(seed=own.seed, life_cycle=own.life_cycle, plan=plan))


def last_year_asked(case: Case) -> int:
    return first_open_year(case.series) + case.settings.plan.years


def detached(planning: Planning) -> Planning:
    """Without its fit, which is large and cannot be sent to another process."""
    model = planning.outlook.forecaster
    record = _Record(model.series, model.cells, model.uses_snow, model.cautions)
    return replace(planning, outlook=replace(planning.outlook, forecaster=record))


@dataclass(frozen=True, eq=False)
class _Record(Forecaster):
    """What a model said of itself."""

    cells: tuple[Group, ...] = ()
    uses_snow: bool = False
    cautions: tuple[Problem, ...] = ()

    def herd(self, runs: int, streams: Streams) -> Herd:
        raise TypeError("a region's results hold no model to run")
