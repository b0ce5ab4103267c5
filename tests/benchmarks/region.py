"""Simulated regions (`tests/region/truth.py`) share no equation with the models, and no seed here
was used in development. A region of totals has 3–8 colonies with 15–30 counts, and a valley 3–6
age-structured herds with 15–25; they share 30–90% of their yearly noise or their winters. A linked
valley is two such herds that exchange up to 10%. A total is the summed count without its error,
1–4 years on, under the culls that were really taken.

For the exchange, pairs have 30 counts with 2% error (the age-structured herds 5% more in each
class). One colony loses 12% a year and the other 1%: by turns of seven years, from midway, or
throughout, a third of the pairs each. "Found" is a median from 4% to 16%.

A site of `many-herds.csv` is fitted again at every other year in which all its herds were counted,
with 10 counts behind each. It is the sum of its herds, whatever their species, which the program
itself never adds up. A cell gives the pinball loss and the share of the summed counts, 1–5 years
on, inside the 90% band. The caribou have no such years.
"""

from concurrent.futures import ProcessPoolExecutor
from itertools import product

import numpy as np

from ibexgui.analysis.region import region_of
from ibexgui.census.series import series_of
from ibexgui.models.region.exchange import exchange_between
from ibexgui.simulation.backtest import pinball_loss
from ibexgui.study.region import with_link
from ibexgui.study.study import Study
from tests.benchmarks.figure import Figure
from tests.region.totals import SEED, borrowing_losses, origins, sites, total_bands
from tests.region.truth import Culls, Valley, plain_pair, plain_region

TITLE = "Regions"
FIRST_SEED = 700_000
REGIONS, VALLEYS, LINKED_VALLEYS, PAIRS = 50, 50, 15, 36
YEARS = 4
SHARE = 0.08
UNEQUAL = (Culls.BY_TURNS, Culls.FROM_MIDWAY, Culls.STEADY)
TRUTHS = {
    "Pairs of totals": plain_pair,
    "Age-structured pairs": lambda seed, share, culls: (
        Valley(seed, 2, 0.6, [(0, 1, share)], 0.02).counted(30, culls).colonies()
    ),
}


def measure():
    with ProcessPoolExecutor() as pool:
        yield from totals(pool)
        yield from exchanges(pool)
        yield from real_sites(pool)


def totals(pool, first_seed=FIRST_SEED):
    kinds = (
        ("regions of totals", region_of_totals, REGIONS),
        ("valleys", closed_valley, VALLEYS),
        ("linked valleys", linked_valley, LINKED_VALLEYS),
    )
    held = []
    for place, (name, held_in, regions) in enumerate(kinds):
        seeds = first_seed + 1000 * place + np.arange(regions)
        held.append(np.array(list(pool.map(held_in, seeds.tolist()))).mean(axis=2))
        yield Figure(f"{regions} {name}: later totals inside the 90% band", _shares(held[-1]))
    held = np.concatenate(held)
    yield Figure("All of them", _shares(held), "85–95%", 0.85 <= held[:, 0].mean() <= 0.95)


def _shares(held):
    shared, independent = held.mean(axis=0)
    error = held[:, 0].std() / len(held) ** 0.5
    return f"{shared:.1%} ± {error:.1%}; with independent colonies {independent:.1%}"


def region_of_totals(seed):
    return _held(*plain_region(seed, YEARS))


def closed_valley(seed):
    rng = np.random.default_rng(seed)
    valley = Valley(seed, rng.integers(3, 7), rng.uniform(0.3, 0.9)).counted(rng.integers(15, 26))
    origin = valley.herds[0].year
    later = valley.later_totals(YEARS)
    return _held(valley.colonies(until=origin), later)


def _held(colonies, later):
    pasts = [series_of(colony) for colony in colonies]
    years = pasts[0].last_year + 1 + np.arange(YEARS)
    bands = total_bands(pasts, years, with_count_error=False)
    return [(band[0] <= later) & (later <= band[-1]) for band in bands]


def linked_valley(seed):
    rng = np.random.default_rng(seed)
    valley = Valley(seed, 2, rng.uniform(0.3, 0.9), [(0, 1, rng.uniform(0, 0.1))]).counted(25)
    origin = valley.herds[0].year
    later = valley.later_totals(YEARS)
    colonies = valley.colonies(until=origin)
    (total,) = region_of(with_link(Study.of(colonies), *(c.name for c in colonies))).totals
    own = slice(1, YEARS + 1)
    return [
        (q[5][own] <= later) & (later <= q[95][own]) for q in (total.quantiles, total.independent)
    ]


def exchanges(pool):
    for truth, share in product(TRUTHS, (SHARE, 0)):
        asked = [(truth, FIRST_SEED + place, share) for place in range(PAIRS)]
        low, middle, high, told = np.array(list(pool.map(estimate, asked))).T
        held = f"the interval holds it in {np.mean((low <= share) & (share <= high)):.0%}"
        detail = f"{held}; the counts can tell in {told.mean():.0%}"
        if share:
            rate = np.mean((share / 2 <= middle) & (middle <= 2 * share))
            what = f"{truth} that exchange {share:.0%}: found, of {PAIRS}"
            yield Figure(what, f"{rate:.0%}; {detail}", "most", rate > 0.5)
        else:
            rate = np.mean(middle > 0.03)
            what = f"{truth}, closed: given over 3%, of {PAIRS}"
            yield Figure(what, f"{rate:.0%}; {detail}", "seldom: under 20%", rate < 0.2)


def estimate(asked):
    truth, seed, share = asked
    colonies = TRUTHS[truth](seed, share, UNEQUAL[seed % len(UNEQUAL)])
    found = exchange_between(*map(series_of, colonies), SEED)
    return (*np.percentile(found.shares, (5, 50, 95)), found.doubt is None)


def real_sites(pool):
    usable = {site: herds for site, herds in sites().items() if origins(herds, 2)}
    results = dict(zip(usable, pool.map(site_backtest, usable.values()), strict=True))
    for site, (scores, _) in results.items():
        yield Figure(f"{site}, {len(usable[site])} herds: {len(scores)} forecasts", _cells(scores))
    scores, losses = (np.concatenate(part) for part in zip(*results.values(), strict=True))
    yield Figure("All those sites", _cells(scores))
    by_site = [own[:, 1].sum() / own[:, 0].sum() for _, own in results.values()]
    yield Figure(
        f"Those herds cut to 6 counts, {len(losses)} times: loss when borrowing, with none as 1",
        f"{np.exp(np.log(by_site).mean()):.3f}; by site {min(by_site):.2f}–{max(by_site):.2f}",
    )


def site_backtest(herds):
    """As (forecast, shared or independent, loss or held); and `borrowing_losses`."""
    scores, losses = [], []
    for place, (origin, later) in enumerate(origins(herds, 2)):
        bands = total_bands([herd.known_at(origin) for herd in herds], later)
        for index, year in enumerate(later):
            count = sum(herd.total[year - herd.first_year] for herd in herds)
            both = (band[:, index] for band in bands)
            scores.append([(pinball_loss(q, count), q[0] <= count <= q[-1]) for q in both])
        if place % 3 == 0:
            losses += borrowing_losses(herds, origin)
    return np.array(scores), np.array(losses)


def _cells(scores):
    shared, independent = (f"{loss:.4f}, {held:.0%}" for loss, held in scores.mean(axis=0))
    return f"shared years {shared}; independent {independent}"
