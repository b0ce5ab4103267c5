"""Linked colonies, planned and projected together.

Each is planned beside the numbers that its neighbours are expected to have. All are then run side
by side under those plans, and one whose neighbours turn out otherwise is planned again.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from ibexgui import progress
from ibexgui.analysis import heeding, plan
from ibexgui.analysis.life_cycle import default_forecaster
from ibexgui.analysis.plan import Planning
from ibexgui.analysis.recommended import posterior
from ibexgui.analysis.region import links
from ibexgui.analysis.region.group import (
    YEARS_BEHIND,
    Neighbourhood,
    Outcome,
    Sum,
    detached,
    last_year_asked,
)
from ibexgui.analysis.region.results import ColonyResult, CullEffect, LinkResult
from ibexgui.models.region.shared_years import correlations, luck_of
from ibexgui.models.state_space.posterior import Interval
from ibexgui.simulation.culls import Cull, CullKind, Rule
from ibexgui.simulation.loop import Conditions, Year
from ibexgui.simulation.planner.goal import RISK_YEARS
from ibexgui.simulation.planner.outlook import outlook_of
from ibexgui.simulation.planner.search import FULL
from ibexgui.simulation.projection import PERCENTS, summarise
from ibexgui.simulation.region.adding import spreads_of
from ibexgui.simulation.region.network import Network, Paths
from ibexgui.simulation.state_space_runs import StateSpaceForecaster
from ibexgui.study.settings.link import Link
from ibexgui.study.study import Case

_ROUNDS = 2
_SETTLED = 0.002
"""A plan stands unless its neighbours change its yearly arrivals by this share of the colony."""
_LEFT_BY_A_PLAN = 0.93
"""Of its target, after the cull: the first guess at what a neighbour will do."""


def linked_outcome(group: Neighbourhood) -> Outcome:
    return _Linked(group).outcome()


class _Linked:
    def __init__(self, group: Neighbourhood) -> None:
        self._cases = {case.colony.name: case for case in group.cases}
        self._seed = group.cases[0].settings.seed
        self._series = {name: heeding.planned_series(c) for name, c in self._cases.items()}
        self._end = max(map(last_year_asked, group.cases))
        with progress.portion(0, 0.2):
            self._exchanges = links.exchanges(self._series, group.links, self._seed)
        self._models, self._totals, self._lucks = {}, {}, []
        for place, (name, case) in enumerate(self._cases.items()):
            series, opened = self._series[name], links.opened(name, self._series, self._exchanges)
            with progress.portion(0.2 + 0.2 * place / len(group.cases), 0.4):
                self._models[name] = replace(
                    default_forecaster(opened, case.settings), series=series
                )
                fit = posterior(opened, case.settings.seed)
                self._totals[name] = StateSpaceForecaster(series, fit)
                self._lucks.append(luck_of(fit))
        shares = {link.names: found.share for link, found in self._exchanges.items()}
        together = float(np.median(correlations(self._lucks, 101)))
        self._network = Network(self._models, shares, together, self._seed)

    def outcome(self) -> Outcome:
        with progress.portion(0.4, 0.8):
            plannings, paths = self._plannings()
        conditions, runs = self._conditions(plannings), FULL.test
        ends = (p.trial.projection.years[-1] for p in plannings.values())
        end = int(max(self._end + YEARS_BEHIND, *ends, 0))
        with progress.portion(0.8, 0.9):
            lived = self._network.run(conditions, end, runs)
        with progress.portion(0.9, 0.95):
            apart = replace(self._network, together=0.0)
            independent = apart.run(conditions, self._end + YEARS_BEHIND, runs)
        with progress.portion(0.95, 1):
            found = progress.each(self._exchanges, lambda k: self._link(k, plannings, paths))
        return Outcome(
            tuple(self._colony(name, plannings.get(name), lived[name]) for name in self._cases),
            Sum(*spreads_of([*lived.values()]), spreads_of([*independent.values()])[0]),
            tuple(self._lucks),
            {result.link: result for result in found},
        )

    def _plannings(self) -> tuple[dict[str, Planning], Paths]:
        plannings: dict[str, Planning] = {}
        due = [name for name, case in self._cases.items() if case.settings.plan.target]
        paths = self._paths(plannings)
        for done in range(_ROUNDS):
            with progress.portion(done / _ROUNDS, (done + 1) / _ROUNDS):
                made = progress.each(due, partial(self._planning, paths))
                plannings.update(zip(due, made, strict=True))
                before, paths = paths, self._paths(plannings)
            if not (due := [name for name in plannings if self._is_upset(name, before, paths)]):
                break
        return plannings, paths

    def _planning(self, paths: Paths, name: str) -> Planning:
        case = self._cases[name]
        if not any(links.neighbours(name, self._exchanges).values()):
            return detached(plan.planning(case, alternatives=False))
        view = outlook_of(self._network.surrounded(name, paths), case.settings.seed)
        return detached(plan.planning(case, alternatives=False, view=view))

    def _paths(self, plannings: Mapping[str, Planning]) -> Paths:
        with progress.portion(0, 0):
            totals = replace(self._network, models=self._totals)
            return totals.paths(self._conditions(plannings), self._end + RISK_YEARS, FULL.test)

    def _is_upset(self, name: str, before: Paths, after: Paths) -> bool:
        series = self._series[name]
        years = np.arange(series.last_year, last_year_asked(self._cases[name]))
        change = sum(
            share * (after[other].at(years) - before[other].at(years)).mean()
            for other, share in links.neighbours(name, self._exchanges).items()
        )
        return bool(abs(change) > max(_SETTLED * series.total[-1] / series.share_seen, 0.5))

    def _conditions(self, plannings: Mapping[str, Planning]) -> dict[str, Conditions]:
        return {
            name: Conditions(
                rule=plannings[name].trial.plan if name in plannings else _guessed_rule(case),
                quota_filled=case.settings.plan.quota_filled,
            )
            for name, case in self._cases.items()
        }

    def _colony(self, name: str, planning: Planning | None, years: list[Year]) -> ColonyResult:
        case, others = self._cases[name], tuple(links.neighbours(name, self._exchanges))
        if not planning:
            return ColonyResult(case, projection=summarise(years, case.series), neighbours=others)
        trial = planning.trial
        own = years[: len(trial.projection.years)]
        projection = summarise(own, case.series, floor=trial.goal.floor)
        options = {**planning.options, planning.chosen: replace(trial, projection=projection)}
        return ColonyResult(case, (), replace(planning, options=options), projection, None, others)

    def _link(self, link: Link, plannings: Mapping[str, Planning], paths: Paths) -> LinkResult:
        found = self._exchanges[link]
        share = dict(zip(PERCENTS, np.percentile(found.shares, PERCENTS).tolist(), strict=True))
        effects = (
            self._effect(link, culled, other, plannings, paths)
            for culled, other in (link.names, link.names[::-1])
            if culled in plannings
        )
        return LinkResult(link, share, found.doubt, tuple(filter(None, effects)))

    def _effect(
        self, link: Link, culled: str, other: str, plannings: Mapping[str, Planning], paths: Paths
    ) -> CullEffect | None:
        """Run by run on the same luck, with the share's doubt. The model of the total is used,
        because chance births and deaths would drown a difference of a few animals."""
        taken = plannings[culled].trial.plan
        if not taken.total or taken.years.stop <= self._series[other].last_year:
            return None
        conditions = {n: c for n, c in self._conditions(plannings).items() if n in link.names}
        if other in plannings:
            # Its own rule would hide the loss, by taking fewer.
            fixed = replace(plannings[other].trial.plan, response=0.0, stop_share=0.0)
            conditions[other] = replace(conditions[other], rule=fixed)
        network, shares = replace(self._network, models=self._totals), self._exchanges[link].shares
        drawn = {link.names: np.resize(shares, FULL.test)}
        with_cull, without = (
            network.run(own, taken.years.stop, FULL.test, paths, drawn)[other][-1].number
            for own in (conditions, {**conditions, culled: Conditions()})
        )
        change = Interval(*np.percentile(with_cull - without, (5, 50, 95)).tolist())
        return CullEffect(culled, other, taken.total, taken.years.stop, change)


def _guessed_rule(case: Case) -> Rule:
    asked = case.settings.plan
    if not asked.target or plan.goal_of(case).holds:
        return Cull()
    left = round(_LEFT_BY_A_PLAN * asked.target)
    return Cull(CullKind.SURPLUS, share=asked.max_share * 2 / 3, target=left)
