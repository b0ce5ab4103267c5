"""How far colonies have their good and bad years together."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.state_space.posterior import Posterior
from ibexgui.models.state_space.sampler import resampled
from ibexgui.models.state_space.smoother import draw_histories

FEWEST_YEARS = 4
_HISTORIES = 300
_CORRELATIONS = np.linspace(0, 0.96, 97)
_PRIOR = np.log((_CORRELATIONS + 0.1) * (1 - _CORRELATIONS)) / 2
"""Nearly flat. Neighbours are not taken to move against each other, which would narrow a band."""
_WORTH = 0.5
"""Of a year, as evidence: good and bad years come in runs."""


@dataclass(frozen=True, eq=False)
class Luck:
    """A colony's growth beyond what culls and crowding explain."""

    scores: Mapping[int, float] = field(default_factory=dict)
    """By year, as standard normal scores."""
    known: float = 1.0
    """The share of its variance that the counts show. Count error hides the rest."""


def luck_of(fit: Posterior) -> Luck:
    from scipy.special import ndtri

    series, cloud, rng = fit.series, fit.cloud, np.random.default_rng([fit.seed, 8])
    process = cloud.evidence.process(cloud.scores[:, resampled(cloud.weights, _HISTORIES, rng)])
    true = draw_histories(process, cloud.evidence.steps, rng)
    span = slice(len(series.total) - len(true), None)
    years, counted = series.years[span], series.total[span] > 0
    seen = counted[:-1] & counted[1:] & ~np.isin(years[1:], series.new_methods)
    if seen.sum() < FEWEST_YEARS:
        return Luck()
    left = np.maximum(true - series.removed[span, np.newaxis], true / 10)[:-1][seen]
    luck = np.log(true[1:][seen] / left) - process.logistic_growth(left)
    luck -= luck.mean(axis=0)
    likely = luck.mean(axis=1)
    # Ranks, so that one crash does not decide it all.
    scores = ndtri((likely.argsort().argsort() + 0.5) / len(likely))
    by_year = zip(years[:-1][seen].tolist(), (scores / scores.std()).tolist(), strict=True)
    return Luck(dict(by_year), float(likely.var() / luck.var()))


def correlations(colonies: Iterable[Luck], draws: int) -> Floats:
    """Equally likely values, in rising order, of the one correlation between any two colonies."""
    by_year = defaultdict(list)
    for luck in colonies:
        for year, score in luck.scores.items():
            by_year[year].append((score, luck.known))
    density = _PRIOR.copy()
    for pairs in by_year.values():
        # The normal density of scores that have one factor in common.
        score, known = np.array(pairs).T[..., np.newaxis]
        shared = known * _CORRELATIONS
        own = 1 - shared
        common = 1 + (shared / own).sum(axis=0)
        explained = (np.sqrt(shared) * score / own).sum(axis=0) ** 2 / common
        misfit = (score**2 / own + np.log(own)).sum(axis=0) - explained + np.log(common)
        density -= _WORTH * misfit / 2
    weights = np.exp(density - density.max()).cumsum()
    return _CORRELATIONS[np.searchsorted(weights, weights[-1] * (np.arange(draws) + 0.5) / draws)]
