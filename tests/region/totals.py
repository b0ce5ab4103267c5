"""A region's total as the program forecasts it, for given culls and with the model of the total."""

from collections import defaultdict
from dataclasses import replace
from functools import reduce

import numpy as np

from ibexgui.census.importing import read_census
from ibexgui.census.series import series_of
from ibexgui.models.region.shared_years import correlations, luck_of
from ibexgui.models.state_space.parameters import SCORES
from ibexgui.models.state_space.posterior import fit
from ibexgui.simulation.backtest import YEARS_AHEAD, pinball_loss
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import quantiles_of
from ibexgui.simulation.region.adding import RUNS, added, spreads_of
from ibexgui.simulation.state_space_runs import StateSpaceForecaster
from tests.support import real_file

SEED = 1998
FEWEST_COUNTS = 10
BORROWED = ("r", "roughness", "yearly_noise", "conditions_noise", "count_error")


def forecast(posterior, last_year, runs=1500):
    model = StateSpaceForecaster(posterior.series, posterior)
    years = last_year - posterior.series.last_year
    return list(run_years(model, Conditions(), years=years, runs=runs, seed=SEED))


def total_bands(pasts, years, with_count_error=True):
    """The total's quantiles as (percent, year): with shared years, and without."""
    fits = [fit(past, SEED) for past in pasts]
    spreads = [spreads_of([forecast(one, years[-1])])[with_count_error] for one in fits]
    together = correlations(map(luck_of, fits), RUNS)
    return [quantiles_of(added(spreads, np.array(years), own, SEED)) for own in (together, 0.0)]


def borrowing(own, others):
    """The fit, with its growth rate and noises drawn toward those of its neighbours.

    Half of each one's variance between colonies is taken to be common to the region.
    """
    cloud, log_weights = own.cloud, own.cloud.log_weights.copy()
    for row in map(SCORES.index, BORROWED):
        precision, pull = 2.0, 0.0
        for other in others:
            scores, weights = other.cloud.scores[row], other.cloud.weights
            mean = weights @ scores
            # What its counts say, once the species' prior is taken out.
            variance = min(weights @ (scores - mean) ** 2, 0.99)
            told = variance / (1 - variance) + 0.5
            precision, pull = precision + 1 / told, pull + mean / (1 - variance) / told
        scores = cloud.scores[row]
        log_weights += (scores**2 - (scores - pull / precision) ** 2 / (0.5 + 1 / precision)) / 2
    return replace(own, cloud=replace(cloud, log_weights=log_weights))


def borrowing_losses(series, origin, counts=6):
    """For each colony cut to its last few counts: the backtest's loss alone, and borrowing."""
    fits = [fit(one.known_at(origin), SEED) for one in series]
    for one, whole in zip(series, fits, strict=True):
        short = fit(whole.series.between(whole.series.count_years[-counts], None), SEED)
        helped = borrowing(short, [other for other in fits if other is not whole])
        later = [year for year in one.count_years if origin < year <= origin + YEARS_AHEAD]
        if later:
            yield [
                sum(
                    pinball_loss(quantiles_of(now.count), one.total[now.year - one.first_year])
                    for now in forecast(posterior, later[-1])
                    if now.year in later
                )
                for posterior in (short, helped)
            ]


def sites():
    """The herds of each site that has several, by name."""
    found = defaultdict(list)
    for colony in read_census(real_file("many-herds.csv")).colonies:
        found[colony.name.partition("/")[0]].append(series_of(colony))
    return {site: herds for site, herds in found.items() if len(herds) > 1}


def origins(herds, every):
    """Years with enough counts of every herd behind them, and the later years that all counted."""
    common = reduce(np.intersect1d, (herd.count_years for herd in herds)).tolist()
    ready = [y for y in common if all((h.count_years <= y).sum() >= FEWEST_COUNTS for h in herds)]
    ahead = {y: [later for later in common if y < later <= y + YEARS_AHEAD] for y in ready}
    return [(year, later) for year, later in ahead.items() if later][::every]
