"""All the colonies of a study at once."""

import threading
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import replace

from ibexgui import processes, progress
from ibexgui.analysis import plan
from ibexgui.analysis.region import links
from ibexgui.analysis.region.closed import closed_outcome
from ibexgui.analysis.region.group import Neighbourhood, Outcome, essence
from ibexgui.analysis.region.linked import linked_outcome
from ibexgui.analysis.region.results import ColonyResult, LinkResult, Region
from ibexgui.analysis.region.totals import totals_of
from ibexgui.census.signals import signals_of
from ibexgui.models.state_space import sampler
from ibexgui.problems import Refusal
from ibexgui.study.region import linked_groups
from ibexgui.study.study import Case, Study

_SPARE = 32
"""Outcomes that are kept beyond those of the study, for undo."""
_kept: OrderedDict[Neighbourhood, Outcome] = OrderedDict()
_keeping = threading.Lock()


def region_of(study: Study, on_ready: Callable[[int, ColonyResult], None] | None = None) -> Region:
    """`on_ready` hears of each colony, with its place in the study, as soon as it is done."""
    named = {case.colony.name: case for case in study.cases}
    obstacles = {k: links.obstacle(k, named[k.first], named[k.second]) for k in study.links}
    usable = replace(study, links=tuple(link for link in study.links if not obstacles[link]))
    places: dict[Neighbourhood, list[tuple[int, ...]]] = {}
    for members in linked_groups(usable):
        places.setdefault(_neighbourhood(usable, members), []).append(members)
    outcomes: dict[tuple[int, ...], Outcome] = {}
    colonies: dict[int, ColonyResult] = {}

    def done(group: Neighbourhood, outcome: Outcome) -> None:
        _keep(group, outcome, len(places) + _SPARE)
        for members in places[group]:
            outcomes[members] = outcome
            for index, result in zip(members, outcome.colonies, strict=True):
                colonies[index] = _as_of_today(result, study.cases[index])
                if on_ready:
                    on_ready(index, colonies[index])

    known = {group: outcome for group in places if (outcome := _kept.get(group))}
    for group, outcome in known.items():
        done(group, outcome)
    missing = [group for group in places if group not in known]
    with progress.portion(0, 0.98):
        # The largest go to the helpers, so that this process is free to pass results on.
        processes.share_out(outcome_of, sorted(missing, key=lambda g: len(g.cases)), done)
    used = {link: result for one in outcomes.values() for link, result in one.links.items()}
    with progress.portion(0.98, 1):
        totals = totals_of([outcomes[members] for members in sorted(outcomes)])
    return Region(
        tuple(colonies[index] for index in sorted(colonies)),
        tuple(used.get(link) or LinkResult(link, None, obstacles[link]) for link in study.links),
        totals,
    )


def outcome_of(group: Neighbourhood) -> Outcome:
    try:
        return linked_outcome(group) if group.links else closed_outcome(group.cases[0])
    except Refusal as refusal:
        results = tuple(ColonyResult(case, refusal=refusal.problem) for case in group.cases)
        return Outcome(
            results, links={k: LinkResult(k, None, refusal.problem) for k in group.links}
        )
    finally:
        # A fit's earlier years serve backtests only, and would fill each process's memory.
        sampler.forget()


def forget() -> None:
    with _keeping:
        _kept.clear()


def _neighbourhood(study: Study, members: tuple[int, ...]) -> Neighbourhood:
    cases = tuple(essence(study.cases[index]) for index in members)
    names = {case.colony.name for case in cases}
    return Neighbourhood(cases, tuple(link for link in study.links if link.first in names))


def _keep(group: Neighbourhood, outcome: Outcome, most: int) -> None:
    with _keeping:
        _kept[group] = outcome
        _kept.move_to_end(group)
        while len(_kept) > most:
            _kept.popitem(last=False)


def _as_of_today(result: ColonyResult, case: Case) -> ColonyResult:
    """With the study's own case, and the signals that depend on the date."""
    if not result.planning:
        return replace(result, case=case, signals=signals_of(case.colony))
    planning = plan.as_of_today(result.planning, case)
    return replace(result, case=case, signals=planning.signals, planning=planning)
