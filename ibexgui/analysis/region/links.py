"""Which links can be used, and what crosses each."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from ibexgui import progress
from ibexgui.analysis import life_cycle
from ibexgui.analysis.region.group import YEARS_BEHIND
from ibexgui.census.series import Series
from ibexgui.models.region.exchange import (
    Exchange,
    exchange_between,
    left_after_cull,
    with_past_moves,
)
from ibexgui.models.state_space.posterior import CHANCE_ANIMALS
from ibexgui.problems import Problem, Refusal
from ibexgui.study.settings import Settings
from ibexgui.study.settings.link import Link
from ibexgui.study.study import Case


def obstacle(link: Link, first: Case, second: Case) -> Problem | None:
    for case in (first, second):
        if not _can_be_projected(case):
            return Problem("link_without_model", name=case.colony.name)
    older, newer = sorted((first, second), key=lambda case: case.series.last_year)
    if newer.series.last_year - older.series.last_year > YEARS_BEHIND:
        return Problem("link_count_too_old", name=older.colony.name, year=older.series.last_year)
    return _flood(link.share, first, second) if link.share else None


def _flood(share: float, *cases: Case) -> Problem | None:
    """A typed share that would bring the smaller colony more than births ever could."""
    last = min(case.series.last_year for case in cases)
    years = np.arange(last - YEARS_BEHIND, last + 1)
    sizes = {case: float(left_after_cull(case.series, years).mean()) for case in cases}
    small, large = sorted(cases, key=sizes.__getitem__)
    arriving = share * (sizes[large] - sizes[small])
    if arriving <= max((small.colony.species.max_growth - 1) * sizes[small], CHANCE_ANIMALS):
        return None
    return Problem("link_share_too_large", name=small.colony.name, animals=round(arriving))


def exchanges(
    series: Mapping[str, Series], links: Sequence[Link], seed: int
) -> dict[Link, Exchange]:
    """A pair at a time, each given what its two colonies exchange with their other neighbours."""
    found = {link: Exchange(np.array([link.share])) for link in links if link.share is not None}
    unknown = sorted((link for link in links if link not in found), key=lambda k: sorted(k.names))
    uses = Counter(name for link in unknown for name in link.names)

    def estimate(link: Link) -> None:
        others = {other: known for other, known in found.items() if other != link}
        # In one order, so that linking A to B gives just what linking B to A does.
        first, second = (opened(name, series, others) for name in sorted(link.names))
        found[link] = _exchange_between(first, second, seed)

    again = [link for link in unknown if max(uses[name] for name in link.names) > 1]
    progress.each([*unknown, *again], estimate)
    return found


def neighbours(name: str, found: Mapping[Link, Exchange]) -> dict[str, float]:
    """Each one's likely share."""
    return {
        other: exchange.share
        for link, exchange in found.items()
        for own, other in (link.names, link.names[::-1])
        if own == name
    }


def opened(name: str, series: Mapping[str, Series], found: Mapping[Link, Exchange]) -> Series:
    """The colony's series with its past exchanges on record."""
    shares = sorted(neighbours(name, found).items())
    return _with_past_moves(series[name], tuple((series[n], share) for n, share in shares if share))


def _can_be_projected(case: Case) -> bool:
    try:
        return not life_cycle.obstacle("life-cycle", case.series, Settings())
    except Refusal:
        return False


_exchange_between = lru_cache(maxsize=64)(exchange_between)
_with_past_moves = lru_cache(maxsize=64)(with_past_moves)
